import { expect } from 'chai';
import { compose, Language } from 'mortise/core';
import { SideBar, StandardTextFrame } from 'mortise/frame';
import { Preferences } from 'mortise/prefs';
import { activeFrame, app, restart, start, text, user, useTester } from '../testing/running-app.js';
import { deepActiveElement } from '../ui/controls/focus.js';

useTester();

const field = (name) => Object.assign(document.createElement('input'), { ariaLabel: name });
let panels;
beforeEach(() => {
  panels = [
    { name: 'notes', label: 'Notes', create: () => field('Note') },
    { name: 'tags', label: 'Tags', create: async () => document.createElement('p') },
    {
      name: 'facts',
      label: 'Facts',
      side: 'end',
      isShownAtFirst: true,
      create: () => field('Fact'),
    },
  ];
});

class PanelFrame extends compose(StandardTextFrame, SideBar) {
  getSidePanels() {
    return [...super.getSidePanels(), ...panels];
  }
}

const shown = () => user.findAll({ role: 'region' }).map(({ ariaLabel }) => ariaLabel);
const boundsOf = (name) => user.find({ role: 'region', name }).getBoundingClientRect();
const frameBounds = () => activeFrame().getBoundingClientRect();
const focusedName = () => deepActiveElement(document).ariaLabel;

function createRoom(width) {
  const into = document.body.appendChild(document.createElement('div'));
  into.style.cssText = `width: ${width}px; height: 560px`;
  return into;
}

describe('side bars', () => {
  it('lie beside all frames, leave the caret in the text, and are found as they were left', async () => {
    await start({ frame: PanelFrame });
    await user.menuSelect('View', 'Notes');
    await user.type('a');
    expect([shown(), text()]).to.eql([['Notes', 'Facts'], 'a']);
    expect(boundsOf('Notes').right).to.be.at.most(frameBounds().left);
    expect(boundsOf('Facts').left).to.be.at.least(frameBounds().right);
    const note = user.find('Note');
    await user.menuSelect('File', 'New');
    expect(user.find('Note')).to.equal(note);
    await user.buttonPush('Hide Facts');
    await user.drag('Size of Notes', { from: { x: 0, y: 200 }, to: { x: -56, y: 200 } });
    await user.keystroke('Alt-w');
    await user.runOne(() => activeFrame().editor.undo());
    await restart({ frame: PanelFrame });
    expect([shown(), frameBounds().left]).to.eql([['Notes'], 200]);
  });

  it('show only what the active frame offers', async () => {
    await start({ frame: PanelFrame });
    await user.runOne(() => new StandardTextFrame({ app }).show());
    expect([shown(), frameBounds().width]).to.eql([[], innerWidth]);
    await user.keystroke('F6');
    expect(shown()).to.eql(['Facts']);
  });

  it("leave alone the Escape that ends one of Safari's compositions", async () => {
    await start({ frame: PanelFrame });
    await user.menuSelect('View', 'Go to Panel', 'Tags');
    const press = { key: 'Escape', keyCode: 229, bubbles: true, composed: true };
    user.find('Hide Tags').dispatchEvent(new KeyboardEvent('keydown', press));
    expect(focusedName()).to.equal('Tags');
  });

  it('take the focus by key, pass shortcuts to the frame, and give the focus back', async () => {
    await start({ frame: PanelFrame });
    await user.menuSelect('View', 'Go to Panel', 'Tags');
    expect(focusedName()).to.equal('Tags');
    await user.keystroke('F9');
    await user.type('x');
    expect(user.find('Fact').value).to.equal('x');
    await user.keystroke('F9');
    await user.type('a');
    await user.keystroke('F9 Mod-z');
    expect(text()).to.equal('');
    await user.keystroke('Escape');
    await user.type('b');
    await user.focus('Hide Tags');
    await user.keystroke('Enter');
    await user.type('c');
    expect([text(), shown()]).to.eql(['bc', ['Facts']]);
  });

  for (const [direction, wider, side] of [
    ['ltr', 'ArrowLeft', 'right'],
    ['rtl', 'ArrowRight', 'left'],
  ]) {
    it(`resize by key within limits, running ${direction}`, async () => {
      const language = { locale: 'en', direction, messages: {} };
      await start({ frame: PanelFrame, prepare: (app) => app.provide(Language, language) });
      expect(boundsOf('Facts')[side]).to.equal(side === 'left' ? 0 : innerWidth);
      await user.focus('Size of Facts');
      const widths = [];
      for (const key of [wider, 'Home', 'End']) {
        await user.keystroke(key);
        widths.push(innerWidth - frameBounds().width);
      }
      expect(widths).to.eql([272, 160, 0.35 * innerWidth]);
    });
  }

  it('remember how panels share a bar', async () => {
    panels = panels.slice(0, 2).map((panel) => ({ ...panel, isShownAtFirst: true }));
    await start({ frame: PanelFrame });
    await user.focus('Height of the panels');
    await user.keystroke('ArrowDown ArrowDown');
    await restart({ frame: PanelFrame });
    expect(boundsOf('Notes').height / innerHeight).to.be.closeTo(0.6, 0.01);
  });

  it('put one panel at a time below the frames on a phone, and store none of that', async () => {
    const into = createRoom(380);
    await start({ frame: PanelFrame, into });
    expect(shown()).to.eql([]);
    await user.menuSelect('View', 'Facts');
    await user.menuSelect('View', 'Notes');
    expect([shown(), frameBounds().width]).to.eql([['Notes'], 380]);
    expect(boundsOf('Notes').top).to.be.at.least(frameBounds().bottom);
    into.style.width = '760px';
    await user.waitFor(() => shown().join() === 'Facts');
  });

  it('say why a panel could not be made, and try again', async () => {
    let isOnline = false;
    panels[2].create = async () =>
      isOnline ? field('Fact') : Promise.reject(new Error('offline'));
    await start({ frame: PanelFrame });
    const alert = user.find({ role: 'alert', within: { role: 'region', name: 'Facts' } });
    expect(alert.textContent).to.include('Could not load: offline');
    isOnline = true;
    await user.buttonPush('Try Again');
    expect(focusedName()).to.equal('Fact');
  });

  it('refuse two panels of one name, and a stored state of another form', async () => {
    await start({ frame: PanelFrame });
    const preferences = app.get(Preferences);
    const state = preferences.getNamed('frame:side-bars');
    for (const damage of [{ version: 2 }, { widths: { end: -1 } }, { shown: null }])
      expect(() => preferences.set(state, { ...state.default, ...damage })).to.throw('not a valid');
    panels.push(panels[0]);
    expect(() => activeFrame().getMenus()).to.throw('Two side panels are called "notes".');
    panels.pop();
  });
});
