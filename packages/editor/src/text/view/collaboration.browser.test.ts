import { collab, getSyncedVersion, receiveUpdates, sendableUpdates } from '@codemirror/collab';
import { keymap } from '@codemirror/view';
import { expect } from 'chai';
import { yCollab, yUndoManagerKeymap } from 'y-codemirror.next';
import * as Y from 'yjs';
import { hosts, seeded } from '../../testing/extension-hosts.js';
import { useNativeUser, user } from '../../testing/native-user.js';

const TEXT = 'one two three';

useNativeUser();

/** Two people's extensions, and what brings them into step through a central authority. */
function withCollab() {
  const accepted = [];
  const receive = (view) =>
    view.dispatch(receiveUpdates(view.state, accepted.slice(getSyncedVersion(view.state))));
  return {
    extensions: ['ann', 'bob'].map((clientID) => collab({ clientID })),
    exchange(views) {
      for (const view of views) {
        receive(view);
        accepted.push(...sendableUpdates(view.state));
      }
      views.forEach(receive);
    },
  };
}

/** The same through Yjs, with its own undo manager or with the editor's history. */
function withYjs(hasUndoManager) {
  const docs = [new Y.Doc(), new Y.Doc()];
  docs.forEach((doc, at) => (doc.clientID = at + 1));
  const exchange = () => {
    for (const [from, to] of [docs, docs.toReversed()]) {
      Y.applyUpdate(to, Y.encodeStateAsUpdate(from), 'network');
    }
  };
  docs[0].getText().insert(0, TEXT);
  exchange();
  const extensions = docs.map((doc) => {
    const text = doc.getText();
    if (!hasUndoManager) return yCollab(text, null, { undoManager: false });
    const undoManager = new Y.UndoManager(text, { captureTimeout: 0 });
    return [yCollab(text, null, { undoManager }), keymap.of(yUndoManagerKeymap)];
  });
  return { extensions, exchange, docs };
}

const KEYS = ['a', 'b c', 'Backspace', 'ArrowRight ArrowRight', 'Home', 'End', 'Mod-z', 'Mod-z'];
const INPUTS = seeded(7, 50, [
  ...[0, 1].flatMap((person) => KEYS.map((keys) => [person, keys])),
  ...Array(6).fill([]),
]);

async function trace(host, { extensions, exchange }, inputs) {
  const people = extensions.map((extension) => host(extension, TEXT));
  const seen = [];
  for (const [at, [person, keys]] of inputs.entries()) {
    // Each of a person's views has its turns.
    const views = people.map((each) => each.views[at % each.views.length]);
    views[person]?.focus();
    await (keys ? user.keystroke(keys) : exchange(views));
    const states = views.map(({ state }) => [state.doc.toString(), state.selection.main.head]);
    seen.push({ after: [at, person, keys], states });
  }
  for (const { remove } of people) remove();
  return seen;
}

for (const [name, connect] of [
  ['@codemirror/collab', withCollab],
  ['y-codemirror.next with its undo manager', () => withYjs(true)],
]) {
  it(`${name} does in canvases what it does in bare views`, async () => {
    const { bare, ...ours } = hosts;
    const inputs = [...INPUTS, []];
    const wanted = await trace(bare, connect(), inputs);
    const [[first], [second]] = wanted.at(-1).states;
    expect(first).to.equal(second).and.not.equal(TEXT);
    for (const [host, show] of Object.entries(ours)) {
      for (const [at, seen] of (await trace(show, connect(), inputs)).entries()) {
        expect(seen, host).to.eql(wanted[at]);
      }
    }
  });
}

describe('a text that is bound to Yjs', () => {
  it("undoes only its own user's edits", async () => {
    const inputs = [[0, 'a'], [1, 'End b'], [], [0, 'Mod-z Mod-z'], []];
    const { states } = (await trace(hosts['two canvases'], withYjs(false), inputs)).at(-1);
    expect(states.map(([text]) => text)).to.eql([`${TEXT}b`, `${TEXT}b`]);
  });

  it('stays in step when either canvas closes, or another opens', async () => {
    const { extensions, docs } = withYjs(true);
    const { editor, canvases, remove } = hosts['two canvases'](extensions[0], TEXT);
    const shared = docs[0].getText();
    for (const [closing, staying] of [canvases, canvases.toReversed()]) {
      closing.remove();
      staying.focus();
      shared.insert(shared.length, '!');
      await user.keystroke('a b Mod-z');
      document.body.append(closing);
    }
    expect([editor.getText(), shared.toString()]).to.eql([`aa${TEXT}!!`, `aa${TEXT}!!`]);
    remove();
  });
});
