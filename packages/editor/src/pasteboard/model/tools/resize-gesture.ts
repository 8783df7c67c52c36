import { centerOf, inflate, type Point, type Rect, type Size } from '../../../painting/geometry.js';
import type { Snip } from '../../../snips/snip.js';
import { movableSelection } from '../board-selection.js';
import type { Pasteboard } from '../pasteboard.js';
import { shownAt, tidy } from './move-gesture.js';
import { snap } from './snapping.js';
import type { Gesture, Pointer, Preview } from './tool.js';

/** How far the selection's outline lies from its snips, in CSS pixels. */
export const OUTLINE_GAP = 4;
/** The least width and height that the user can drag something to. */
export const LEAST_SIZE = 8;
/** A side shorter than this many CSS pixels has no handle in its middle. */
const SHORTEST_SIDE = 40;

/** A resize handle. Its `side` is -1, 0 or 1 on each axis. */
export interface Handle extends Point {
  readonly side: Point;
}

/** The handles of the selection, if it can be resized. */
export function handlesOf(board: Pasteboard, zoom: number): Handle[] {
  const group = board.content.selectionBounds;
  if (!group || board.isLocked) return [];
  const { selection } = board.content;
  const [first] = selection;
  const resizing = selection.size === 1 ? first?.resizing : 'free';
  if (resizing === 'none') return [];
  const rect = inflate(group, OUTLINE_GAP / zoom);
  const center = centerOf(rect);
  const fits = (side: number, length: number): boolean =>
    side !== 0 || (resizing === 'free' && length * zoom >= SHORTEST_SIDE);
  return [-1, 1, 0].flatMap((x) =>
    [-1, 1, 0].flatMap((y) =>
      (x !== 0 || y !== 0) && fits(x, rect.width) && fits(y, rect.height)
        ? {
            x: center.x + (x * rect.width) / 2,
            y: center.y + (y * rect.height) / 2,
            side: { x, y },
          }
        : [],
    ),
  );
}

/** The handle under the pointer. */
export function handleAt(board: Pasteboard, pointer: Pointer): Handle | undefined {
  const reach = pointer.slack * 1.3;
  return handlesOf(board, pointer.zoom).find(
    ({ x, y }) => Math.abs(x - pointer.x) <= reach && Math.abs(y - pointer.y) <= reach,
  );
}

/** Drags a handle of the selection. Shift keeps the proportions. */
export function resizeGesture(board: Pasteboard, start: Pointer, { side }: Handle): Gesture {
  const snips = movableSelection(board);
  const group = board.content.selectionBounds as Rect;
  const isRigid = snips.some(({ resizing }) => resizing === 'proportional');
  /** The point that stays where it is. */
  const fixed = {
    x: group.x + (side.x < 0 ? group.width : 0),
    y: group.y + (side.y < 0 ? group.height : 0),
  };
  const plan = (pointer: Pointer): { rects: Map<Snip, Rect>; guides: Preview['guides'] } => {
    const corner = {
      x: fixed.x + side.x * group.width + pointer.x - start.x,
      y: fixed.y + side.y * group.height + pointer.y - start.y,
    };
    const axes = (['x', 'y'] as const).filter((axis) => side[axis] !== 0);
    const { shift, guides } = snap(board, {
      rect: inflate(corner, 0),
      pointer,
      axes,
      isIgnored: (snip) => board.isSelected(snip),
    });
    const scale = { x: 1, y: 1 };
    for (const axis of axes) {
      const length = Math.max(LEAST_SIZE, side[axis] * (corner[axis] + shift[axis] - fixed[axis]));
      scale[axis] = length / (group[axis === 'x' ? 'width' : 'height'] || length);
    }
    const keepsShape = pointer.isShift || isRigid;
    if (keepsShape) scale.x = scale.y = Math.max(...axes.map((axis) => scale[axis]));
    const rects = snips.map((snip) => [snip, scaled(board, snip, { fixed, side, scale })] as const);
    return { rects: new Map(rects), guides: keepsShape ? [] : guides };
  };
  return {
    preview(pointer) {
      const { rects, guides } = plan(pointer);
      return { shows: shownAt(board, rects), guides };
    },
    finish: (pointer) => board.setBounds(plan(pointer).rects),
  };
}

/** The bounds that a snip gets when the user offers it a size. */
export function resizedTo(board: Pasteboard, snip: Snip, size: Size): Rect {
  return board.adjustResize({ snip, bounds: { ...board.getBounds(snip), ...snip.fit(size) } });
}

function scaled(
  board: Pasteboard,
  snip: Snip,
  { fixed, side, scale }: Record<'fixed' | 'side' | 'scale', Point>,
): Rect {
  const before = board.getBounds(snip);
  const offered = { width: tidy(before.width * scale.x), height: tidy(before.height * scale.y) };
  const { width, height } = snip.resizing === 'none' ? before : snip.fit(offered);
  // A snip that takes another size than it is offered keeps the edge that is not being dragged.
  const x = tidy(
    fixed.x + (before.x - fixed.x) * scale.x + (side.x < 0 ? offered.width - width : 0),
  );
  const y = tidy(
    fixed.y + (before.y - fixed.y) * scale.y + (side.y < 0 ? offered.height - height : 0),
  );
  return board.adjustResize({ snip, bounds: { x, y, width, height } });
}
