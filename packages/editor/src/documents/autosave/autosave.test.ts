import fc from 'fast-check';
import { Autosaver, StorageWatch, Stores } from 'mortise/core';
import { describe, expect, it, vi } from 'vitest';
import { claimRecoverable, StandardText, TextEditor } from '../../index.js';
import { afterCrash, recoverAfterCrash } from '../../testing/crash.js';
import { testApp, type } from '../../testing/set-up.js';

const LARGE = 'A line of a large document.\n'.repeat(40_000);

function setUp(EditorClass = StandardText, ...answers) {
  const context = testApp(...answers);
  const { app } = context;
  const editor = new EditorClass({ app });
  editor.label = 'Draft';
  const store = app.get(Stores).open('recovery');
  const write = store.write.bind(store);
  const recovered = async () => {
    const { editor, isWhole } = await recoverAfterCrash(app, EditorClass);
    return [editor.getText(), isWhole];
  };
  const offered = async () =>
    (await claimRecoverable(await afterCrash(app))).map((one) => one.label);
  /** Passes each write to `decide`, which may call the real one. */
  const intercept = (decide) =>
    vi.spyOn(store, 'write').mockImplementation((writes) => decide([...writes], write));
  const keys = async () => [...(await store.entries()).keys()];
  const tick = () => app.get(Autosaver).flush();
  return { ...context, editor, store, recovered, offered, intercept, keys, tick };
}

async function enter(editor, ...texts) {
  for (const text of texts) {
    editor.insert(text);
    await editor.autosave();
  }
}

const isSnapshot = (writes) => writes.some(([key, value]) => value && key.includes('/snapshot/'));
const quota = () => Promise.reject(new DOMException('', 'QuotaExceededError'));

