import type { Command, CommandTable } from 'mortise/core';
import { Preferences } from 'mortise/prefs';
import type { Point, Rect } from '../../../painting/geometry.js';
import type { Snip } from '../../../snips/snip.js';
import type { Depth } from '../board-edits.js';
import { movableSelection, movingWith, rectOf, selectedUnits } from '../board-selection.js';
import { panned } from '../camera.js';
import { withCarried } from '../features.js';
import type { Pasteboard } from '../pasteboard.js';
import { cornersOf, movedBy, tidy } from '../tools/move-gesture.js';
import { LEAST_SIZE, resizedTo } from '../tools/resize-gesture.js';
import { GRID, snapToGrid } from '../tools/snapping.js';
import { chosen, hasEditableSelection, hasSelection, stepOf } from './command-parts.js';

type Axis = readonly [start: 'x' | 'y', length: 'width' | 'height'];

const ACROSS: Axis = ['x', 'width'];
const DOWN: Axis = ['y', 'height'];
const ALIGNMENTS: Readonly<Record<string, readonly [Axis, number]>> = {
  left: [ACROSS, 0],
  center: [ACROSS, 0.5],
  right: [ACROSS, 1],
  top: [DOWN, 0],
  middle: [DOWN, 0.5],
  bottom: [DOWN, 1],
};
const [LONG_STEP, PAN_STEP] = [10, 40];

function stepLength({ app }: Pasteboard, usual: number): number {
  return app.get(Preferences).get(snapToGrid) ? GRID : usual;
}

/** With nothing selected, the arrows scroll. */
function nudging(label: string, length: number): Command<Pasteboard> {
  return {
    label,
    run(board, direction) {
      const { view } = board;
      if (!hasSelection(board)) {
        if (view)
          view.camera = panned(view.camera, stepOf(direction, -PAN_STEP * Math.sqrt(length)));
        return view !== null;
      }
      const snips = movingWith(board, board.selection);
      const rects = movedBy(board, snips, stepOf(direction, stepLength(board, length)));
      const isDone = board.setBounds(cornersOf(rects), { run: 'nudging' });
      board.content.reveal(snips);
      return isDone;
    },
  };
}

function stretch(board: Pasteboard, by: Point): boolean {
  const rects = movableSelection(board).flatMap((snip): [Snip, Rect][] => {
    if (snip.resizing === 'none') return [];
    const before = board.getBounds(snip);
    const [width, height] = [
      Math.max(LEAST_SIZE, before.width + by.x),
      Math.max(LEAST_SIZE, before.height + by.y),
    ];
    const scale = by.x === 0 ? height / before.height : width / before.width;
    const inProportion = { width: tidy(before.width * scale), height: tidy(before.height * scale) };
    return [
      [snip, resizedTo(board, snip, snip.resizing === 'free' ? { width, height } : inProportion)],
    ];
  });
  return board.setBounds(rects, { run: 'stretching' });
}

/** A part of the selection that moves as one, with the room that it takes. */
interface Item {
  readonly snips: readonly Snip[];
  readonly rect: Rect;
}

function itemsOf(board: Pasteboard): Item[] {
  return selectedUnits(board).map((snips) => ({
    snips,
    rect: board.content.extentOfFree(snips) as Rect,
  }));
}

/** Moves items along an axis, each so that it starts where `startOf` says. */
function place(
  board: Pasteboard,
  items: readonly Item[],
  [start]: Axis,
  startOf: (rect: Rect) => number,
): boolean {
  return board.setBounds(
    new Map(
      items.flatMap(({ snips, rect }) => {
        const by = startOf(rect) - rect[start];
        return movingWith(board, snips).map((snip): [Snip, Partial<Rect>] => [
          snip,
          { [start]: tidy(rectOf(board, snip)[start] + by) },
        ]);
      }),
    ),
  );
}

function align(board: Pasteboard, [axis, share]: readonly [Axis, number]): boolean {
  const [start, length] = axis;
  const group = board.content.selectionBounds as Rect;
  return place(
    board,
    itemsOf(board),
    axis,
    (rect) => group[start] + (group[length] - rect[length]) * share,
  );
}

/** Makes the gaps between the items equal. */
function distribute(board: Pasteboard, axis: Axis): boolean {
  const [start, length] = axis;
  const group = board.content.selectionBounds as Rect;
  const items = itemsOf(board);
  items.sort((a, b) => a.rect[start] + a.rect[length] / 2 - b.rect[start] - b.rect[length] / 2);
  const gap =
    items.reduce((rest, { rect }) => rest - rect[length], group[length]) / (items.length - 1);
  let end = group[start] - gap;
  return place(board, items, axis, (rect) => (end += gap + rect[length]) - rect[length]);
}

function reordering(label: string, depth: Depth): Command<Pasteboard> {
  return {
    label,
    isEnabled: hasEditableSelection,
    run: (board) => board.reorder(withCarried(board, board.selection), depth),
  };
}

/** The commands that move, resize and reorder the selection. */
export function arrangeCommands(): CommandTable<Pasteboard> {
  const hasAtLeast = (count: number) => (board: Pasteboard) =>
    !board.isLocked && selectedUnits(board).length >= count;
  return {
    nudge: nudging('Move', 1),
    'nudge-far': nudging('Move Further', LONG_STEP),
    stretch: {
      label: 'Resize',
      isEnabled: hasEditableSelection,
      run: (board, direction) => stretch(board, stepOf(direction, stepLength(board, LONG_STEP))),
    },
    align: {
      label: 'Align',
      isEnabled: hasAtLeast(2),
      run: (board, edge) => align(board, chosen(ALIGNMENTS, edge)),
    },
    distribute: {
      label: 'Distribute',
      isEnabled: hasAtLeast(3),
      run: (board, axis) =>
        distribute(board, chosen({ horizontally: ACROSS, vertically: DOWN }, axis)),
    },
    'bring-to-front': reordering('Bring to Front', 'front'),
    'bring-forward': reordering('Bring Forward', 'forward'),
    'send-backward': reordering('Send Backward', 'backward'),
    'send-to-back': reordering('Send to Back', 'back'),
  };
}
