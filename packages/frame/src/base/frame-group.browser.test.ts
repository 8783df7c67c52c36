import { expect } from 'chai';
import { Exit } from 'mortise/core';
import { FrameGroup, Handlers, StandardTextFrame, verifyExit } from 'mortise/frame';
import { Preferences } from 'mortise/prefs';
import {
  activeFrame,
  app,
  readFile,
  start,
  tabs,
  text,
  user,
  useTester,
  writeFile,
} from '../testing/running-app.js';

useTester();

const group = () => app.get(FrameGroup);

async function open(...names) {
  for (const name of names) {
    await writeFile(`/${name}`, name);
    await app.get(Handlers).editFile(`/${name}`);
  }
}

describe('the frame group', () => {
  it('visits present and later frames, until it is told to stop', async () => {
    await start();
    const seen = [];
    const stop = group().forEachFrame((frame) => seen.push(frame.getLabel()));
    await user.menuSelect('File', 'New');
    stop();
    await user.menuSelect('File', 'New');
    expect(seen).to.eql(['Untitled', 'Untitled 2']);
  });

  it('lists the documents in the Window menu, and steps through them', async () => {
    await start();
    await open('a', 'b', 'c');
    await user.menuSelect('Window', 'b');
    expect(text()).to.equal('b');
    await user.keystroke('F6 F6');
    expect(text()).to.equal('a');
    await user.keystroke('Shift-F6 !');
    expect(text()).to.equal('!c');
  });

  it('saves all, and asks for the name of an untitled one', async () => {
    await start();
    await user.type('new');
    await open('a');
    await user.type('1');
    await user.menuSelect('Window', 'Save All');
    await user.type('named\n');
    expect([await readFile('/a'), await readFile('/named')]).to.eql(['1a', 'new']);
  });

  it('closes all or, after one Cancel, none', async () => {
    await start();
    await open('a', 'b', 'c');
    await user.type('1');
    await user.keystroke('F6 2');
    await user.menuSelect('Window', 'Close All');
    await user.buttonPush("Don't Save");
    await user.buttonPush('Cancel');
    expect(group().frames.map(({ editor }) => editor.getText())).to.eql(['2a', 'b', '1c']);
    await user.menuSelect('Window', 'Close All');
    await user.buttonPush('Save');
    await user.buttonPush("Don't Save");
    await user.type('x');
    expect([tabs(), text(), await readFile('/a'), await readFile('/c')]).to.eql([
      ['Untitled'],
      'x',
      '2a',
      'c',
    ]);
  });

  it('asks its vetoes before the last frame closes, and tells when it has', async () => {
    await start({ whenEmpty: 'nothing' });
    let emptied = 0;
    group().emptied.listen(() => emptied++);
    const allow = group().addEmptyVeto(() => false);
    await user.menuSelect('File', 'New');
    expect([
      await group().closeAll(),
      await activeFrame().close(),
      await activeFrame().close(),
    ]).to.eql([false, true, false]);
    allow();
    expect([await activeFrame().close(), emptied, group().frames]).to.eql([true, 1, []]);
  });

  it('can exit with its last frame, and has a frame again if the user stays', async () => {
    let hasExited = false;
    await start({ whenEmpty: 'exit', afterExit: () => (hasExited = true) });
    await user.menuSelect('File', 'Close');
    await user.buttonPush('Cancel');
    await user.menuSelect('File', 'Close');
    expect(hasExited).to.equal(false);
    await user.buttonPush('Quit');
    await user.waitFor(() => hasExited);
  });
});

describe('two views of a document', () => {
  it('share its text and undo, and keep a caret each', async () => {
    await start();
    await user.type('one two');
    await user.menuSelect('Window', 'Split Side by Side');
    await user.keystroke('Home > F6 < F6 >');
    expect([tabs(), text()]).to.eql([['Untitled', 'Untitled'], '>>one two<']);
    await user.keystroke('F6 Mod-z');
    expect(user.findAll({ role: 'textbox' }).map((box) => box.textContent)).to.eql([
      '>one two<',
      '>one two<',
    ]);
  });

  it('ask about it only when the last closes', async () => {
    await start();
    await user.type('work');
    await user.menuSelect('Window', 'New View');
    await group().frames[0].close();
    await user.type('s');
    await user.menuSelect('File', 'Close');
    await user.buttonPush('Cancel');
    expect([tabs(), text()]).to.eql([['Untitled'], 'works']);
  });

  it('ask once at an exit', async () => {
    await start();
    app.get(Preferences).set(verifyExit, false);
    await user.type('work');
    await user.menuSelect('Window', 'New View');
    const exit = app.get(Exit).exit();
    await user.waitFor(() => user.find("Don't Save"));
    await user.buttonPush("Don't Save");
    expect(await exit).to.equal(true);
  });

  it("are of their frame's class", async () => {
    class Own extends StandardTextFrame {}
    await start({ frame: Own });
    expect(activeFrame().showNewView()).to.be.instanceOf(Own);
  });
});
