import { expect } from 'chai';
import { Application, Platform } from 'mortise/core';
import { Tree } from 'mortise/frame';
import { namesOf, user, useTester } from '../../testing/running-app.js';

useTester();

let tree, data, activated;
beforeEach(() => {
  data = {
    top: ['Fruit', 'Herbs', 'Nuts', '<b>Émmer</b>'],
    Fruit: ['Apple', 'Apricot', 'Berries'],
    Berries: ['Sloe'],
    Herbs: ['Sea kale', 'Sea holly'],
  };
  activated = [];
});

async function show(options) {
  const app = new Application({ name: 'Test' });
  app.provide(Platform, 'linux');
  tree = new Tree({
    app,
    label: 'Plants',
    getChildren: (parent) => data[parent ?? 'top'],
    getId: String,
    getLabel: String,
    hasChildren: (item) => item in data,
    onActivate: (item) => void activated.push(item),
    ...options,
  });
  tree.style.cssText = 'width: 300px; height: 260px';
  document.body.append(tree);
  await user.focus('Plants');
}

const rows = () => namesOf({ role: 'treeitem' });
const row = (name) => user.find({ role: 'treeitem', name });
const current = () =>
  tree.shadowRoot.getElementById(user.find('Plants').getAttribute('aria-activedescendant'));
const currentName = () => current().textContent.trim();

async function follow(keys) {
  const names = [];
  for (const key of keys.split(' ')) {
    await user.keystroke(key);
    names.push(currentName());
  }
  return names.join();
}

function isInSight(element) {
  const [inner, outer] = [element, tree].map((each) => each.getBoundingClientRect());
  return inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1;
}

