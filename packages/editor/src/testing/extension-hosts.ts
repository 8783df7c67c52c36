import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { EditorState, Prec, StateField, Transaction } from '@codemirror/state';
import { drawSelection, EditorView, keymap } from '@codemirror/view';
import { compose } from 'mortise/core';
import { MultipleCursors, StandardText, TextCanvas } from 'mortise/editor';

const Text = compose(StandardText, MultipleCursors);

function runOf(made) {
  if (made.isUserEvent('delete.backward') || made.isUserEvent('delete.forward')) return 'deleting';
  const isTyping = made.isUserEvent('input.type') && made.newDoc.lines <= made.startState.doc.lines;
  return isTyping ? 'typing' : null;
}

const lastRun = StateField.define({
  create: () => null,
  update: (run, made) =>
    made.docChanged && made.annotation(Transaction.addToHistory) !== false ? runOf(made) : run,
});

/** CodeMirror's history, told to group edits as Mortise does: by their kind, with no clock. */
const clocklessHistory = [
  lastRun,
  history({
    newGroupDelay: 1e9,
    joinToEvent: (made) => runOf(made) !== null && runOf(made) === made.startState.field(lastRun),
  }),
];

function bare(extension, doc) {
  const extensions = [
    extension,
    clocklessHistory,
    drawSelection(),
    EditorState.allowMultipleSelections.of(true),
    Prec.lowest(keymap.of([...defaultKeymap, ...historyKeymap])),
  ];
  const view = new EditorView({ doc, extensions, parent: document.body });
  view.dom.style.height = '120px';
  return { views: [view], remove: () => view.destroy() };
}

function canvases(count) {
  return (extension, text) => {
    const editor = new Text({ text });
    editor.addExtension(extension);
    const all = Array.from({ length: count }, () => new TextCanvas({ editor }));
    for (const canvas of all) document.body.appendChild(canvas).style.height = '120px';
    const remove = () => {
      for (const canvas of all) canvas.remove();
      editor.dispose();
    };
    return { editor, canvases: all, views: all.map(({ view }) => view), remove };
  };
}

/** The ways to show a text with an extension. Each gives its views, and what removes them. */
export const hosts = { bare, 'one canvas': canvases(1), 'two canvases': canvases(2) };

/** `count` of `choices`, the same for each seed. */
export function seeded(seed, count, choices) {
  let state = seed;
  return Array.from({ length: count }, () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return choices[Math.floor((state / 2 ** 32) * choices.length)];
  });
}
