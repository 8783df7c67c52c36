import fc from 'fast-check';
import { expect, it } from 'vitest';
import { TextEditor } from 'mortise/editor';
import { type } from '../testing/set-up.js';

function undoAll(editor) {
  const texts = [];
  while (editor.undo()) texts.push(editor.getText());
  return texts;
}

it('undoes typing together up to a line break, a caret move or a save', () => {
  const editor = new TextEditor();
  type(editor, 'ab\ncd');
  editor.setSelection(0);
  type(editor, 'ef');
  editor.markSaved();
  type(editor, 'gh');
  expect(undoAll(editor)).toEqual(['efab\ncd', 'ab\ncd', 'ab\n', 'ab', '']);
});

it('restores the selection on undo and on redo', () => {
  const editor = new TextEditor({ text: 'one two' });
  editor.setSelection(4, 7);
  editor.insert('2');
  editor.setSelection(0);
  editor.undo();
  expect(editor.getSelection()).toEqual({ from: 4, to: 7 });
  editor.redo();
  expect(editor.getSelection()).toEqual({ from: 5, to: 5 });
});

it('is unmodified at the saved revision and nowhere else', () => {
  const editor = new TextEditor();
  editor.insert('a');
  editor.markSaved();
  const flags = [
    () => editor.insert('b'),
    () => editor.undo(),
    () => editor.undo(),
    () => editor.redo(),
  ].map((act) => act() && editor.isModified);
  expect(flags).toEqual([true, false, true, false]);
  editor.undo();
  editor.insert('z');
  expect([editor.isModified, editor.isRedoable]).toEqual([true, false]);
});

it('does not let undo bring back the text from before a load', () => {
  const editor = new TextEditor();
  editor.insert('old');
  editor.loadText('new');
  expect([editor.undo(), editor.getText(), editor.isModified]).toEqual([false, 'new', false]);
});

const colour = { name: 'colour', toJSON: (value) => value, fromJSON: (json) => json };

function colouredText() {
  const editor = new TextEditor({ text: 'start\ntext' });
  editor.addAttribute(colour);
  return editor;
}

/** One entry for each position: its character and its colour. */
function cells(editor) {
  const result = editor.getText().split('');
  for (const { from, to, value } of editor.getAttributeRuns(colour)) {
    for (let at = from; at < to; at++) result[at] += value;
  }
  return result;
}

const actions = fc.record({
  kind: fc.constantFrom('replace', 'replace', 'paint', 'paint', 'type', 'undo', 'redo', 'both'),
  ends: fc.tuple(fc.nat(), fc.nat()),
  text: fc.string({ unit: fc.constantFrom('a', 'b', '\n'), maxLength: 5 }),
  value: fc.constantFrom('R', 'G', null),
});

/** Performs an action, and returns the cells that it should give if they are simple to tell. */
function perform(editor, { kind, ends, text, value }) {
  const before = cells(editor);
  const [from, to] = ends.map((end) => end % (editor.length + 1)).sort((a, b) => a - b);
  if (kind === 'replace') {
    editor.replace(from, to, text);
    return before.toSpliced(from, to - from, ...text);
  }
  if (kind === 'paint') {
    editor.setAttribute(colour, { from, to }, value);
    return before.map((cell, at) => (at >= from && at < to ? cell[0] + (value ?? '') : cell));
  }
  if (kind === 'type') type(editor, text);
  else if (kind === 'both') {
    editor.editSequence(() => {
      editor.replace(from, to, text);
      editor.setAttribute(colour, { from: 0, to: from + text.length }, value);
    });
  } else editor[kind]();
  return cells(editor);
}

it('undoes any run of edits to its start, redoes it to its end, and replays it from JSON', () => {
  const check = fc.property(fc.array(actions, { maxLength: 40, size: 'max' }), (script) => {
    const [editor, mirror] = [colouredText(), colouredText()];
    const start = cells(editor);
    const seen = new Map([[editor.revision, start]]);
    const journal = [];
    editor.edited.listen(({ change }) => journal.push(JSON.stringify(change)));
    for (const action of script) {
      const expected = perform(editor, action);
      expect(cells(editor)).toEqual(expected);
      expect(expected).toEqual(seen.get(editor.revision) ?? expected);
      seen.set(editor.revision, expected);
    }
    const end = cells(editor);
    const steps = undoAll(editor).length;
    expect([cells(editor), editor.isModified]).toEqual([start, false]);
    for (let step = 0; step < steps; step++) editor.redo();
    expect(cells(editor)).toEqual(end);
    for (const json of journal) mirror.applyChange(mirror.readChange(JSON.parse(json)));
    expect(cells(mirror)).toEqual(end);
  });
  fc.assert(check, { seed: 3, numRuns: 150 });
});
