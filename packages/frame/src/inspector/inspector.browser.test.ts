import { expect } from 'chai';
import { compose } from 'mortise/core';
import {
  EditorSnip,
  Embedding,
  Pasteboard,
  ShapeSnip,
  Snip,
  StandardText,
  StringSnip,
} from 'mortise/editor';
import {
  defineSnipFields,
  Inspector,
  SideBar,
  StandardPasteboardFrame,
  StandardTextFrame,
} from 'mortise/frame';
import { activeFrame, app, readFile, start, user, useTester } from '../testing/running-app.js';

useTester();

class Task extends Snip {
  static kind = 'test:task';
  static defaults = { title: '', hours: 1, isDone: false, size: 'small', tint: 'default' };
  static check(data) {
    super.check(data);
    if (data.hours === 13) throw new RangeError('No task takes 13 hours.');
  }
  measure() {
    return { width: 60, height: 30 };
  }
  paint(painter, place) {
    painter.rectangle(place, { stroke: this.data.tint });
  }
}

const color = { type: 'color', label: 'Colour', isStyle: true };
const fields = [
  defineSnipFields(Task, {
    title: { type: 'text', label: 'Title' },
    hours: { type: 'number', label: 'Hours', range: { min: 0, max: 100 } },
    isDone: { type: 'switch', label: 'Done' },
    size: {
      type: 'choice',
      label: 'Size',
      choices: ['small', 'large'].map((value) => ({ value, label: value })),
    },
    tint: color,
  }),
  defineSnipFields(ShapeSnip, { stroke: color }),
];

class TaskFrame extends compose(StandardPasteboardFrame, SideBar, Inspector) {
  getSnipFields() {
    return fields;
  }
}

let board, one, two;

async function startWith(...snips) {
  await start({ frame: TaskFrame });
  board = activeFrame().editor;
  await user.runOne(() => {
    const places = snips.map((snip, at) => ({
      snip,
      x: 20 + 100 * (at % 100),
      y: 100 + 50 * Math.floor(at / 100),
    }));
    board.editSequence(() => board.insertAll(places), { isUndoable: false });
    board.select(snips);
  });
}

async function startWithTwo() {
  one = new Task({ title: 'Dig', hours: 2, isDone: true, size: 'large', tint: 'red' });
  two = new Task({ title: 'Sow' });
  await startWith(one, two);
}

const select = (...snips) => user.runOne(() => board.select(snips));
const values = (key) => [one, two].map(({ data }) => data[key]);
const swatch = (name) => ({ role: 'radio', name });
const alerts = () =>
  user
    .findAll({ role: 'alert' })
    .map(({ textContent }) => textContent.trim())
    .filter(Boolean);

async function retype(name, text) {
  await user.focus(name);
  await user.keystroke('Mod-a');
  await user.type(text);
}

function undoAll(editor = board) {
  let steps = 0;
  while (editor.undo()) steps++;
  return steps;
}

