import type { Clipping } from 'mortise/core';
import type { Point } from '../../painting/geometry.js';
import { readImages } from '../../snips/image-snip.js';
import { pasteAsSnip } from '../../snips/kinds.js';
import type { Snip } from '../../snips/snip.js';
import { insertAround, placementsToCopy } from './board-copies.js';
import type { Insertion } from './board-edits.js';
import { clipSnips, readClippedSnips } from './clipped-snips.js';
import type { Pasteboard } from './pasteboard.js';

const IMAGE_GAP = 20;

/** Snips as a clipboard holds them. */
export function clippingOf(board: Pasteboard, snips: Iterable<Snip>): Clipping {
  return clipSnips(placementsToCopy(board, snips));
}

/** Inserts the richest form of a clipping that makes sense on a pasteboard. */
export function insertClipping(
  board: Pasteboard,
  clipping: Clipping,
  at?: Point,
): boolean | Promise<boolean> {
  const snips = readClippedSnips(board.app, clipping);
  if (snips) return insertAround(board, snips, at);
  const pasted = pasteAsSnip(board, clipping);
  if (pasted) {
    const width = pasted.width === 'fill' ? undefined : pasted.width;
    return insertAround(board, [{ ...pasted, width }], at);
  }
  const { images = [] } = clipping;
  return (
    images.length > 0 && readImages(images).then((read) => insertAround(board, inRow(read), at))
  );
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
