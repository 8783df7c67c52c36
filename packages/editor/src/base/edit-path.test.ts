import { describe, expect, it } from 'vitest';
import { compose, defineMixin } from 'mortise/core';
import { TextEditor } from 'mortise/editor';
import { testApp } from '../testing/set-up.js';

describe('hooks', () => {
  class Logging extends TextEditor {
    log = [];
  }
  for (const hook of [
    'canInsert',
    'onInsert',
    'afterInsert',
    'canDelete',
    'onDelete',
    'afterDelete',
  ]) {
    Logging.prototype[hook] = function ({ from, to, text, origin }) {
      this.log.push(`${hook} ${from}-${to} ${text} ${origin} [${this.getText()}]`);
      return true;
    };
  }

  it('runs can, on, the change and after, for an edit and for its undoing', () => {
    const editor = new Logging({ text: 'abc' });
    editor.replace(1, 2, 'XY');
    expect(editor.log.splice(0)).toEqual([
      'canDelete 1-2 b program [abc]',
      'canInsert 1-3 XY program [abc]',
      'onDelete 1-2 b program [abc]',
      'onInsert 1-3 XY program [abc]',
      'afterDelete 1-2 b program [aXYc]',
      'afterInsert 1-3 XY program [aXYc]',
    ]);
    editor.undo();
    expect(editor.log).toHaveLength(6);
    expect(editor.log.at(-1)).toBe('afterInsert 1-2 b undo [abc]');
  });

  it('gives positions in the text as it is when each hook runs', () => {
    const editor = new Logging({ text: 'ab' });
    editor.dispatch({
      changes: [
        { from: 0, insert: 'XX' },
        { from: 2, insert: 'Y' },
      ],
    });
    expect(editor.log).toContain('canInsert 2-3 Y program [ab]');
    expect(editor.log).toContain('afterInsert 4-5 Y program [XXabY]');
  });

  it("does not let one mixin's yes hide another's no", () => {
    const refusing = (id, letter) =>
      defineMixin(
        { id, requires: [TextEditor] },
        (Base) =>
          class extends Base {
            canInsert({ text }) {
              return text !== letter;
            }
          },
      );
    const editor = new (compose(TextEditor, refusing('no-a', 'a'), refusing('no-b', 'b')))();
    expect([...'abc'].map((letter) => editor.insert(letter))).toEqual([false, false, true]);
    expect(editor.getText()).toBe('c');
  });

  it("puts an after-hook's edits in the same step, and does not repeat them on redo", () => {
    const editor = new TextEditor();
    editor.afterInsert = ({ text, to }) => text === '(' && editor.insert(')', to);
    editor.insert('(');
    editor.undo();
    expect([editor.getText(), editor.isUndoable]).toEqual(['', false]);
    editor.redo();
    expect(editor.getText()).toBe('()');
  });

  it('refuses an edit from a can-hook, but lets it move the caret', () => {
    const editor = new TextEditor({ text: 'abc' });
    editor.canInsert = () => editor.insert('x');
    expect(() => editor.insert('y')).toThrow('must not edit');
    editor.canInsert = () => editor.setSelection(1);
    editor.insert('y');
    expect(editor.getText()).toBe('yabc');
  });

  it('reports a failing on- or after-hook, and completes the edit', () => {
    const { app, errors } = testApp();
    const editor = new TextEditor({ app });
    editor.onInsert = editor.afterInsert = () => {
      throw new Error('broken');
    };
    expect(editor.insert('a')).toBe(true);
    expect([editor.getText(), errors.length, editor.undo()]).toEqual(['a', 2, true]);
  });

  it('undoes a step whole or not at all', () => {
    const editor = new TextEditor();
    editor.editSequence(() => ['keep', 'go'].forEach((word) => editor.insert(word)));
    editor.canDelete = ({ text }) => text !== 'keep';
    expect(editor.undo()).toBe(false);
    expect([editor.getText(), editor.getSelection().from]).toEqual(['keepgo', 6]);
    delete editor.canDelete;
    editor.undo();
    expect([editor.getText(), editor.isModified]).toEqual(['', false]);
  });
});

