import type { CommandTable } from 'mortise/core';
import { around, centerOf, clamp, type Rect } from '../../painting/geometry.js';
import { toPosed, toUpright } from '../../painting/pose.js';
import type { Snip } from '../../snips/snip.js';
import { revising } from '../model/board-edits.js';
import { chosen } from '../model/commands/command-parts.js';
import { isSelectionHeld, type Grip } from '../model/features.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { shownAt, tidied } from '../model/tools/move-gesture.js';
import { OUTLINE_GAP } from '../model/tools/resize-gesture.js';
import type { Gesture, Pointer } from '../model/tools/tool.js';
import { restyle, richValueOf } from './enriching.js';
import { FreeTextSnip, WIDEST_TEXT } from './free-text-snip.js';

/** How much a key widens or narrows a text. */
const STEP = 10;

/** A width that holds at least a letter. */
export function textWidthNear(width: number, { data }: Snip): number {
  return Math.round(clamp(width, Number(data.fontSize), WIDEST_TEXT));
}

/** The grips at the sides of a selected free text, which give it a width to wrap at. */
export function widthGrips(board: Pasteboard, zoom: number): Grip[] {
  const { selection, index } = board.content;
  const [snip] = selection;
  if (selection.size !== 1 || !(snip instanceof FreeTextSnip)) return [];
  const { place } = index.get(snip);
  const { x, y } = centerOf(place);
  return [-1, 1].map((side) => ({
    ...toPosed({ x: x + side * (place.width / 2 + OUTLINE_GAP / zoom), y }, place),
    look: 'square',
    cursor: 'ew-resize',
    begin: (start) => widthGesture(board, snip, { start, side }),
  }));
}

function widthGesture(
  board: Pasteboard,
  snip: Snip,
  { start, side }: { readonly start: Pointer; readonly side: number },
): Gesture {
  const { place } = board.content.index.get(snip);
  const plan = (pointer: Pointer): { draft: Snip; rect: Rect } => {
    const pull = side * (toUpright(pointer, place).x - toUpright(start, place).x);
    const draft = snip.copy();
    draft.update({ wrapWidth: textWidthNear(place.width + pull, snip) });
    const size = draft.measure();
    const x = place.x + (side < 0 ? place.width - size.width : 0);
    const middle = toPosed(centerOf({ x, y: place.y, ...size }), place);
    return { draft, rect: tidied(around(middle, size)) };
  };
  return {
    preview(pointer) {
      const { draft, rect } = plan(pointer);
      const shows = shownAt(board, new Map([[snip, rect]]));
      return {
        hides: [snip],
        shows: shows.map((each) => (each.snip === snip ? { ...each, snip: draft } : each)),
      };
    },
    finish(pointer) {
      const { rect } = plan(pointer);
      const revision = { ...rect, data: { wrapWidth: rect.width } };
      board.make(revising(board.content.rawIndex, [[snip, revision]]));
    },
  };
}

const isText = (board: Pasteboard, snip: Snip): boolean =>
  richValueOf(board, snip, 'wrapWidth') !== undefined;

function hasOnlyTexts(board: Pasteboard): boolean {
  for (const snip of board.content.selection) if (!isText(board, snip)) return false;
  return board.content.selection.size > 0 && !isSelectionHeld(board);
}

const areWrapped = (board: Pasteboard): boolean =>
  hasOnlyTexts(board) && board.selection.every(({ data }) => Boolean(data.wrapWidth));

/** The commands that give the selected texts a width, or take it away. */
export function widthCommands(): CommandTable<Pasteboard> {
  const widths = (board: Pasteboard, by: number): [Snip, { wrapWidth: number }][] =>
    board.selection.map((snip) => [
      snip,
      { wrapWidth: textWidthNear(board.getBounds(snip).width + by, snip) },
    ]);
  return {
    'toggle-fixed-width': {
      label: 'Fixed Width',
      isEnabled: hasOnlyTexts,
      isChecked: areWrapped,
      run: (board) =>
        restyle(
          board,
          areWrapped(board)
            ? board.selection.map((snip) => [snip, { wrapWidth: 0 }])
            : widths(board, 0),
        ),
    },
    'stretch-text': {
      label: 'Stretch Text',
      isEnabled: hasOnlyTexts,
      run: (board, direction) =>
        restyle(board, widths(board, chosen({ left: -STEP, right: STEP }, direction)), {
          run: 'stretching',
        }),
    },
  };
}
