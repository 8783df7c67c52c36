import { expect } from 'chai';
import {
  Autosaver,
  compose,
  createIndexedDbStores,
  Exit,
  Files,
  Stores,
  UserError,
} from 'mortise/core';
import { StandardText } from 'mortise/editor';
import { FrameGroup, Handlers, HotExit, StandardTextFrame } from '../../index.js';
import {
  activeFrame,
  app,
  namesOf,
  readFile,
  restart,
  start,
  tabs,
  text,
  user,
  useTester,
  writeFile,
} from '../../testing/running-app.js';

useTester();

class HotFrame extends compose(StandardTextFrame, HotExit) {}

const frame = HotFrame;
const dialogs = () => user.findAll({ role: 'dialog', within: document.body });
const frames = () => app.get(FrameGroup).frames;
const forgetTab = () => sessionStorage.clear();

/** Leaves as a page does, and starts again. `meanwhile` is what happens before the start. */
async function reload(meanwhile = () => {}, options = {}) {
  app.get(Exit).suspend();
  await restart({ frame, prepare: meanwhile, ...options });
}

/** Changes the files of an application that has not started yet. */
async function withFiles(change) {
  app.provide(Stores, createIndexedDbStores(app));
  await change();
}

async function open(path, content) {
  await writeFile(path, content);
  await user.runOne(() => app.get(Handlers).editFile(path));
}

function isLeavingQuestioned() {
  return !dispatchEvent(new Event('beforeunload', { cancelable: true }));
}

