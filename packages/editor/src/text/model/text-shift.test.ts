import { Transaction } from '@codemirror/state';
import { describe, expect, it } from 'vitest';
import { StandardText, TextEditor } from '../../index.js';
import { recoverAfterCrash } from '../../testing/crash.js';
import { boardWith, box, contentOf, RichText } from '../../testing/drawings.js';
import { marked, shown, testApp, type } from '../../testing/set-up.js';

const unrecorded = (editor, from, to, insert) =>
  editor.dispatch({
    changes: { from, to, insert },
    annotations: Transaction.addToHistory.of(false),
  });

describe('an edit that is not added to the history', () => {
  it('stays through undo and redo, which keep to their own text and caret', () => {
    const editor = marked(TextEditor, 'one ‸');
    type(editor, 'tw');
    unrecorded(editor, 0, 0, '> ');
    type(editor, 'o');
    unrecorded(editor, 7, 7, '!');
    expect([editor.undo(), shown(editor), editor.isUndoable]).toEqual([true, '> one ‸!', false]);
    unrecorded(editor, 0, 2, '');
    expect([editor.redo(), shown(editor)]).toEqual([true, 'one t!wo‸']);
  });

  it('marks the text modified, wherever the history then goes', () => {
    const editor = new TextEditor({ text: 'a' });
    editor.insert('b');
    unrecorded(editor, 0, 0, 'c');
    editor.undo();
    expect([editor.getText(), editor.isModified]).toEqual(['ca', true]);
    editor.markSaved();
    const flags = ['redo', 'undo'].map((direction) => editor[direction]() && editor.isModified);
    expect(flags).toEqual([true, false]);
  });

  it('is journalled', async () => {
    const editor = new StandardText({ app: testApp().app });
    editor.insert('mine');
    await editor.autosave();
    unrecorded(editor, 0, 0, 'theirs ');
    editor.undo();
    await editor.autosave();
    expect((await recoverAfterCrash(editor.app, StandardText)).editor.getText()).toBe('theirs ');
  });

  it('does away with a step that it has emptied', () => {
    const editor = new TextEditor();
    editor.insert('a');
    editor.insert('b');
    unrecorded(editor, 1, 2, '');
    expect([editor.undo(), editor.getText(), editor.isUndoable]).toEqual([true, '', false]);
  });

  it("takes a hook's answer to it out of the history too", () => {
    class Shouting extends TextEditor {
      afterInsert({ text, to }) {
        if (text === 'hi') this.insert('!', to);
      }
    }
    const editor = new Shouting();
    unrecorded(editor, 0, 0, 'hi');
    expect([editor.getText(), editor.isUndoable]).toEqual(['hi!', false]);
  });

  it('stays when the sequence around it is undone', () => {
    const editor = new TextEditor();
    editor.editSequence(() => {
      editor.insert('a');
      unrecorded(editor, 0, 0, 'X');
      editor.insert('b');
    });
    expect([editor.undo(), editor.getText(), editor.isUndoable]).toEqual([true, 'X', false]);
  });

  it('is refused by a lock', () => {
    const editor = new TextEditor();
    editor.lock();
    expect([unrecorded(editor, 0, 0, 'a'), editor.getText()]).toEqual([false, '']);
  });

  it('ends the history at a step made in a box that it has deleted', () => {
    const root = new RichText();
    root.insert('a');
    const snip = box(root.app, 'in');
    root.insertSnip(snip);
    snip.editor.insert('side');
    unrecorded(root, 1, 2, 'B');
    root.insert('c');
    root.undo();
    expect(() => root.undo()).toThrow('The history ends here');
    expect([root.isUndoable, root.getText(), root.redo()]).toEqual([false, 'aB', true]);
  });

  it('is in a box that redo brings back after a crash', async () => {
    const [board] = boardWith();
    const snip = box(board.app, 'mine');
    board.insert(snip, { x: 0, y: 0 });
    await board.autosave();
    unrecorded(snip.editor, 0, 0, 'theirs ');
    while (board.undo());
    board.redo();
    await board.autosave();
    const { editor } = await recoverAfterCrash(board.app, board.constructor);
    expect([editor.snips[0].editor.getText(), contentOf(editor)]).toEqual([
      'theirs mine',
      contentOf(board),
    ]);
  });
});

it('makes a change of style no larger by undoing and redoing it', () => {
  const editor = new RichText({ text: 'abcdef' });
  editor.changeStyle({ italic: true }, { from: 2, to: 3 });
  editor.changeStyle({ bold: true }, { from: 0, to: 6 });
  const sizes = [];
  editor.edited.listen(({ change }) => sizes.push(JSON.stringify(change).length));
  for (let round = 0; round < 6; round++) for (const way of ['undo', 'redo']) editor[way]();
  expect(sizes.slice(-2)).toEqual(sizes.slice(0, 2));
});