describe('the journal', () => {
  it('brings back any run of edits, undos and saves', async () => {
    const step = fc.tuple(fc.nat(7), fc.nat(), fc.string({ unit: 'binary', maxLength: 4 }));
    const property = fc.asyncProperty(fc.array(step, { maxLength: 30 }), async (steps) => {
      const { editor, app, recovered, offered, tick, errors } = setUp();
      for (const [kind, place, text] of steps) {
        const at = place % (editor.length + 1);
        if (kind < 2) editor.insert(kind === 0 ? text : text.repeat(9000), at);
        else if (kind === 2) editor.delete(at, Math.min(at + 3, editor.length));
        else if (kind === 3) editor.undo();
        else if (kind === 4) editor.redo();
        else if (kind === 5) editor.markSaved();
        else if (kind === 6) await tick();
        else void tick();
      }
      await editor.autosave();
      await app.idle();
      if (editor.isModified) expect(await recovered()).toEqual([editor.getText(), true]);
      else expect(await offered()).toEqual([]);
      expect(errors).toEqual([]);
    });
    await fc.assert(property, { seed: 4, numRuns: 100 });
  });

  it('writes as much for a key in a large document as in a small one', async () => {
    const cost = async (text) => {
      const { editor, intercept, tick } = setUp();
      editor.loadText(text);
      await enter(editor, 'x');
      let size = 0;
      intercept((writes, write) => ((size += JSON.stringify(writes).length), write(writes)));
      type(editor, 'y');
      await tick();
      return size;
    };
    const small = await cost('A line.\n'.repeat(1000));
    expect(small).toBeGreaterThan(0);
    expect((await cost(LARGE)) / small).toBeLessThan(1.05);
  });

  it('compacts when the edits outgrow the document', async () => {
    const { editor, keys, recovered } = setUp();
    await enter(editor, ...'x'.repeat(1000));
    expect((await keys()).length).toBeLessThan(350);
    expect(await recovered()).toEqual(['x'.repeat(1000), true]);
  });

  it('is whole after a crash between any two writes of a compaction', async () => {
    const { editor, intercept, recovered } = setUp();
    await enter(editor, 'a', LARGE);
    const seen = [];
    editor.insert('b');
    intercept(async (writes, write) => {
      await write(writes);
      seen.push(await recovered());
    });
    editor.insert(LARGE);
    await editor.autosave();
    expect(seen.length).toBeGreaterThan(4);
    for (const [text, isWhole] of seen)
      expect([text === editor.getText(), isWhole]).toEqual([true, true]);
  });

  it('writes nothing for a large file until it is edited, and then needs no snapshot', async () => {
    const { editor, write, intercept, keys, recovered, tick } = setUp();
    await write('/large.txt', LARGE);
    await editor.loadFile('/large.txt');
    await tick();
    expect(await keys()).toEqual([]);
    intercept((writes, write) => (isSnapshot(writes) ? new Promise(() => {}) : write(writes)));
    editor.insert('new ');
    void tick();
    await vi.waitFor(async () => expect(await keys()).toHaveLength(2));
    const [text, isWhole] = await recovered();
    expect([text === `new ${LARGE}`, isWhole]).toEqual([true, true]);
  });

  it('replays without doubling what hooks added', async () => {
    class Closing extends StandardText {
      afterInsert({ text, to }) {
        if (text === '(') this.insert(')', to);
      }
    }
    const { editor, recovered } = setUp(Closing);
    await enter(editor, 'a', '(');
    expect(await recovered()).toEqual(['a()', true]);
  });

  it('addresses the edits of nested editors, even of one that leaves in the same sequence', async () => {
    class Outer extends StandardText {
      inner = new TextEditor({ app: this.app });
      release = this.nest(this.inner, 'box');
    }
    const { editor, app } = setUp(Outer);
    await enter(editor, 'out');
    editor.editSequence(() => {
      editor.inner.insert('in');
      editor.release();
    });
    await editor.autosave();
    expect((await recoverAfterCrash(app, Outer)).editor.inner.getText()).toBe('in');
  });

  it.each([
    ['saved', (editor) => editor.saveFileAs('/a.txt')],
    ['undone', (editor) => editor.undo()],
    ['closed', (editor) => editor.onClose()],
  ])('goes when the work is %s', async (_, end) => {
    const { editor, app, keys, offered } = setUp();
    await enter(editor, 'work');
    expect(await offered()).toEqual(['Draft']);
    await end(editor);
    await app.idle();
    expect(await keys()).toEqual([]);
  });

  it('stays, with the last keys, when the editor is only disposed', async () => {
    const { editor, app, recovered } = setUp();
    await enter(editor, 'work');
    expect(await claimRecoverable(app)).toEqual([]);
    editor.insert('!');
    editor.dispose();
    await app.idle();
    expect(await recovered()).toEqual(['work!', true]);
    expect(await claimRecoverable(app)).toHaveLength(1);
    expect(await claimRecoverable(app)).toEqual([]);
  });

  it('of a saved large document is not offered, and is cleared away', async () => {
    const { editor, app } = setUp();
    await enter(editor, LARGE);
    await editor.saveFileAs('/a.txt');
    await editor.autosave();
    const next = await afterCrash(app);
    expect(await claimRecoverable(next)).toEqual([]);
    expect((await next.get(Stores).open('recovery').entries()).size).toBe(0);
  });

  it('is left out by an editor that opts out', async () => {
    const { editor, keys } = setUp(
      class extends StandardText {
        shouldAutosave = () => false;
      },
    );
    await enter(editor, 'secret');
    expect(await keys()).toEqual([]);
  });
});

