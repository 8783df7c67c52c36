import {
  canRedoSelection,
  canUndoSelection,
  history,
  historyField,
  invertedEffects,
  isolateHistory,
  redo,
  redoDepth,
  redoSelection,
  undo,
  undoDepth,
  undoSelection,
} from '@codemirror/commands';
import { Annotation, EditorState, StateEffect, StateField, Transaction } from '@codemirror/state';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { StandardText, TextEditor } from '../../index.js';
import { box, RichText } from '../../testing/drawings.js';
import { marks, setMark } from '../../testing/marks.js';
import { shown, type } from '../../testing/set-up.js';

const unrecorded = Transaction.addToHistory.of(false);

function textWith(extension, text = '', Class = TextEditor) {
  const editor = new Class({ text });
  editor.addExtension(extension);
  return editor;
}

function bareState(extensions, doc) {
  const bare = {
    state: EditorState.create({ doc, extensions }),
    dispatch: (transaction) => (bare.state = transaction.state),
  };
  return bare;
}

function undoAll(editor) {
  const texts = [];
  while (editor.undo()) texts.push(editor.getText());
  return texts;
}

describe.each([
  ['without', []],
  ['with', history()],
])("CodeMirror's history commands, %s history()", (_, extension) => {
  it("walk the document's history, and say when it has ended", () => {
    const editor = textWith(extension);
    const now = () => [editor.getText(), undoDepth(editor.state), redoDepth(editor.state)];
    editor.insert('a');
    editor.insert('b');
    expect([redo(editor), now()]).toEqual([false, ['ab', 2, 0]]);
    expect([undo(editor), now()]).toEqual([true, ['a', 1, 1]]);
    editor.undo();
    expect([undo(editor), now(), editor.isModified]).toEqual([false, ['', 0, 2], false]);
    expect([redo(editor), redo(editor), now()]).toEqual([true, true, ['ab', 2, 0]]);
    expect(editor.state.toJSON({ history: historyField }).doc).toBe('ab');
  });

  it('take back selections, and then the edit', () => {
    const editor = textWith(extension);
    editor.insert('abc');
    for (const anchor of [1, 2]) editor.dispatch({ selection: { anchor } });
    const commands = [undoSelection, undoSelection, redoSelection, undoSelection, undoSelection];
    const seen = commands.map((command) => command(editor) && shown(editor));
    expect(seen).toEqual(['a‸bc', 'abc‸', 'a‸bc', 'abc‸', '‸']);
  });

  it.each([0, 2])('say whether there is a selection to take back, after %i edits', (count) => {
    const editor = textWith(extension, 'abc');
    const can = () => [canUndoSelection(editor.state), canRedoSelection(editor.state)];
    for (let made = 0; made < count; made++) editor.insert('x');
    expect(can()).toEqual([false, false]);
    editor.dispatch({ selection: { anchor: 1 } });
    expect([can(), undoDepth(editor.state)]).toEqual([[true, false], count]);
    undoSelection(editor);
    expect(can()).toEqual([false, true]);
  });
});

it('undoes the whole document from a box', () => {
  const root = new RichText();
  const snip = box(root.app, 'inner');
  root.insertSnip(snip);
  root.insert('outer');
  expect([undo(snip.editor), root.getText()]).toEqual([true, '\uFFFC']);
});

it('agrees with a bare state through any edits, effects, unrecorded edits, undos and redos', () => {
  const number = fc.noBias(fc.nat(99));
  const actions = fc.array(fc.tuple(number, number, number), { minLength: 30, maxLength: 60 });
  const property = fc.property(actions, (list) => {
    const doc = 'The quick brown fox';
    const ours = textWith(marks, doc);
    const bare = bareState([marks, history({ joinToEvent: () => false })], doc);
    let hasRedone = false;
    for (const [what, a, b] of list) {
      const from = a % (bare.state.doc.length + 1);
      const to = Math.min(bare.state.doc.length, from + (b % 4));
      const changes = { from, to, insert: 'xyz'.slice(a % 4) };
      const send = (spec) => (target) => void target.dispatch(target.state.update(spec));
      const actions = [
        (target) => {
          send({ selection: { anchor: to } })(target);
          send({ changes, selection: { anchor: from + changes.insert.length } })(target);
        },
        send({ changes, annotations: unrecorded }),
        send({ effects: setMark.of({ id: b % 3, at: from }) }),
        send({ effects: setMark.of({ id: b % 3, at: from }), annotations: unrecorded }),
        undo,
        undo,
        redo,
      ];
      const act = actions[what % actions.length];
      // CodeMirror only estimates the caret of a step that it has redone.
      hasRedone ||= act === redo;
      const [ourView, bareView] = [ours, bare].map((target) => {
        const result = act(target);
        const { doc, selection } = target.state;
        // CodeMirror learns where a step left the caret only from a later selection.
        target.dispatch(target.state.update({ selection }));
        return [
          result,
          doc.toString(),
          hasRedone || selection.main.head,
          target.state.field(marks),
        ];
      });
      expect(ourView).toEqual(bareView);
    }
  });
  fc.assert(property, { seed: 15, numRuns: 200, endOnFailure: true });
});

