import fc from 'fast-check';
import { compose } from 'mortise/core';
import { describe, expect, it } from 'vitest';
import { Graph } from '../graph/index.js';
import {
  BoxEditors,
  Keymapped,
  Pasteboard,
  ShapeSnip,
  StandardPasteboard,
  TextEditor,
} from '../index.js';
import { recoverAfterCrash } from '../testing/crash.js';
import { box, contentOf, RichText } from '../testing/drawings.js';
import { testApp } from '../testing/set-up.js';

class Chart extends compose(StandardPasteboard, Graph) {}
class BoxChart extends compose(Pasteboard, Keymapped, Graph) {}

const pick = (list, number) => list[number % list.length];
const rangeIn = (text, a, b) => {
  const from = a % (text.length + 1);
  return { from, to: Math.min(text.length, from + (b % 4)) };
};
const newSnip = (app, number) =>
  pick([() => box(app), () => box(app, 'box'), () => new ShapeSnip()], number)();

const textEdits = [
  (text, a, b) => text.insert(pick(['x', 'two words', '\n', '😀'], b), rangeIn(text, a, b).from),
  (text, a, b) => text.insertSnip(newSnip(text.app, b), { position: rangeIn(text, a, b).from }),
  (text, a, b) => text.insertSnip(newSnip(text.app, a), { position: rangeIn(text, b, a).from }),
  (text, a, b) => text.delete(...Object.values(rangeIn(text, a, b))),
  (text, a, b) => text.changeStyle({ bold: 'toggle' }, rangeIn(text, a, b + 1)),
  (text, a, b) =>
    text.insertSlice(text.getSlice(rangeIn(text, a, b)), { range: rangeIn(text, b, a) }),
  (text, a, b) =>
    text.getSnips()[0] && text.resizeSnip(pick(text.getSnips(), a).snip, { width: b }),
  (text, a, b) => (text.setSelection(rangeIn(text, a, b).from), text.runCommand('transpose-chars')),
];

const boardEdits = [
  (board, a, b) => board.insert(newSnip(board.app, b), { x: a, y: b }),
  (board, a, b) => board.insert(newSnip(board.app, a), { x: b, y: a }),
  (board, a, b, snip) => snip && board.delete([snip]),
  (board, a, b, snip) => snip && board.setBounds([[snip, { x: b / 3, width: a }]]),
  (board, a, b, snip) =>
    snip && board.reorder([snip], pick(['front', 'back', 'forward', 'backward'], b)),
  (board, a, b, snip) => snip?.textKey && snip.update({ [snip.textKey]: 'word '.repeat(b % 20) }),
  (board, a, b, snip) =>
    snip &&
    board.link(
      snip,
      pick(
        board.snips.filter(({ anchors }) => !anchors.length),
        b,
      ),
    ),
  (board, a) => (board.select(board.snips.slice(a % 3, 4)), board.runCommand('duplicate')),
];

const editorsIn = (editor) => [editor, ...editor.nested.flatMap(editorsIn)];

/** Makes edits as one step, each in an editor at any depth. */
function perform(root, edits) {
  root.editSequence(() => {
    for (const [where, what, a, b] of edits) {
      const editor = pick(editorsIn(root), where);
      if (editor instanceof TextEditor) pick(textEdits, what)(editor, a, b);
      else {
        const snips = editor.snips.filter(
          ({ anchors }) => what % boardEdits.length !== 6 || anchors.length === 0,
        );
        pick(boardEdits, what)(editor, a, b, pick(snips, a));
      }
    }
  });
}

const number = fc.noBias(fc.nat(500));
const steps = fc.array(
  fc.array(fc.tuple(number, number, number, number), { minLength: 1, maxLength: 4 }),
  { minLength: 8, maxLength: 20 },
);

describe.each([RichText, Chart])('random edits at any depth of a %o', (Class) => {
  function create() {
    const { app, errors } = testApp();
    app.get(BoxEditors).add('pasteboard', BoxChart);
    return { root: new Class({ app }), errors };
  }

  it('undo and redo exactly, and survive saving and loading', () => {
    let deepest = 0;
    const property = fc.property(steps, (list) => {
      const { root, errors } = create();
      const states = [contentOf(root)];
      for (const edits of list) {
        const { revision } = root;
        perform(root, edits);
        if (root.revision !== revision) states.push(contentOf(root));
      }
      for (const state of states.toReversed()) {
        expect(contentOf(root)).toEqual(state);
        root.undo();
      }
      for (const state of states) {
        expect(contentOf(root)).toEqual(state);
        root.redo();
      }
      const loaded = create().root;
      loaded.loadBytes(root.toBytes({ path: '/a.mtext' }));
      expect([contentOf(loaded), errors]).toEqual([states.at(-1), []]);
      const depthOf = (editor) => (editor.parent ? 1 + depthOf(editor.parent) : 0);
      deepest = Math.max(deepest, ...editorsIn(root).map(depthOf));
      root.markSaved();
    });
    fc.assert(property, { seed: 6, numRuns: 60 });
    expect(deepest).toBeGreaterThan(3);
  });

  it('come back from the recovery journal', async () => {
    const property = fc.asyncProperty(steps, async (list) => {
      const { root, errors } = create();
      root.markSaved(null);
      for (const edits of list) {
        perform(root, edits);
        const [[, , undos, flush]] = edits;
        if (undos % 4 === 0) for (const way of ['undo', 'undo', 'redo']) root[way]();
        if (flush % 3 === 0) await root.autosave();
      }
      await root.autosave();
      class Recovered extends Class {
        constructor(options) {
          super(options);
          options.app.get(BoxEditors).add('pasteboard', BoxChart);
        }
      }
      const { editor, isWhole } = await recoverAfterCrash(root.app, Recovered);
      expect([contentOf(editor), isWhole, errors]).toEqual([contentOf(root), true, []]);
    });
    await fc.assert(property, { seed: 7, numRuns: 40 });
  });
});
