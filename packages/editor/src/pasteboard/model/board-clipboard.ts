import type { Clipping } from 'mortise/core';
import { BoxEditors } from '../../boxes/box-editors.js';
import { EditorSnip } from '../../boxes/editor-snip.js';
import { SNIP_ATTRIBUTE, SNIP_CHARACTER } from '../../boxes/model/snip-runs.js';
import type { Point } from '../../painting/geometry.js';
import { plainSlice, readClippedSlice, type TextSlice } from '../../snips/clipboard/slice.js';
import { readImages } from '../../snips/image-snip.js';
import { createId } from '../../snips/ownership.js';
import { readSnip } from '../../snips/snip-json.js';
import type { Snip } from '../../snips/snip.js';
import { StringSnip } from '../../snips/string-snip.js';
import { TextEditor } from '../../text/model/text-editor.js';
import { copiedWith, insertAround } from './board-copies.js';
import type { Insertion } from './board-edits.js';
import { clipSnips, readClippedSnips } from './clipped-snips.js';
import type { Pasteboard } from './pasteboard.js';

/** A longer text is pasted as a text box. */
const LONGEST_STRING = 1000;
const IMAGE_GAP = 20;

/** Snips as a clipboard holds them. */
export function clippingOf(board: Pasteboard, snips: Iterable<Snip>): Clipping {
  return clipSnips(copiedWith(board, snips).map(({ placement }) => placement));
}

/** Inserts the richest form of a clipping that makes sense on a pasteboard. */
export function insertClipping(
  board: Pasteboard,
  clipping: Clipping,
  at?: Point,
): boolean | Promise<boolean> {
  const { app } = board;
  const slice = readClippedSlice(clipping);
  const snips = slice ? [fromSlice(board, slice)] : readClippedSnips(app, clipping);
  if (snips) return insertAround(board, snips, at);
  if (clipping.images?.length)
    return readImages(clipping.images).then((images) => insertAround(board, inRow(images), at));
  const text = clipping.text.trimEnd();
  return text !== '' && insertAround(board, [fromSlice(board, plainSlice(text))], at);
}

/** Snips side by side. */
export function inRow(snips: readonly Snip[]): Insertion[] {
  let next = 0;
  return snips.map((snip) => {
    const x = next;
    next += snip.measure().width + IMAGE_GAP;
    return { snip, x };
  });
}

function fromSlice({ app }: Pasteboard, slice: TextSlice): Insertion {
  const only =
    slice.text === SNIP_CHARACTER &&
    slice.runs.find(({ attribute }) => attribute === SNIP_ATTRIBUTE);
  if (only) {
    const { snip, width, height } = (only.value ?? {}) as {
      snip?: object;
      width?: unknown;
      height?: unknown;
    };
    const size = typeof width === 'number' && typeof height === 'number' && { width, height };
    return { snip: readSnip(app, { ...snip, id: createId() }), ...size };
  }
  const isShort = slice.runs.length === 0 && slice.text.length <= LONGEST_STRING;
  const editor = isShort ? null : app.get(BoxEditors).create('text');
  if (!(editor instanceof TextEditor)) return { snip: new StringSnip({ text: slice.text }) };
  editor.insertSlice(slice);
  editor.setSelection(0);
  const snip = new EditorSnip({ editor });
  return { snip, ...snip.fit({ width: 420, height: 0 }) };
}