describe('an effect with an inverse', () => {
  it('is a step of its own that is no edit, even in a locked text', () => {
    const editor = textWith(marks, 'abc');
    const heard = [];
    editor.edited.listen((edit) => heard.push(edit));
    const unlock = editor.lock();
    expect(editor.dispatch({ effects: setMark.of({ id: 'a', at: 1 }) })).toBe(true);
    unlock();
    const now = () => [editor.state.field(marks), editor.isModified, heard];
    expect(now()).toEqual([{ a: 1 }, false, []]);
    expect([editor.undo(), now()]).toEqual([true, [{}, false, []]]);
    expect([editor.redo(), now()]).toEqual([true, [{ a: 1 }, false, []]]);
  });

  it('comes back with the text that was deleted, at its place among later edits', () => {
    const keep = invertedEffects.of(({ docChanged, startState }) =>
      Object.entries(docChanged ? startState.field(marks) : {}).map(([id, at]) =>
        setMark.of({ id, at }),
      ),
    );
    const editor = textWith([marks, keep], 'abcdef');
    editor.dispatch({ effects: setMark.of({ id: 'e', at: 4 }) });
    editor.delete(1, 6);
    editor.dispatch({ changes: { from: 0, insert: '>>' }, annotations: unrecorded });
    editor.undo();
    expect([editor.getText(), editor.state.field(marks)]).toEqual(['>>abcdef', { e: 6 }]);
  });
});

it('tells extensions that a transaction undoes or redoes', () => {
  const events = StateField.define({
    create: () => [],
    update: (all, made) =>
      made.docChanged ? [...all, made.annotation(Transaction.userEvent)] : all,
  });
  const editor = textWith(events);
  type(editor, 'a');
  editor.undo();
  editor.redo();
  expect(editor.state.field(events)).toEqual(['input.type', 'undo', 'redo']);
});

it.each([
  ['before', ['a', '']],
  ['after', ['ab', '']],
  ['full', ['ab', 'a', '']],
])('isolates a transaction %s', (side, texts) => {
  const editor = new TextEditor();
  type(editor, 'a');
  const annotations = isolateHistory.of(side);
  editor.dispatch({ ...editor.state.replaceSelection('b'), userEvent: 'input.type', annotations });
  type(editor, 'c');
  expect(undoAll(editor)).toEqual(texts);
});

it('goes on with a run of typing when a program puts the caret where it is', () => {
  const editor = new TextEditor();
  editor.edited.listen(() => editor.setSelection(editor.length));
  type(editor, 'abc');
  expect(undoAll(editor)).toEqual(['']);
});

it('keeps annotations, and doubles no effect, when a hook moves the caret under a transaction', () => {
  const [note, extra] = [Annotation.define(), StateEffect.define()];
  const last = StateField.define({
    create: () => null,
    update: (_, made) => [made.annotation(note), made.effects.length],
  });
  class Moving extends TextEditor {
    onInsert() {
      this.setSelection(1);
    }
  }
  const extender = EditorState.transactionExtender.of(() => ({ effects: extra.of(null) }));
  const editor = textWith([last, extender], 'ab', Moving);
  editor.dispatch({ changes: { from: 0, insert: 'x' }, annotations: note.of('kept') });
  expect([shown(editor), editor.state.field(last)]).toEqual(['xa‸b', ['kept', 1]]);
});

it("refuses the user's edits, but not a program's, where an extension makes the text read-only", () => {
  const editor = textWith(EditorState.readOnly.of(true), 'ab', StandardText);
  editor.insert('x');
  type(editor, 'y');
  const done = ['delete-previous-character', 'undo'].map((name) => editor.runCommand(name));
  expect([done, editor.getText()]).toEqual([[false, false], 'xab']);
  expect([editor.undo(), editor.getText()]).toEqual([true, 'ab']);
});

it('takes an appended extension, but no configuration that would replace its own', () => {
  const editor = new TextEditor({ text: 'a\r\nb' });
  const { state } = editor;
  expect(() => editor.dispatch({ effects: StateEffect.reconfigure.of([]) })).toThrow(/Compartment/);
  expect(editor.state).toBe(state);
  editor.dispatch({ effects: StateEffect.appendConfig.of(marks) });
  expect(editor.state.field(marks)).toEqual({});
});

it("gets its formatting back after the picker's plain save, though an extension has added a step", async () => {
  const editor = textWith(marks, 'abc', RichText);
  editor.app.errorReported.listen(() => {});
  editor.changeStyle({ bold: true }, { from: 0, to: 2 });
  const file = { path: '/a.txt', isPicked: true, succeeded: true };
  await editor.confirmFormat(file);
  await editor.onSaveFile(file);
  editor.dispatch({ effects: setMark.of({ id: 'a', at: 1 }) });
  editor.afterSaveFile(file);
  expect(editor.hasRichContent).toBe(true);
});
