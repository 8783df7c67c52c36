import { EditorState, Transaction } from '@codemirror/state';
import fc from 'fast-check';
import { Autosaver, Stores } from 'mortise/core';
import { describe, expect, it, vi } from 'vitest';
import {
  BoxEditors,
  claimRecoverable,
  claimSessionDocument,
  listSessionJournals,
  SessionMember,
  StandardText,
  UsesHotExit,
} from '../../index.js';
import { afterCrash, recoverAfterCrash } from '../../testing/crash.js';
import { boardWith, contentOf, RichText } from '../../testing/drawings.js';
import { marks, setMark } from '../../testing/marks.js';
import { BoxChart, Chart, editorsIn, perform, steps } from '../../testing/random-edits.js';
import { shown, testApp, type } from '../../testing/set-up.js';

const LARGE = 'A line of a large document.\n'.repeat(20_000);

function join(editor) {
  editor.app.get(BoxEditors).add('pasteboard', BoxChart);
  SessionMember.of(editor, 'session');
  return editor;
}

const start = (Class = StandardText) => join(new Class({ app: testApp().app }));
const storeOf = ({ app }) => app.get(Stores).open('recovery');
const keysOf = async (editor) => [...(await storeOf(editor).entries()).keys()];

/** The editor that a new page makes of what is stored now. */
async function resumed(editor) {
  const app = await afterCrash(editor.app);
  app.errorReported.listen((error) => expect.unreachable(String(error)));
  app.get(BoxEditors).add('pasteboard', BoxChart);
  const [id, ...others] = (await listSessionJournals(app)).get('session');
  expect(others).toEqual([]);
  const document = await claimSessionDocument(app, id);
  const next = new editor.constructor({ app });
  expect(await document.resumeIn(next, 'session')).toBe(true);
  document.reselect(next);
  return next;
}

async function reloaded(editor) {
  expect(await editor.autosave()).toBe(true);
  await editor.app.idle();
  return resumed(editor);
}

function enterSteps(editor, ...texts) {
  for (const text of texts) {
    type(editor, text);
    editor.breakUndoRun();
  }
}

const leaveOut = EditorState.transactionExtender.of(() => ({
  annotations: Transaction.addToHistory.of(false),
}));

function performUnrecorded(root, edits) {
  const removals = editorsIn(root).map((editor) => editor.addExtension?.(leaveOut));
  perform(root, edits);
  for (const remove of removals) remove?.();
}

/** A history may end at a step whose snips an unrecorded edit has moved, but must change nothing. */
function tryTo(direction, editor) {
  const before = contentOf(editor);
  try {
    return editor[direction]();
  } catch ({ message }) {
    expect([message, contentOf(editor)]).toEqual([expect.stringMatching(/ends here/), before]);
    return false;
  }
}

/** Each text that one direction of the history leads through. */
function walk(editor, direction) {
  const texts = [];
  while (editor[direction]()) texts.push(editor.getText());
  return texts;
}

describe.each([RichText, Chart])('a %o in a session', (Class) => {
  it('keeps its history through any edits, undos, saves and reloads', async () => {
    let undoneAfterReload = 0;
    const property = fc.asyncProperty(steps, async (list) => {
      let root = start(Class);
      const states = [contentOf(root)];
      let [at, saved] = [0, states[0]];
      const travel = (direction) => {
        const to = at + (direction === 'undo' ? -1 : 1);
        expect(root[direction]()).toBe(to in states);
        if (to in states) at = to;
        expect([contentOf(root), root.isModified]).toEqual([states[at], states[at] !== saved]);
      };
      for (const edits of list) {
        const { revision } = root;
        perform(root, edits);
        if (root.revision !== revision) states.splice(++at, Infinity, contentOf(root));
        const [[a, b, c, d]] = edits;
        if (a % 7 === 0) {
          root.markSaved();
          saved = states[at];
        }
        if (b % 3 === 0) await root.autosave();
        for (let count = c % 6; count > 3; count--) travel('undo');
        if (d % 3 === 0) root = await reloaded(root);
        if (d % 4 === 0) travel(c % 2 ? 'undo' : 'redo');
      }
      root = await reloaded(root);
      undoneAfterReload += at;
      for (let count = at; count >= 0; count--) travel('undo');
      root = await reloaded(root);
      for (let count = states.length; count > 0; count--) travel('redo');
    });
    await fc.assert(property, { seed: 13, numRuns: 20 });
    expect(undoneAfterReload).toBeGreaterThan(50);
  });

  it('undoes after a reload as it would have without, among edits that the history leaves out', async () => {
    let compared = 0;
    const property = fc.asyncProperty(steps, async (list) => {
      let root = start(Class);
      root.app.errorReported.listen((error) => expect.unreachable(String(error)));
      let saved = contentOf(root);
      for (const edits of list) {
        const [[a, b, c, d]] = edits;
        (a % 3 === 0 ? performUnrecorded : perform)(root, edits);
        if (b % 7 === 0) [saved] = [contentOf(root), root.markSaved()];
        for (let count = c % 6; count > 3; count--) tryTo('undo', root);
        if (d % 4 === 0) tryTo('redo', root);
        if (!root.isModified) expect(contentOf(root)).toEqual(saved);
        if (d % 5 === 0) root = await reloaded(root);
      }
      const next = await reloaded(root);
      for (; tryTo('undo', next); compared++) {
        tryTo('undo', root);
        expect([contentOf(next), next.isModified]).toEqual([contentOf(root), root.isModified]);
      }
      while (tryTo('redo', next));
      expect(contentOf(await reloaded(next))).toEqual(contentOf(next));
    });
    await fc.assert(property, { seed: 15, numRuns: 15 });
    expect(compared).toBeGreaterThan(30);
  });
});

