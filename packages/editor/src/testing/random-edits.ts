import fc from 'fast-check';
import { compose } from 'mortise/core';
import { Graph } from '../graph.js';
import { Keymapped, Pasteboard, ShapeSnip, StandardPasteboard, TextEditor } from '../index.js';
import { box } from './drawings.js';

export class Chart extends compose(StandardPasteboard, Graph) {}
export class BoxChart extends compose(Pasteboard, Keymapped, Graph) {}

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

export const editorsIn = (editor) => [editor, ...editor.nested.flatMap(editorsIn)];

/** Makes edits as one step, each in an editor at any depth. */
export function perform(root, edits) {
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
export const steps = fc.array(
  fc.array(fc.tuple(number, number, number, number), { minLength: 1, maxLength: 4 }),
  { minLength: 8, maxLength: 20 },
);