describe('the inspector', () => {
  it('shows mixed values, and changes none for being visited', async () => {
    await startWithTwo();
    expect(
      ['Title', 'Hours'].map((name) => user.find(name)).map((it) => [it.value, it.placeholder]),
    ).to.eql([
      ['', 'Mixed'],
      ['', 'Mixed'],
    ]);
    expect(user.find('Done').indeterminate).to.equal(true);
    expect(user.find('Size').selectedOptions[0].text).to.equal('Mixed');
    expect(user.findAll({ role: 'radio' }).map((it) => it.ariaChecked)).not.to.include('true');
    await user.keystroke('F9 Enter Tab Enter Tab Tab Tab Tab Escape');
    expect(board.isUndoable).to.equal(false);
    await select(one);
    expect(['Title', 'Hours', 'Size'].map((name) => user.find(name).value)).to.eql([
      'Dig',
      '2',
      'large',
    ]);
    expect([user.find('Done').indeterminate, user.find(swatch('Red')).ariaChecked]).to.eql([
      false,
      'true',
    ]);
  });

  it('edits the whole selection, in one undo step for each gesture', async () => {
    await startWithTwo();
    const before = [one.data, two.data];
    const origins = new Set();
    board.edited.listen(({ origin }) => origins.add(origin));
    await retype('Title', 'Reap');
    await retype('Hours', '40');
    await user.keystroke('ArrowUp ArrowUp');
    await user.click('Done');
    await user.setChoice('Size', 'large');
    await user.click(swatch('Green'));
    await user.click(swatch('Blue'));
    await user.focus(swatch('Blue'));
    await user.keystroke('ArrowRight ArrowRight');
    const after = { title: 'Reap', hours: 42, isDone: true, size: 'large', tint: 'grey' };
    expect([one.data, two.data, [...origins]]).to.eql([after, after, ['user']]);
    expect([undoAll(), one.data, two.data]).to.eql([7, ...before]);
  });

  it('undoes in the document from within a field, and shows the result', async () => {
    await startWithTwo();
    await select(one);
    for (const [name, typed, old] of [
      ['Title', 'Hoe', 'Dig'],
      ['Hours', '5', '2'],
    ]) {
      await retype(name, typed);
      await user.keystroke('Mod-z');
      expect([user.find(name).value, board.isUndoable]).to.eql([old, false]);
      await user.keystroke('Mod-Shift-z');
      expect(user.find(name).value).to.equal(typed);
      await user.type('0');
      await user.buttonPush('Undo');
      await user.buttonPush('Undo');
      expect([user.find(name).value, board.isUndoable]).to.eql([old, false]);
    }
  });

  it("follows others' changes, except where the user is typing", async () => {
    await startWithTwo();
    await select(one);
    await retype('Hours', '4');
    await user.runOne(() => one.update({ title: 'Rake', hours: 9 }));
    await user.type('5');
    expect([user.find('Title').value, user.find('Hours').value]).to.eql(['Rake', '45']);
    await user.keystroke('Enter');
    expect(one.data).to.include({ title: 'Rake', hours: 45 });
  });

  it('gives a half-typed value to the snips that it was typed for', async () => {
    await startWithTwo();
    await select(one);
    await retype('Hours', '7');
    await select(two);
    expect([values('hours'), user.find('Hours').value]).to.eql([[7, 1], '1']);
    await retype('Hours', '8');
    await user.click({ role: 'application' }, { at: { x: 300, y: 300 } });
    expect([values('hours'), board.selection]).to.eql([[7, 8], []]);
    await select(one);
    await retype('Hours', '9');
    await user.runOne(() => activeFrame().commands.run('toggle-inspector-panel'));
    expect(values('hours')).to.eql([9, 8]);
  });

  it('saves what is being typed, and drops it on Escape', async () => {
    await startWithTwo();
    await user.runOne(() => board.saveFileAs('/tasks.mdraw'));
    await retype('Hours', '77');
    await user.keystroke('Mod-s');
    expect(await readFile('/tasks.mdraw')).to.include('"hours":77');
    await retype('Hours', '5');
    await user.keystroke('Escape');
    expect([user.find('Hours').value, values('hours')]).to.eql(['77', [77, 77]]);
  });

  it('explains a value that cannot be taken, also once its field has gone', async () => {
    await startWithTwo();
    await retype('Hours', '13');
    await user.keystroke('Enter');
    expect([alerts(), user.find('Hours').value]).to.eql([['No task takes 13 hours.'], '13']);
    await retype('Hours', '999');
    await select();
    expect(alerts().join()).to.include('Could not set “Hours”. Enter a number from 0 to 100.');
    expect([values('hours'), board.isUndoable]).to.eql([[2, 1], false]);
  });

  it('changes no snip if one is vetoed, and is disabled by a lock', async () => {
    await startWithTwo();
    board.canEdit = ({ change }) => change.replacements.every(({ after }) => after.snip !== two);
    await user.click(swatch('Blue'));
    expect([values('tint'), alerts()]).to.eql([
      ['red', 'default'],
      ['That value is not accepted.'],
    ]);
    await user.focus('Title');
    await user.runOne(() => void board.lock());
    expect(['Title', swatch('Blue')].map((it) => user.find(it).matches(':disabled'))).to.eql([
      true,
      true,
    ]);
    expect(board.hasFocus).to.equal(true);
  });

  it('joins the fields of different kinds, and keeps a style for new snips', async () => {
    const [task, shape, string] = [new Task(), new ShapeSnip(), new StringSnip({ text: 'a' })];
    await startWith(task, shape, string);
    await user.click(swatch('Green'));
    expect([task.data.tint, shape.data.stroke, string.data.color]).to.eql([
      'green',
      'green',
      'default',
    ]);
    await user.keystroke('Escape r');
    expect(user.find(swatch('Green')).ariaChecked).to.equal('true');
    await user.click(swatch('Purple'));
    await user.keystroke('Enter');
    expect([board.snips.at(-1).data.stroke, shape.data.stroke]).to.eql(['purple', 'green']);
  });

  it('follows the caret into a box', async () => {
    await startWith(new Task({ title: 'Outer' }));
    const inner = new Pasteboard({ app });
    const task = new Task({ title: 'Inner' });
    inner.insert(task);
    await user.runOne(() => {
      board.insert(new EditorSnip({ editor: inner }), { x: 20, y: 200 });
      inner.select([task]);
      inner.focus();
    });
    await retype('Title', 'Deep');
    await user.keystroke('Escape');
    expect([task.data.title, board.snips[0].data.title, inner.hasFocus]).to.eql([
      'Deep',
      'Outer',
      true,
    ]);
  });

  it('edits the snips in the selection of a text', async () => {
    class TaskText extends compose(StandardTextFrame, SideBar, Inspector) {
      createEditor() {
        return new (Embedding(StandardText))({ app: this.app });
      }
      getSnipFields() {
        return fields;
      }
    }
    await start({ frame: TaskText });
    const { editor } = activeFrame();
    const tasks = [new Task(), new Task(), new Task()];
    await user.runOne(() => {
      for (const task of tasks) editor.insertSnip(task);
      editor.setSelection(0, 2);
    });
    await retype('Title', 'Mow');
    expect(tasks.map(({ data }) => data.title)).to.eql(['Mow', 'Mow', '']);
    await user.keystroke('Mod-z');
    expect(tasks.map(({ data }) => data.title)).to.eql(['', '', '']);
  });

  it('makes one edit of what is typed for 10,000 snips', async () => {
    await startWith(...Array.from({ length: 10_000 }, () => new Task()));
    let edits = 0;
    board.edited.listen(() => edits++);
    await retype('Title', 'All');
    await user.keystroke('Enter');
    expect([edits, board.snips.every(({ data }) => data.title === 'All')]).to.eql([1, true]);
  });
});