describe('failures', () => {
  it('tells of a full quota once, keeps what it had, and catches up', async () => {
    const { editor, intercept, errors, recovered } = setUp();
    await enter(editor, 'one');
    const full = intercept(quota);
    await enter(editor, ' two', ' three');
    expect(errors.map(({ message }) => message)).toEqual([expect.stringMatching(/is full.*Draft/)]);
    expect(await recovered()).toEqual(['one', true]);
    full.mockRestore();
    expect(await editor.autosave()).toBe(true);
    expect(await recovered()).toEqual(['one two three', true]);
  });

  it('keeps the old snapshot when a new one does not fit', async () => {
    const { editor, intercept, recovered, keys } = setUp();
    await enter(editor, 'one');
    let batches = 0;
    intercept((writes, write) => (isSnapshot(writes) && ++batches > 1 ? quota() : write(writes)));
    await enter(editor, LARGE, '!');
    const [text, isWhole] = await recovered();
    expect([batches, text === `one${LARGE}!`, isWhole]).toEqual([2, true, true]);
    expect((await keys()).filter((key) => /snapshot\/[^0]/.test(key))).toEqual([]);
  });

  it.each([
    [/edits\/1$/, 'one', false],
    [/^head/, 'one two three', true],
  ])('gives what is sound when %s is damaged', async (pattern, text, isWhole) => {
    const { editor, store, keys, recovered } = setUp();
    await enter(editor, 'one', ' two', ' three');
    const key = (await keys()).find((key) => pattern.test(key));
    const record = await store.get(key);
    await store.write([[key, { ...record, json: record.json.replace(/[a-z]/, '#') }]]);
    expect(await recovered()).toEqual([text, isWhole]);
  });

  it('gives the start of a damaged snapshot', async () => {
    const { editor, store, keys, recovered } = setUp();
    editor.loadText(LARGE);
    await enter(editor, '>');
    await store.write([[(await keys()).find((key) => /snapshot\/\d+\/5$/.test(key)), 'junk']]);
    const [text, isWhole] = await recovered();
    expect([text.length > 100_000, editor.getText().startsWith(text), isWhole]).toEqual([
      true,
      true,
      false,
    ]);
  });

  it('starts again with a snapshot when its records vanish without a word', async () => {
    const { editor, app, store, keys, recovered, errors } = setUp();
    await enter(editor, 'one');
    await store.write((await keys()).map((key) => [key, undefined]));
    await enter(editor, ' two');
    await app.idle();
    expect([await recovered(), errors]).toEqual([['one two', true], []]);
  });

  it('keeps the old journal until the one that follows a reopening is whole', async () => {
    const { editor, app, intercept, offered, recovered } = setUp();
    await enter(editor, 'one');
    const full = intercept((writes, write) => (isSnapshot(writes) ? quota() : write(writes)));
    app.get(StorageWatch).reopened.emit({ store: 'recovery', isEmptied: false });
    await app.idle();
    expect(await offered()).toEqual(['Draft', 'Draft']);
    full.mockRestore();
    await enter(editor, ' two');
    await app.idle();
    expect(await recovered()).toEqual(['one two', true]);
  });

  it("leaves a later release's journal alone", async () => {
    const { app, store, keys } = setUp();
    await store.write([['head/x', { version: 2 }]]);
    expect(await claimRecoverable(app)).toEqual([]);
    expect(await keys()).toEqual(['head/x']);
  });
});

describe('backups', () => {
  async function savedTwice(EditorClass?, ...answers) {
    const context = setUp(EditorClass, ...answers);
    const { editor, write } = context;
    await write('/a.txt', 'original');
    await editor.loadFile('/a.txt');
    for (const text of ['1', '2']) {
      editor.insert(text);
      await editor.saveFile();
    }
    return context;
  }

  it('keeps the file as it was opened, and restores it unsaved', async () => {
    const { editor, read } = await savedTwice(StandardText, 'restore');
    expect(await read('/a.txt~')).toBe('original');
    await editor.runCommand('restore-backup');
    expect([editor.getText(), editor.isModified]).toEqual(['original', true]);
    expect(await read('/a.txt')).toBe('12original');
  });

  it('goes to browser storage when there is no room beside the file', async () => {
    class Lone extends StandardText {
      getBackupPath = () => 'browser:/nowhere/a.txt~';
    }
    const { editor, read } = await savedTwice(Lone, 'restore');
    expect(await read('/Backups/browser!nowhere!a.txt~')).toBe('original');
    await editor.runCommand('restore-backup');
    expect(editor.getText()).toBe('original');
  });

  it('can be opted out of', async () => {
    const { editor } = await savedTwice(
      class extends StandardText {
        shouldBackUp = () => false;
      },
    );
    await expect(editor.runCommand('restore-backup')).rejects.toThrow('no backup');
  });
});