describe('a document in a session', () => {
  it('has its selection back, and those of its steps', async () => {
    const editor = start();
    enterSteps(editor, 'one two three');
    editor.setSelection(4, 7);
    enterSteps(editor, '2');
    editor.setSelection(0, 3);
    let next = await reloaded(editor);
    expect(shown(next)).toBe('‸one‸ 2 three');
    next.undo();
    expect(shown(next)).toBe('one ‸two‸ three');
    next = await reloaded(next);
    next.redo();
    expect(shown(next)).toBe('one 2‸ three');
  });

  it('carries stored steps and their carets over an unrecorded edit, before and after a reload', async () => {
    const editor = start();
    enterSteps(editor, 'a', 'b', 'c');
    const annotations = Transaction.addToHistory.of(false);
    editor.dispatch({ changes: { from: 0, insert: '1' }, annotations });
    let next = await reloaded(editor);
    next.dispatch({ changes: { from: 0, insert: '2' }, annotations });
    next = await reloaded(next);
    const undone = [1, 2, 3].map(() => next.undo() && shown(next));
    expect(undone).toEqual(['21ab‸', '21a‸', '‸21']);
  });

  it("passes over a step that held only an extension's effect", async () => {
    const editor = start();
    editor.addExtension(marks);
    enterSteps(editor, 'a');
    editor.dispatch({ effects: setMark.of({ id: 'm', at: 0 }) });
    enterSteps(editor, 'b');
    expect(walk(await reloaded(editor), 'undo')).toEqual(['a', '']);
  });

  it('has its selected snips back', async () => {
    const [board, , b, c] = boardWith('abc');
    join(board).select([c, b]);
    expect((await reloaded(board)).selection.map((snip) => snip.toText())).toEqual(['c', 'b']);
  });

  it('undoes a long run of typing as one step, and writes no more for its last key than for its first', async () => {
    const editor = start();
    await editor.autosave();
    const write = vi.spyOn(storeOf(editor), 'write');
    const costs = [];
    for (const key of 'x'.repeat(250)) {
      write.mockClear();
      type(editor, key);
      await editor.autosave();
      costs.push(Math.max(...write.mock.calls.map((call) => JSON.stringify(call).length)));
    }
    expect(Math.max(...costs.slice(100)) / Math.max(...costs.slice(0, 100))).toBeLessThan(1.1);
    expect(walk(await reloaded(editor), 'undo')).toEqual(['']);
  });

  it('keeps the latest thousand steps, across compactions, and no record of any other', async () => {
    const editor = start();
    for (let count = 0; count < 1050; count++) {
      enterSteps(editor, 'x');
      if (count % 3 === 0) await editor.autosave();
    }
    const next = await reloaded(editor);
    expect((await keysOf(next)).filter((key) => key.includes('/history/'))).toHaveLength(1000);
    expect(walk(next, 'undo').at(-1)).toBe('x'.repeat(50));
    expect(walk(await reloaded(next), 'redo').at(-1)).toBe('x'.repeat(1050));
  });

  it('goes on with its journal, and does not write the content again', async () => {
    const editor = start();
    editor.insert(LARGE);
    const next = await reloaded(editor);
    await next.autosave();
    const again = await reloaded(next);
    const write = vi.spyOn(storeOf(again), 'write');
    type(again, '!');
    await again.autosave();
    expect(JSON.stringify(write.mock.calls).length).toBeLessThan(2000);
    expect((await resumed(again)).getText() === `${LARGE}!`).toBe(true);
  });

  it('comes back from its file and its edits if the page died before the first snapshot was whole', async () => {
    const { app, write } = testApp();
    await write('/large.txt', LARGE);
    const editor = new StandardText({ app });
    await editor.loadFile('/large.txt');
    await join(editor).autosave();
    expect(await keysOf(editor)).toEqual([]);
    const store = storeOf(editor);
    const real = store.write.bind(store);
    const isLast = (writes) => writes.some(([key]) => key.endsWith('/end'));
    const stalled = new Promise((stall) =>
      vi
        .spyOn(store, 'write')
        .mockImplementation((writes) => (isLast(writes) ? new Promise(stall) : real(writes))),
    );
    editor.delete(0, 300_000);
    void editor.autosave();
    await stalled;
    const next = await reloaded(await resumed(editor));
    expect(next.length).toBe(LARGE.length - 300_000);
    expect(walk(next, 'undo')[0] === LARGE).toBe(true);
  });

  it('counts as stored while only its caret is being written, and not while an edit is', async () => {
    const editor = start();
    const member = SessionMember.of(editor, 'session');
    enterSteps(editor, 'a');
    await editor.autosave();
    const write = vi.spyOn(storeOf(editor), 'write').mockReturnValue(new Promise(() => {}));
    const whileWriting = async (change) => {
      write.mockClear();
      change();
      await vi.waitFor(() => expect(write).toHaveBeenCalled());
      return member.isStored;
    };
    expect(await whileWriting(() => editor.setSelection(0))).toBe(true);
    expect(await whileWriting(() => editor.insert('b'))).toBe(false);
  });

  it('catches up with its history after a write has failed', async () => {
    const editor = start();
    enterSteps(editor, 'a', 'b', 'c');
    await editor.autosave();
    vi.spyOn(storeOf(editor), 'write').mockRejectedValueOnce(new Error('No.'));
    editor.undo();
    editor.undo();
    enterSteps(editor, 'x');
    const member = SessionMember.of(editor, 'session');
    expect([await editor.autosave(), member.isStored]).toEqual([false, false]);
    const next = await reloaded(editor);
    expect([member.isStored, next.getText(), ...walk(next, 'undo')]).toEqual([true, 'ax', 'a', '']);
  });

  it('is not taken for saved when only its snapshot reached storage', async () => {
    const editor = start();
    editor.insert('saved');
    editor.markSaved();
    await editor.autosave();
    vi.spyOn(storeOf(editor), 'write').mockRejectedValueOnce(new Error('No.'));
    editor.insert('x'.repeat(70_000));
    expect(await editor.autosave()).toBe(false);
    await editor.app.idle();
    const next = await resumed(editor);
    expect([next.length, next.isModified, next.isUndoable]).toEqual([70_005, true, false]);
  });

  it('is not called stored, nor given a history that does not fit, when a head overtook an edit', async () => {
    const editor = start();
    enterSteps(editor, 'a', 'b');
    await editor.autosave();
    let fail;
    vi.spyOn(storeOf(editor), 'write').mockReturnValueOnce(
      new Promise((_, reject) => (fail = reject)),
    );
    editor.undo();
    void editor.app.get(Autosaver).flush();
    const overtaking = editor.autosave();
    await vi.waitFor(() => expect(storeOf(editor).write).toHaveBeenCalledTimes(2));
    fail(new Error('No.'));
    expect(await overtaking).toBe(false);
    const next = await resumed(editor);
    expect([next.getText(), next.isModified, next.isUndoable]).toEqual(['ab', true, false]);
  });

  it('still knows the format of its file, and the encoding that the user chose', async () => {
    const { app, files, write } = testApp();
    await files.write(
      '/notes.json',
      new RichText({ app, text: 'hi' }).toBytes({ path: '/a.mtext' }),
    );
    await write('/a.txt', 'café');
    const reopened = async (path, options) => {
      const editor = new RichText({ app });
      await editor.loadFile(path, options);
      const next = await reloaded(join(editor));
      editor.onClose();
      next.attachFile(editor.file);
      return next;
    };
    const rich = await reopened('/notes.json');
    expect(rich.toBytes({ path: rich.path })).toEqual((await files.read('/notes.json')).bytes);
    const plain = await reopened('/a.txt', { encoding: 'windows-1252' });
    await plain.revertFile();
    expect(plain.getText()).toBe('cafÃ©');
  });

  it('keeps its content and the nearer steps when one step is damaged', async () => {
    const editor = start();
    enterSteps(editor, 'a', 'b', 'c');
    await editor.autosave();
    const key = (await keysOf(editor)).find((key) => key.endsWith('/undo/1/0'));
    await storeOf(editor).write([[key, 'junk']]);
    const next = await resumed(editor);
    expect([next.getText(), ...walk(next, 'undo')]).toEqual(['abc', 'ab']);
  });

  it('says so, and changes nothing, if a step cannot be read', async () => {
    const editor = start();
    enterSteps(editor, 'a', 'b');
    const next = await reloaded(editor);
    vi.spyOn(next, 'readChange').mockImplementation(() => expect.unreachable());
    expect(() => next.undo()).toThrow('cannot be read any further');
    expect([next.getText(), next.isUndoable]).toEqual(['ab', false]);
  });

  it('leaves nothing behind when the user closes it', async () => {
    const editor = start();
    enterSteps(editor, 'a', 'b');
    editor.undo();
    const next = await reloaded(editor);
    next.onClose();
    await next.app.idle();
    expect(await keysOf(next)).toEqual([]);
  });

  it('can be recovered without hot exit, and is left alone by recovery while it is saved', async () => {
    const editor = start();
    enterSteps(editor, 'work');
    await editor.autosave();
    expect((await recoverAfterCrash(editor.app, StandardText)).editor.getText()).toBe('work');
    editor.markSaved();
    await editor.autosave();
    const app = await afterCrash(editor.app);
    app.provide(UsesHotExit, true);
    expect(await claimRecoverable(app)).toEqual([]);
    expect(await keysOf({ app })).toEqual(await keysOf(editor));
  });
});