describe('a tree', () => {
  it('opens, closes and moves by the arrows, and tells levels and places', async () => {
    await show();
    expect(await follow('ArrowUp ArrowRight ArrowRight ArrowRight ArrowDown ArrowDown')).to.equal(
      'Fruit,Fruit,Apple,Apple,Apricot,Berries',
    );
    const facts = ({ ariaLevel, ariaPosInSet, ariaSetSize, ariaExpanded, ariaSelected }) =>
      [ariaLevel, ariaPosInSet, ariaSetSize, ariaExpanded, ariaSelected].join();
    expect(['Fruit', 'Apple', 'Berries'].map(row).map(facts)).to.eql([
      '1,1,4,true,false',
      '2,1,3,,false',
      '2,3,3,false,true',
    ]);
    expect(await follow('ArrowLeft ArrowLeft ArrowLeft ArrowDown End Enter Home *')).to.equal(
      'Fruit,Fruit,Fruit,Herbs,<b>Émmer</b>,<b>Émmer</b>,Fruit,Fruit',
    );
    expect([rows().length, activated]).to.eql([9, ['<b>Émmer</b>']]);
  });

  it('swaps Left and Right when it runs from right to left', async () => {
    await show();
    tree.dir = 'rtl';
    expect(await follow('ArrowLeft ArrowLeft ArrowRight')).to.equal('Fruit,Apple,Fruit');
  });

  it('finds what is typed, whatever its case and accents', async () => {
    data.top = ['Sage', 'Sea kale', 'Sea holly', 'Émmer'];
    await show();
    for (const [typed, found] of [
      ['sea h', 'Sea holly'],
      ['e', 'Émmer'],
      ['ss', 'Sea holly'],
      ['x', 'Sage'],
    ]) {
      await user.keystroke('Home');
      // Real keys may come too slowly on a busy machine.
      for (const key of typed)
        user.find('Plants').dispatchEvent(new KeyboardEvent('keydown', { key }));
      await user.idle();
      expect(currentName()).to.equal(found);
    }
  });

  it('selects ranges and single items, by key and by mouse', async () => {
    const told = [];
    await show({
      isMultiple: true,
      onSelect: (items) => told.push(items.map((it) => it[0]).join('')),
    });
    await user.keystroke('Space Shift-ArrowDown Ctrl-ArrowDown Ctrl-ArrowDown Space Space Ctrl-a');
    await user.click(row('Nuts'));
    await user.click(row('Fruit'), { modifiers: ['Shift'] });
    await user.click(row('Herbs'), { modifiers: ['Ctrl'] });
    tree.selection = ['Herbs'];
    await user.idle();
    expect(told).to.eql(['F', 'FH', 'FH<', 'FH', 'FHN<', 'N', 'FHN', 'FN']);
    expect(row('Herbs').ariaSelected).to.equal('true');
  });

  it('opens by the twisty without selecting, and activates by a double click', async () => {
    await show();
    await user.click(row('Fruit'), { at: { x: 10, y: 12 } });
    expect(tree.selection).to.eql([]);
    await user.doubleClick(row('Apple'));
    expect([activated, tree.selection]).to.eql([['Apple'], ['Apple']]);
    expect(() => (tree.selection = ['Apple', 'Nuts'])).to.throw('without isMultiple');
  });

  it("keeps what is open through a refresh, and the keyboard's place near what has gone", async () => {
    await show();
    expect(await tree.reveal(['Fruit', 'Berries', 'Sloe'])).to.equal(true);
    expect(await tree.reveal(['Fruit', 'Plum'])).to.equal(false);
    data.top = ['Nuts', 'Fruit'];
    await user.runOne(() => tree.refresh());
    expect([rows()[1], currentName()]).to.eql(['Fruit', 'Sloe']);
    data.Fruit = ['Apple', 'Apricot'];
    await user.runOne(() => tree.refresh('Fruit'));
    expect(currentName()).to.equal('Apricot');
    await user.runOne(() => tree.setExpanded('Fruit', false));
    expect(currentName()).to.equal('Fruit');
  });

  it('loads children when they are wanted, shows a failure, and heeds only the last answer', async () => {
    const requests = [];
    await show({
      getChildren: (parent) =>
        parent ? new Promise((resolve, reject) => requests.push({ resolve, reject })) : data.top,
    });
    expect(requests).to.eql([]);
    await user.keystroke('ArrowRight ArrowRight');
    expect([currentName(), row('Fruit').ariaBusy]).to.eql(['Loading…', 'true']);
    await user.runOne(() => requests[0].reject(new Error('The orchard is shut.')));
    expect(currentName()).to.equal('Could not load: The orchard is shut.');
    await user.keystroke('Enter');
    void tree.refresh();
    await user.runOne(() => requests[2].resolve(['Pear']));
    await user.runOne(() => requests[1].resolve(['Stale']));
    expect([rows().slice(0, 3), currentName()]).to.eql([['Fruit', 'Pear', 'Herbs'], 'Pear']);
  });

  it('says that an open item is empty, until it is not', async () => {
    data.Fruit = [];
    await show();
    expect(await follow('ArrowRight ArrowDown Enter')).to.equal('Fruit,Empty,Empty');
    data.Fruit = ['Fig'];
    await user.runOne(() => tree.refresh());
    expect([currentName(), activated]).to.eql(['Fig', []]);
  });

  it('names an id that is there twice', async () => {
    data.top = ['Nuts', 'Nuts'];
    await show();
    expect(rows()).to.eql(['Could not load: Two items of the tree have the id "Nuts".']);
  });

  for (const count of [100_000, 400_000]) {
    it(`keeps few elements for ${count} rows, and always the one that the keyboard is on`, async () => {
      data.top = Array.from({ length: count }, (_, index) => `Row ${index + 1}`);
      await show();
      await user.keystroke('End PageUp');
      const element = current();
      expect([currentName(), element.ariaSetSize, isInSight(element)]).to.eql([
        `Row ${count - 9}`,
        `${count}`,
        true,
      ]);
      user.find('Plants').scrollTop = 0;
      await user.waitFor(() => rows().includes('Row 1'));
      expect([current() === element, isInSight(element), isInSight(row('Row 1'))]).to.eql([
        true,
        false,
        true,
      ]);
      expect(tree.shadowRoot.querySelectorAll('[role=treeitem]').length).to.be.below(30);
      await user.keystroke('ArrowDown');
      expect([currentName(), isInSight(current())]).to.eql([`Row ${count - 8}`, true]);
    });
  }
});