describe('the stream of edits', () => {
  it('reaches every listener in order, even when one of them edits', () => {
    const editor = new TextEditor();
    const mirror = new TextEditor();
    editor.edited.listen(() => editor.length < 3 && editor.insert(String(editor.length)));
    editor.edited.listen(({ change }) => mirror.applyChange(mirror.readChange(change.toJSON())));
    editor.insert('a');
    expect([editor.getText(), mirror.getText()]).toEqual(['a12', 'a12']);
  });
});

describe('edit sequences', () => {
  it('nest into one undo step and one update', () => {
    const editor = new TextEditor();
    const log = [];
    editor.updated.listen(() => log.push('updated'));
    editor.onEditSequence = () => log.push('on');
    editor.afterEditSequence = () => log.push('after');
    editor.editSequence(() => {
      editor.insert('a');
      editor.editSequence(() => editor.insert('b'));
      expect([editor.isInEditSequence, editor.undo()]).toEqual([true, false]);
    });
    expect(log).toEqual(['on', 'updated', 'after']);
    editor.undo();
    expect(editor.getText()).toBe('');
  });

  it('run callbacks afterwards, only the last of a tag', () => {
    const editor = new TextEditor();
    const log = [];
    editor.runAfterEditSequence(() => log.push('now'));
    editor.editSequence(() => {
      editor.runAfterEditSequence(() => log.push('dropped'), 'tag');
      editor.runAfterEditSequence(() => log.push('tagged'), 'tag');
      editor.runAfterEditSequence(() => log.push('plain'));
      log.push('inside');
    });
    expect(log).toEqual(['now', 'inside', 'tagged', 'plain']);
  });

  it('end when their work throws, and cannot be ended twice', () => {
    const editor = new TextEditor();
    expect(() => editor.editSequence(() => editor.insert('a', 5))).toThrow(RangeError);
    expect(() => editor.endEditSequence()).toThrow('without a matching beginEditSequence');
  });

  it('clear the history when the outermost is not undoable', () => {
    const editor = new TextEditor();
    editor.editSequence(() => editor.editSequence(() => editor.insert('a'), { isUndoable: false }));
    expect(editor.isUndoable).toBe(true);
    editor.editSequence(() => editor.insert('b'), { isUndoable: false });
    expect([editor.isUndoable, editor.isModified]).toEqual([false, true]);
  });
});

describe('locks', () => {
  it('stop every kind of edit until all are removed', () => {
    const editor = new TextEditor();
    editor.insert('a');
    const unlocks = [editor.lock(), editor.lock()];
    unlocks[0]();
    unlocks[0]();
    const attempts = [
      editor.insert('b'),
      editor.delete(0, 1),
      editor.undo(),
      editor.loadText('c'),
      editor.dispatch({ changes: { from: 0, to: 1 } }),
    ];
    expect(attempts).not.toContain(true);
    expect([editor.getText(), editor.state.readOnly]).toEqual(['a', true]);
    unlocks[1]();
    expect([editor.insert('b'), editor.state.readOnly]).toEqual([true, false]);
  });
});

describe('nested editors', () => {
  function setUp() {
    const [outer, inner, innermost] = [1, 2, 3].map(() => new TextEditor());
    outer.nest(inner, 'a');
    inner.nest(innermost, 'b');
    return { outer, inner, innermost };
  }

  it('share one history, one modified flag and one stream', () => {
    const { outer, innermost } = setUp();
    const sources = [];
    outer.edited.listen(({ editor }) => sources.push(editor));
    innermost.insert('deep');
    expect(outer.isModified).toBe(true);
    outer.insert('top');
    expect(sources.map((editor) => editor.getText())).toEqual(['deep', 'top']);
    innermost.undo();
    expect([outer.getText(), innermost.getText()]).toEqual(['', 'deep']);
    outer.undo();
    expect([innermost.getText(), outer.isModified]).toEqual(['', false]);
  });

  it('join the sequence and the lock of the editor around them', () => {
    const { outer, inner, innermost } = setUp();
    outer.editSequence(() => [inner, innermost].forEach((editor) => editor.insert('x')));
    outer.undo();
    outer.lock();
    expect([inner.getText(), innermost.insert('y'), innermost.state.readOnly]).toEqual([
      '',
      false,
      true,
    ]);
  });

  it('refuse a cycle and a second parent', () => {
    const { outer, inner, innermost } = setUp();
    expect(() => innermost.nest(outer, 'c')).toThrow('cannot be nested inside itself');
    expect(() => new TextEditor().nest(inner, 'a')).toThrow('already nested');
  });
});
