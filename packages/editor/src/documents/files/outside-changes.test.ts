import { describe, expect, it } from 'vitest';
import { compose, FileError, Finder, UserError } from 'mortise/core';
import { FileBacked, Keymapped, OpenDocuments, TextEditor } from 'mortise/editor';
import { testApp } from '../../testing/set-up.js';

const FileText = compose(TextEditor, Keymapped, FileBacked);

async function opened(...answers) {
  const context = testApp(...answers);
  await context.files.makeFolder('/d');
  await context.write('/d/a.txt', 'one two');
  const editor = new FileText({ app: context.app });
  await editor.loadFile('/d/a.txt');
  const change = async (text) => {
    await context.write('/d/a.txt', text);
    await editor.checkFile({ background: true });
    await context.app.idle();
  };
  return { ...context, editor, change, system: context.files.systems.get('browser') };
}

describe('a file changed elsewhere', () => {
  it('is reloaded when clean, keeping the caret', async () => {
    const { editor, change } = await opened();
    editor.setSelection(3);
    await change('one two three');
    expect([editor.getText(), editor.isModified]).toEqual(['one two three', false]);
    expect(editor.state.selection.main.head).toBe(3);
  });

  it('is asked about once, when the editor has the focus, and again before a save', async () => {
    const { app, editor, change, questions, read } = await opened(null, null, 'overwrite');
    editor.insert('x');
    await change('theirs');
    expect(questions).toEqual([]);
    editor.noteFocus(true);
    await app.idle();
    await change('theirs again');
    expect(questions).toHaveLength(1);
    expect([await editor.saveFile(), await read('/d/a.txt')]).toEqual([false, 'theirs again']);
    let old;
    editor.onSaveFile = async () => (old = [questions.length, await read('/d/a.txt')]);
    await editor.saveFile();
    expect([old, await read('/d/a.txt')]).toEqual([[3, 'theirs again'], 'xone two']);
  });

  it.each([
    ['keep', 'xone two'],
    ['reload', 'theirs'],
  ])('needs no second question after the answer %s', async (answer, text) => {
    const { editor, change, read } = await opened(answer);
    editor.insert('x');
    await change('theirs');
    await editor.checkFile();
    await editor.saveFile();
    expect([editor.getText(), await read('/d/a.txt')]).toEqual([text, text]);
  });

  it('can be left alone by saving elsewhere', async () => {
    const { app, editor, change, read } = await opened('save-as');
    app.provide(Finder, { putFile: async () => '/b.txt' });
    editor.insert('x');
    await change('theirs');
    await editor.saveFile();
    expect([await read('/d/a.txt'), await read('/b.txt')]).toEqual(['theirs', 'xone two']);
  });

  it('is not overwritten by a save that was already under way', async () => {
    const { editor, write, read } = await opened();
    editor.insert('x');
    editor.onSaveFile = () => write('/d/a.txt', 'theirs');
    await expect(editor.saveFile()).rejects.toMatchObject({ code: 'changed' });
    expect(await read('/d/a.txt')).toBe('theirs');
  });

  it('does not replace what is typed during the reload', async () => {
    const { editor, change, errors } = await opened();
    editor.onLoadFile = () => editor.insert('x');
    await change('theirs');
    expect([editor.getText(), errors]).toEqual(['xone two', []]);
  });

  it('is reported once if it cannot be read', async () => {
    const { editor, change, errors } = await opened();
    await change('\0\x01\x02\0\0\0\x03');
    await editor.checkFile();
    expect([editor.getText(), editor.isModified, errors.length]).toEqual(['one two', true, 1]);
  });

  it('is noticed by a document attached to an older version', async () => {
    const { app, editor, change, questions } = await opened(null);
    const recovered = new FileText({ app });
    recovered.insert('mine');
    const { file } = editor;
    await change('theirs');
    recovered.attachFile(file);
    expect([await recovered.saveFile(), questions.length]).toEqual([false, 1]);
  });
});

it('follows a rename of its folder', async () => {
  const { app, files, editor } = await opened();
  await files.move('/d', '/e');
  await app.idle();
  expect([editor.path, editor.isModified]).toEqual(['browser:/e/a.txt', false]);
});

it('counts as unsaved while its file is gone', async () => {
  const { editor, files, change, read } = await opened();
  await files.remove('/d/a.txt');
  await editor.checkFile();
  expect(editor.isModified).toBe(true);
  await change('back');
  expect([editor.getText(), editor.isModified]).toEqual(['back', false]);
  await files.remove('/d/a.txt');
  await editor.saveFile();
  expect(await read('/d/a.txt')).toBe('back');
});

it('is locked while its file is read-only, and still reverts', async () => {
  const { editor, system } = await opened();
  const stat = system.stat.bind(system);
  system.stat = async (path) => ({ ...(await stat(path)), isReadOnly: true });
  await editor.checkFile();
  expect([editor.isReadOnly, editor.isLocked]).toEqual([true, true]);
  expect([await editor.revertFile(), editor.isLocked]).toEqual([true, false]);
});

it('offers to reconnect for a save, and never for a check', async () => {
  const { editor, system, read } = await opened(null, 'reconnect');
  system.stat = () => Promise.reject(new FileError('no-permission', 'Lapsed.'));
  system.reconnect = async () => delete system.stat;
  editor.insert('x');
  await editor.checkFile();
  expect([await editor.saveFile(), await editor.saveFile()]).toEqual([false, true]);
  expect(await read('/d/a.txt')).toBe('xone two');
});

it('keeps the caret and a chosen encoding when it reverts', async () => {
  const { editor, write } = await opened();
  const seen = [];
  editor.loadBytes = (_bytes, options) => seen.push(options) > 0;
  await editor.loadFile(editor.path, { encoding: 'gbk' });
  await editor.revertFile();
  await write('/b.txt', '');
  await editor.loadFile('/b.txt');
  expect(seen).toEqual([{ encoding: 'gbk' }, { encoding: 'gbk', keepSelection: true }, {}]);
});

it('does not guess the encoding that it has just written', async () => {
  const { editor } = await opened();
  editor.convert({ encoding: 'windows-1251' });
  await editor.saveFile();
  await editor.revertFile();
  expect(editor.format).toEqual({ encoding: 'windows-1251', hasBom: false, lineEnd: '\n' });
});

it('opens no picker for content that cannot be saved', async () => {
  const { app, editor } = await opened();
  app.provide(Finder, { putFile: () => Promise.reject(new Error('It was opened.')) });
  editor.toBytes = () => {
    throw new UserError('It has a picture.');
  };
  await expect(editor.saveFileAs()).rejects.toThrow('could not be saved. It has a picture.');
});

it('never lets two open documents share a file', async () => {
  const { app, editor } = await opened();
  const other = new FileText({ app });
  for (const each of [editor, other]) app.get(OpenDocuments).add(each);
  await expect(other.saveFileAs('/d/a.txt')).rejects.toThrow('open as another document');
  await expect(other.loadFile('/d/a.txt')).rejects.toThrow('open as another document');
  const race = await Promise.allSettled([editor.saveFileAs('/c'), other.saveFileAs('/c')]);
  expect(race.map(({ status }) => status)).toEqual(['fulfilled', 'rejected']);
});
