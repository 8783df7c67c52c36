import { isRecord } from 'mortise/core';
import { isTurned } from '../painting/pose.js';
import { insertAround } from '../pasteboard/model/board-copies.js';
import { homeCamera, toBoardRect } from '../pasteboard/model/camera.js';
import { readClippedSnips } from '../pasteboard/model/clipped-snips.js';
import { Pasteboard } from '../pasteboard/model/pasteboard.js';
import type { Placement } from '../pasteboard/model/placement.js';
import { createDeferredCanvas } from '../pasteboard/view/deferred-canvas.js';
import type { EditorKind } from '../snips/editor-kind.js';
import { Kinds } from '../snips/kinds.js';
import { paintSnips } from '../snips/paint-snips.js';
import { isFramed } from '../snips/placing.js';
import { isBareText } from '../snips/labelled.js';

/** A pasteboard inside another editor. */
export const pasteboardKind: EditorKind<Pasteboard> = {
  label: 'Pasteboard box',
  usualSize: { width: 400, height: 260 },
  isFlowing: false,
  includes: (editor) => editor instanceof Pasteboard,
  measure: (board) => board.getMinimumSize(),
  paint(painter, board, rect) {
    board.content.offerRoom(rect);
    const home = homeCamera(board.bounds, rect);
    const visible = toBoardRect(home, { ...rect, x: 0, y: 0 });
    const camera = { x: rect.x + home.x, y: rect.y + home.y, zoom: home.zoom };
    painter.clip(rect, () => paintSnips(painter, board.content.index.search(visible)), camera);
  },
  describe: ({ app: { translate }, label, snipCount }) =>
    snipCount === 1 ? translate`${label} with 1 item` : translate`${label} with ${snipCount} items`,
  toText: (board) => board.snips.flatMap((snip) => snip.toText() || []).join('\n'),
  createCanvas: createDeferredCanvas,
  paste(app, clipping) {
    if (!isRecord(clipping.data) || !('snips' in clipping.data)) return null;
    const kinds = app.get(Kinds);
    // It is made first because its mixins register kinds, such as edges, that the clipping may have.
    const board = kinds.createEditor('pasteboard');
    const placements = readClippedSnips(app, clipping) ?? [];
    const [first, second] = placements;
    // A lone string does better as the clipping's plain text.
    if (!first || (!second && isBareText(first.snip))) return null;
    if (!second && !needsBoard(first)) return first;
    // Several snips keep their arrangement in a box.
    if (!(board instanceof Pasteboard)) return null;
    if (!insertAround(board, placements, undefined, { origin: 'user' })) return null;
    board.select([]);
    const height = Math.min(480, Math.ceil((board.bounds?.height ?? 0) * 1.25) + 8);
    return { snip: kinds.createBox(board), width: 'fill', height };
  },
};

/** Whether a snip would lose something in a text, which knows no traits. */
function needsBoard({ snip, traits }: Placement): boolean {
  const { isExpanded, link, target } = traits ?? {};
  return Boolean(isExpanded ?? link ?? target) || isTurned(traits) || isFramed(snip);
}