describe('hot exit', () => {
  it('brings back tabs, panes, marks, carets and histories, with no question', async () => {
    await start({ frame });
    await user.type('first');
    await open('/saved.txt', 'saved');
    await user.type('once ');
    await user.keystroke('Mod-s');
    await user.buttonPush('New document');
    await open('/long.txt', 'A line.\n'.repeat(500));
    await user.keystroke('Mod-End');
    await user.type('end');
    await user.menuSelect('Window', 'Split Side by Side');
    await user.keystroke('Mod-Home');
    await user.keystroke('Shift-ArrowRight');
    await user.click({ role: 'tab', name: /^Untitled$|^Untitled\W/, index: 0 });
    const describe = () => ({
      panes: user
        .findAll({ role: 'tablist', name: 'Documents' })
        .map((list) => namesOf({ role: 'tab', within: list })),
      active: activeFrame().getLabel(),
      views: app
        .get(FrameGroup)
        .byActivity.map((each) => [
          each.editor.getText(),
          each.hasUnsavedWork(),
          each.getViewState(),
        ]),
    });
    await user.idle();
    const before = describe();
    expect(before.panes).to.eql([
      ['Untitled', 'saved.txt', 'Untitled 2', 'long.txt'],
      ['long.txt'],
    ]);
    for (let count = 0; count < 2; count++) {
      await reload();
      expect(describe()).to.eql(before);
      expect([dialogs(), namesOf({ role: 'alert' })]).to.eql([[], []]);
    }

    await user.type('!');
    expect(text()).to.equal('first!');
    await user.keystroke('Mod-z Mod-z');
    expect([text(), activeFrame().hasUnsavedWork()]).to.eql(['', false]);
    await user.click({ role: 'tab', name: 'saved.txt' });
    await user.keystroke('Mod-z');
    expect([text(), activeFrame().hasUnsavedWork()]).to.eql(['saved', true]);
    await reload();
    await user.keystroke('Mod-Shift-z');
    expect([text(), activeFrame().hasUnsavedWork()]).to.eql(['once saved', false]);
  });

  it('brings back how far a text is scrolled, also one that is out of sight', async () => {
    await start({ frame });
    await open('/wide.txt', `${'wide '.repeat(200)}\n`.repeat(500));
    const scroller = () => activeFrame().canvas.view.scrollDOM;
    scroller().scrollTo(300, 4007);
    await user.waitFor(() => activeFrame().getViewState().top > 0);
    await user.idle();
    const before = [scroller().scrollLeft, scroller().scrollTop];
    await user.buttonPush('New document');
    await reload();
    await user.click({ role: 'tab', name: 'wide.txt' });
    await user.idle();
    expect(scroller().scrollLeft).to.equal(before[0]);
    expect(scroller().scrollTop).to.be.closeTo(before[1], 2);
  });

  it('questions leaving only while something is not yet stored', async () => {
    await start({ frame });
    await user.type('a');
    activeFrame().editor.insert('b');
    expect(isLeavingQuestioned()).to.equal(true);
    await activeFrame().editor.autosave();
    expect(isLeavingQuestioned()).to.equal(false);
    await reload();
    await app.get(Autosaver).flush();
    expect([text(), isLeavingQuestioned()]).to.eql(['ab', false]);
  });

  it('stores nothing of an editor that opts out, and so questions leaving it', async () => {
    class Secret extends StandardText {
      shouldAutosave = () => false;
    }
    class SecretFrame extends HotFrame {
      createEditor = () => new Secret({ app: this.app });
    }
    await start({ frame: SecretFrame });
    await open('/a.txt', 'saved');
    await user.type('secret ');
    await activeFrame().editor.autosave();
    expect(isLeavingQuestioned()).to.equal(true);
    const stored = await app.get(Stores).open('recovery').entries();
    expect(JSON.stringify([...stored])).not.to.contain('secret');
    await reload(undefined, { frame: SecretFrame });
    expect([tabs(), text()]).to.eql([['a.txt'], 'saved']);
  });

  it('asks once about a file that changed under unsaved work, and follows one that was saved', async () => {
    await start({ frame });
    await open('/saved.txt', 'old');
    await open('/gone.txt', 'only copy');
    await open('/edited.txt', 'old');
    await user.type('mine ');
    await reload(() =>
      withFiles(async () => {
        for (const path of ['/saved.txt', '/edited.txt']) await writeFile(path, 'new');
        await app.get(Files).remove('/gone.txt');
      }),
    );
    expect(dialogs()).to.have.length(1);
    await user.buttonPush('Keep My Version');
    await reload();
    expect(dialogs()).to.eql([]);
    expect(
      frames().map((each) => [each.editor.getText(), each.hasUnsavedWork()]),
    ).to.have.deep.members([
      ['new', false],
      ['only copy', true],
      ['mine old', true],
    ]);
    await user.keystroke('Mod-s');
    expect(await readFile('/edited.txt')).to.equal('mine old');
  });

  it('does not bring back what the user closed', async () => {
    await start({ frame });
    await user.type('kept');
    await open('/a.txt', '');
    await user.type('dropped');
    await user.menuSelect('File', 'Close');
    await user.buttonPush("Don't Save");
    await reload();
    expect([tabs(), text(), dialogs()]).to.eql([['Untitled'], 'kept', []]);
  });

  it('hands damaged work to recovery, and brings back the rest', async () => {
    await start({ frame });
    await user.type('sound');
    await open('/a.txt', 'file');
    await user.type('one ');
    await activeFrame().editor.autosave();
    await user.type('two ');
    await activeFrame().editor.autosave();
    await user.type('three ');
    await activeFrame().editor.autosave();
    const store = app.get(Stores).open('recovery');
    const edits = [...(await store.entries('data/#a.txt#'))].filter(([key]) => /edits/.test(key));
    const number = ([key]) => Number(key.split('/').at(-1));
    await store.write([[edits.sort((a, b) => number(a) - number(b)).at(-1)[0], 'junk']]);
    await reload();
    await user.buttonPush('Recover');
    expect(tabs()).to.eql(['Untitled', 'a.txt (recovered)']);
    expect(text()).to.match(/^one two .*file$/);
  });

  it('keeps a document and its history for the next start, if its code cannot be fetched', async () => {
    const handle = (createFrame) => () =>
      app.get(Handlers).add({ name: 'special', matches: 'special', createFrame });
    const working = handle((options) => new HotFrame(options));
    await start({ frame, prepare: working });
    await open('/a.special', '');
    await user.type('typed');
    await reload(handle(() => Promise.reject(new UserError('Offline.'))));
    expect([namesOf({ role: 'alert' }), dialogs()]).to.eql([['Offline.'], []]);
    await reload(working);
    await user.click({ role: 'tab', name: /a.special/ });
    expect(text()).to.equal('typed');
    await user.keystroke('Mod-z');
    expect(text()).to.equal('');
  });

  it('gets its work back at the next start, if the page before was slow to go', async () => {
    await start({ frame });
    await user.type('work');
    const slow = app;
    await activeFrame().editor.autosave();
    document.body.replaceChildren();
    await start({ frame, id: slow.id });
    expect(text()).to.equal('');
    slow.dispose();
    await slow.idle();
    await reload();
    expect(frames().map(({ editor }) => editor.getText())).to.eql(['work']);
  });

  it('leaves the user in what they have opened while it was starting', async () => {
    await start({ frame });
    await user.type('old');
    class Hasty extends HotFrame {
      onLaunch() {
        this.app.get(Handlers).newFile().editor.label = 'Sample';
        return super.onLaunch();
      }
    }
    await reload(undefined, { frame: Hasty });
    expect([tabs(), activeFrame().getLabel()]).to.eql([['Untitled', 'Sample'], 'Sample']);
    expect(frames().map(({ editor }) => editor.getText())).to.have.members(['old', '']);
  });

  it('keeps the first frame in place of a lone new document, but not of one that can be redone', async () => {
    let starter;
    class Noting extends HotFrame {
      onLaunch() {
        starter = this.editor;
        return super.onLaunch();
      }
    }
    await start({ frame });
    await activeFrame().editor.autosave();
    await reload(undefined, { frame: Noting });
    expect(frames().map(({ editor }) => editor === starter)).to.eql([true]);
    await user.type('undone');
    await user.keystroke('Mod-z');
    await reload();
    await user.keystroke('Mod-Shift-z');
    expect([tabs(), text()]).to.eql([['Untitled'], 'undone']);
  });

  it('takes over the files that were open without it', async () => {
    await start();
    await open('/a.txt', 'saved');
    await reload();
    expect([tabs(), text()]).to.eql([['a.txt'], 'saved']);
    await user.type('un');
    await reload();
    expect([tabs(), text(), dialogs()]).to.eql([['a.txt'], 'unsaved', []]);
  });

  it('gives a new tab the session of one that has gone', async () => {
    await start({ frame });
    await user.type('work');
    await reload(forgetTab);
    expect([tabs(), text(), dialogs()]).to.eql([['Untitled'], 'work', []]);
    expect((await app.get(Stores).open('recovery').entries('session/')).size).to.equal(1);
  });
});
