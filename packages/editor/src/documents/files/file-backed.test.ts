import { describe, expect, it } from 'vitest';
import { allowsAsync, compose, FileError, Finder } from 'mortise/core';
import { FileBacked, Keymapped, TextEditor } from 'mortise/editor';
import { testApp, type } from '../../testing/set-up.js';

const FileText = compose(TextEditor, Keymapped, FileBacked);

async function opened(...answers) {
  const context = testApp(...answers);
  await context.write('/a.txt', 'one\r\n');
  const editor = new FileText({ app: context.app });
  await editor.loadFile('/a.txt');
  return { ...context, editor, system: context.files.systems.get('browser') };
}

it('requires Keymapped', () => {
  expect(() => compose(TextEditor, FileBacked, Keymapped)).toThrow(
    'editor:file requires editor:keymap before it. This order works: TextEditor, editor:keymap, editor:file.',
  );
});

describe('loading', () => {
  it('takes the name of the file, and starts unmodified with nothing to undo', async () => {
    const { editor } = await opened();
    expect(editor).toMatchObject({
      path: 'browser:/a.txt',
      label: 'a.txt',
      isModified: false,
      isUndoable: false,
    });
    expect(editor.getText()).toBe('one\n');
  });

  it('says why it failed, and changes nothing', async () => {
    const { editor, files } = await opened();
    await files.write('/b.png', Uint8Array.of(0, 1, 2, 0, 0, 0, 3));
    await expect(editor.loadFile('/none')).rejects.toMatchObject({ code: 'not-found' });
    await expect(editor.loadFile('/b.png')).rejects.toThrow(/“b.png” could not be opened.*binary/);
    expect([editor.getText(), editor.path]).toEqual(['one\n', 'browser:/a.txt']);
  });

  it('does not overwrite what is typed while it reads', async () => {
    const { editor } = await opened();
    const loading = editor.revertFile();
    type(editor, 'x');
    await expect(loading).rejects.toThrow('edited meanwhile');
    expect(editor.getText()).toBe('xone\n');
  });

  it('asks before it reverts unsaved changes', async () => {
    const { editor } = await opened(null, 'revert');
    editor.insert('x');
    expect([await editor.runCommand('revert-file'), editor.getText()]).toEqual([false, 'xone\n']);
    expect([await editor.runCommand('revert-file'), editor.getText()]).toEqual([true, 'one\n']);
  });
});

describe('saving', () => {
  it("keeps the file's line ends, and runs its hooks in order", async () => {
    const { editor, read } = await opened();
    const log = [];
    editor.canSaveFile = () => log.push('can') > 0;
    editor.onSaveFile = () => editor.insert('header\n', 0);
    editor.afterSaveFile = (outcome) => log.push(outcome);
    await editor.runCommand('save-file');
    expect([await read('/a.txt'), editor.isModified]).toEqual(['header\r\none\r\n', false]);
    expect(log).toEqual(['can', { path: 'browser:/a.txt', succeeded: true }]);
  });

  it('leaves keys typed during the save modified', async () => {
    const { editor, read, system } = await opened();
    const write = system.write.bind(system);
    system.write = (...rest) => {
      type(editor, 'b');
      return write(...rest);
    };
    type(editor, 'a');
    await editor.saveFile();
    expect([await read('/a.txt'), editor.isModified]).toEqual(['aone\r\n', true]);
    editor.undo();
    expect([editor.getText(), editor.isModified]).toEqual(['aone\n', false]);
  });

  it('stays modified when it fails, and says why', async () => {
    const { editor, system } = await opened();
    system.write = () => Promise.reject(new FileError('no-space', 'The disk is full.'));
    editor.insert('x');
    await expect(editor.saveFileAs('/b.txt')).rejects.toThrow(
      '“b.txt” could not be saved. The disk is full.',
    );
    expect([editor.isModified, editor.label]).toEqual([true, 'a.txt']);
  });

  it('asks once for a name when saves overlap', async () => {
    const { app, read } = testApp();
    let asked = 0;
    app.provide(Finder, { putFile: async () => `/new${++asked}.txt` });
    const editor = new FileText({ app, text: 'x' });
    await Promise.all([editor.saveFile(), editor.saveFile()]);
    expect([asked, await read('/new1.txt')]).toEqual([1, 'x']);
  });
});

describe('closing', () => {
  it.each([
    ['save', true, 'xone\r\n'],
    ['discard', true, 'one\r\n'],
    [null, false, 'one\r\n'],
  ])('with the answer %s', async (answer, closes, saved) => {
    const { editor, read } = await opened(answer);
    editor.insert('x');
    expect(await allowsAsync(editor, 'canClose', { reason: 'close' })).toBe(closes);
    expect(await read('/a.txt')).toBe(saved);
  });

  it('stays open when the name for a new file is not given', async () => {
    const editor = new FileText({ app: testApp('save').app });
    editor.insert('x');
    expect(await allowsAsync(editor, 'canClose', { reason: 'close' })).toBe(false);
  });
});
