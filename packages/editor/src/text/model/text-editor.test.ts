import { history, undo } from '@codemirror/commands';
import { EditorState, StateField } from '@codemirror/state';
import { expect, it } from 'vitest';
import { SystemClipboard } from 'mortise/core';
import { StandardText, TextEditor } from 'mortise/editor';

it('inserts in place of the selection, with the caret after, and normalises line ends', () => {
  const editor = new TextEditor({ text: 'one two' });
  editor.setSelection(3, 0);
  editor.insert('1\r\n');
  expect([editor.getText(), editor.getSelection()]).toEqual(['1\n two', { from: 2, to: 2 }]);
});

it('shifts the caret for an insertion at or before it, without calling that a move', () => {
  const editor = new TextEditor({ text: 'abc' });
  let moves = 0;
  editor.afterSelectionChange = () => moves++;
  editor.setSelection(1);
  const carets = [1, 0, 5].map((at) => editor.insert('x', at) && editor.getSelection().from);
  expect([carets, moves]).toEqual([[2, 3, 3], 1]);
});

it.each([
  [(editor) => editor.setSelection(4), '4 to 4 is not a range in a text of length 3.'],
  [(editor) => editor.delete(2, 1), '2 to 1 is not a range'],
  [(editor) => editor.insert('x', 0.5), '0.5 to 0.5 is not a range'],
  [(editor) => editor.getText(NaN), 'NaN to 3 is not a range'],
  [(editor) => editor.insert(null), 'Text must be a string, not null.'],
  [(editor) => editor.readChange({ text: [9, [0, 'x']] }), 'it is for a text of length 9, not 3'],
  [
    (editor) => editor.readChange({ text: [3], paints: [['ink', 0, 1]] }),
    'the attribute "ink" is unknown',
  ],
  [(editor) => editor.readChange(null), 'it is not an object'],
])('refuses bad input %# and loses nothing', (misuse, message) => {
  const editor = new TextEditor({ text: 'abc' });
  expect(() => misuse(editor)).toThrow(message);
  expect([editor.getText(), editor.isModified]).toEqual(['abc', false]);
});

it('takes CodeMirror extensions and keeps them across a load, until they are removed', () => {
  const editor = new TextEditor();
  const remove = editor.addExtension(EditorState.tabSize.of(3));
  editor.loadText('x');
  expect(editor.state.tabSize).toBe(3);
  remove();
  expect(editor.state.tabSize).toBe(4);
});

it('keeps its history whole when an extension throws', () => {
  const editor = new TextEditor();
  const update = (_value, transaction) => transaction.docChanged && JSON.parse('{');
  editor.addExtension(StateField.define({ create: () => null, update }));
  expect(() => editor.insert('a')).toThrow(SyntaxError);
  expect([editor.getText(), editor.isUndoable, editor.isModified]).toEqual(['', false, false]);
});

it("sends a CodeMirror history's undo to the document's own", () => {
  const editor = new TextEditor({ text: 'a\nb' });
  editor.addExtension(history());
  editor.insert('x');
  undo(editor);
  expect([editor.getText(), editor.isModified, editor.isRedoable]).toEqual(['a\nb', false, true]);
});

it('cuts, copies and pastes by command', async () => {
  const editor = new StandardText({ text: 'one two' });
  expect(editor.runCommand('cut')).toBe(false);
  editor.setSelection(0, 4);
  await editor.runCommand('cut');
  editor.setSelection(3);
  await editor.runCommand('paste');
  expect(editor.getText()).toBe('twoone ');
});

it('cuts nothing that did not reach the clipboard', async () => {
  const editor = new StandardText({ text: 'one' });
  editor.app.provide(SystemClipboard, { write: () => Promise.reject(new Error('refused')) });
  editor.runCommand('select-all');
  await expect(editor.runCommand('cut')).rejects.toThrow('refused');
  expect(editor.getText()).toBe('one');
});
