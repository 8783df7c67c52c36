import { expect } from 'chai';
import { Application, compose, createIndexedDbStores, StorageWatch, Stores } from 'mortise/core';
import { tabWidth } from 'mortise/editor';
import { Preferences } from 'mortise/prefs';
import { FrameGroup, Handlers, HotExit, launch, StandardTextFrame } from '../index.js';
import {
  activeFrame,
  app,
  namesOf,
  readFile,
  restart,
  start,
  text,
  user,
  useTester,
  writeFile,
} from '../testing/running-app.js';

useTester();

class HotFrame extends compose(StandardTextFrame, HotExit) {}

const refuse = () => {
  throw new DOMException('The operation is insecure.', 'SecurityError');
};
const request = (made) => new Promise((resolve) => (made.onsuccess = () => resolve(made.result)));

describe('a platform service', () => {
  let restore;
  afterEach(async () => {
    app.dispose();
    await app.idle();
    restore();
  });

  function replace(object, name, get) {
    const own = Object.getOwnPropertyDescriptor(object, name);
    Object.defineProperty(object, name, { get, configurable: true });
    restore = () => (own ? Object.defineProperty(object, name, own) : delete object[name]);
  }

  const services = [
    [globalThis, 'BroadcastChannel', new Proxy(BroadcastChannel, { construct: refuse })],
    [globalThis, 'indexedDB', { open: refuse }],
    [globalThis, 'sessionStorage', { getItem: refuse, setItem: refuse }],
    [navigator, 'locks', { request: async () => refuse() }],
    [navigator, 'storage', { persist: refuse }],
  ];
  for (const [object, name, refusing] of services) {
    const faults = { 'is missing': () => undefined, 'is forbidden': refuse, fails: () => refusing };
    for (const [fault, get] of Object.entries(faults)) {
      it(`costs only itself when ${name} ${fault}`, async () => {
        replace(object, name, get);
        await start({ frame: HotFrame });
        await user.type('saved');
        await user.runOne(() => activeFrame().editor.saveFileAs('/a.txt'));
        await user.type(' and not');
        expect(await readFile('/a.txt')).to.equal('saved');
        if (name === 'indexedDB') {
          expect(namesOf({ role: 'alert' }).join()).to.contain('storage is unavailable');
          return;
        }
        await restart({ frame: HotFrame });
        expect([text(), namesOf({ role: 'alert' })]).to.eql(['saved and not', []]);
      });
    }
  }
});

describe('storage', () => {
  it('that another tab holds up does not keep the first frame away', async () => {
    await start();
    app.get(Preferences).set(tabWidth, 3);
    await app.idle();
    app.dispose();
    // A tab that is paused within a transaction holds it open, as these requests do.
    const database = await request(indexedDB.open(`mortise:${app.id}:preferences`));
    const store = database.transaction('values', 'readwrite').objectStore('values');
    let isHeld = true;
    const hold = () => isHeld && (store.get('').onsuccess = hold);
    hold();
    const next = new app.constructor({ name: 'Test', id: app.id });
    try {
      await launch(next, { frame: StandardTextFrame, into: document.body });
      await user.type('typed');
      expect(user.find({ role: 'textbox' }).textContent).to.equal('typed');
      isHeld = false;
      await user.waitFor(() => next.get(Preferences).get(tabWidth) === 3);
    } finally {
      isHeld = false;
      next.dispose();
    }
  });

  for (const frame of [StandardTextFrame, HotFrame]) {
    it(`that is cleared under a ${frame.name} gets all that the page holds again`, async () => {
      await start({ frame });
      app.get(Preferences).set(tabWidth, 3);
      await user.type('untitled');
      await writeFile('/a.txt', 'saved');
      await user.runOne(() => app.get(Handlers).editFile('/a.txt'));
      await app.idle();
      const names = ['files', 'preferences', 'recovery'].map((name) => `mortise:${app.id}:${name}`);
      await Promise.all(names.map((name) => request(indexedDB.deleteDatabase(name))));

      await user.waitFor(() => activeFrame().hasUnsavedWork());
      expect(namesOf({ role: 'alert' })).to.have.length(1);
      expect(namesOf({ role: 'alert' })[0]).to.contain('files that were kept in it are gone');
      await app.get(Stores).open('recovery').entries();
      await restart({ frame });
      if (frame !== HotFrame) await user.buttonPush('Recover All');
      const texts = app.get(FrameGroup).frames.map(({ editor }) => editor.getText());
      expect(texts).to.have.members(['untitled', 'saved']);
      expect(app.get(Preferences).get(tabWidth)).to.equal(3);
    });
  }
});

it('does not make a database anew for an application that has ended', async () => {
  const ended = new Application({ name: 'Ended', id: crypto.randomUUID() });
  const reopenings = [];
  ended.get(StorageWatch).reopened.listen((reopening) => reopenings.push(reopening));
  const store = createIndexedDbStores(ended).open('late');
  ended.dispose();
  await store.get('key');
  const name = `mortise:${ended.id}:late`;
  // Requests for one database take their turns, so the second comes after any reopening.
  await request(indexedDB.deleteDatabase(name));
  await request(indexedDB.deleteDatabase(name));
  expect(reopenings).to.eql([]);
});
