import {
  around,
  centerOf,
  inflate,
  type Point,
  type Rect,
  type Size,
} from '../../../painting/geometry.js';
import { toPosed, toUpright, type Posed } from '../../../painting/pose.js';
import { isFramed } from '../../../snips/placing.js';
import type { Snip } from '../../../snips/snip.js';
import { movingWith, rectOf } from '../board-selection.js';
import { isSelectionHeld, type Grip } from '../features.js';
import type { Pasteboard } from '../pasteboard.js';
import { shownAt, tidied, tidy } from './move-gesture.js';
import { snap } from './snapping.js';
import type { Gesture, Pointer, Preview } from './tool.js';

/** How far the selection's outline lies from its snips, in CSS pixels. */
export const OUTLINE_GAP = 4;
/** The least width and height that the user can drag something to. */
export const LEAST_SIZE = 8;
/** A side shorter than this many CSS pixels has no handle in its middle. */
const SHORTEST_SIDE = 40;

const CURSORS = ['ew', 'nwse', 'ns', 'nesw'];

/** The outline of the selection. That of a single snip is turned with it. */
export function selectionOutline({ content }: Pasteboard): Posed | null {
  const [first] = content.selection;
  const place = first && content.selection.size === 1 && content.index.get(first).place;
  if (!place || !place.traits?.angle) return content.selectionBounds;
  const { x, y, width, height, traits } = place;
  return { x, y, width, height, traits: { angle: traits.angle } };
}

/** The resize handles of the selection, if it can be resized. */
export function handlesOf(board: Pasteboard, zoom: number): Grip[] {
  const { selection, rules } = board.content;
  const outline = selectionOutline(board);
  if (!outline || isSelectionHeld(board) || rules.some((each) => each.hidesHandles?.())) return [];
  const [first] = selection;
  const resizing = selection.size === 1 ? first?.resizing : 'free';
  if (resizing === 'none') return [];
  const rect = inflate(outline, OUTLINE_GAP / zoom);
  const center = centerOf(rect);
  const fits = (side: number, length: number): boolean =>
    side !== 0 || (resizing === 'free' && length * zoom >= SHORTEST_SIDE);
  const sides = [-1, 1, 0].flatMap((x) => [-1, 1, 0].map((y) => ({ x, y })));
  return sides
    .filter(({ x, y }) => (x !== 0 || y !== 0) && fits(x, rect.width) && fits(y, rect.height))
    .map((side) => {
      const at = {
        x: center.x + (side.x * rect.width) / 2,
        y: center.y + (side.y * rect.height) / 2,
      };
      const eighths =
        Math.atan2(side.y, side.x) / (Math.PI / 4) + (outline.traits?.angle ?? 0) / 45;
      return {
        ...toPosed(at, outline),
        look: 'square',
        cursor: `${CURSORS.at(Math.round(eighths) % 4)}-resize`,
        begin: (pointer) => resizeGesture(board, pointer, side),
      };
    });
}

/** Drags the handle at a `side`, which is -1, 0 or 1 on each axis. Shift keeps the proportions. */
function resizeGesture(board: Pasteboard, pressed: Pointer, side: Point): Gesture {
  const group = selectionOutline(board) as Posed;
  // A container that is resized alone gives its contents more room, and leaves them as they are.
  const snips = board.selection.length > 1 ? movingWith(board, board.selection) : board.selection;
  const angleOf = (snip: Snip): number =>
    group.traits ? 0 : (board.content.index.get(snip).placement.traits?.angle ?? 0);
  // A slanting rectangle cannot be stretched along the page.
  const isRigid = snips.some(
    (snip) => snip.resizing === 'proportional' || angleOf(snip) % 90 !== 0,
  );
  const start = toUpright(pressed, group);
  /** The point that stays where it is. */
  const fixed = {
    x: group.x + (side.x < 0 ? group.width : 0),
    y: group.y + (side.y < 0 ? group.height : 0),
  };
  const resized = new Set(snips);
  const plan = (pointer: Pointer): { rects: Map<Snip, Rect>; guides: Preview['guides'] } => {
    const { x, y } = toUpright(pointer, group);
    const corner = {
      x: fixed.x + side.x * group.width + x - start.x,
      y: fixed.y + side.y * group.height + y - start.y,
    };
    const axes = (['x', 'y'] as const).filter((axis) => side[axis] !== 0);
    const { shift, guides } = snap(board, {
      rect: inflate(corner, 0),
      pointer,
      axes: group.traits ? [] : axes,
      isIgnored: (snip) => resized.has(snip),
    });
    const scale = { x: 1, y: 1 };
    for (const axis of axes) {
      const length = Math.max(LEAST_SIZE, side[axis] * (corner[axis] + shift[axis] - fixed[axis]));
      scale[axis] = length / (group[axis === 'x' ? 'width' : 'height'] || length);
    }
    const keepsShape = pointer.isShift || isRigid;
    if (keepsShape) scale.x = scale.y = Math.max(...axes.map((axis) => scale[axis]));
    const rects = snips.map((snip): [Snip, Rect] => {
      const upright = scaled(board, snip, { fixed, side, scale, angle: angleOf(snip) });
      const bounds = group.traits
        ? tidied(around(toPosed(centerOf(upright), group), upright))
        : upright;
      return [snip, snip.anchors.length > 0 ? bounds : board.adjustResize({ snip, bounds })];
    });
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
  { fixed, side, scale, angle }: Record<'fixed' | 'side' | 'scale', Point> & { angle: number },
): Rect {
  const before = rectOf(board, snip);
  const [across, down] = angle % 180 === 90 ? [scale.y, scale.x] : [scale.x, scale.y];
  const offered = { width: tidy(before.width * across), height: tidy(before.height * down) };
  const { width, height } = isFramed(snip)
    ? offered
    : snip.resizing === 'none'
      ? before
      : snip.fit(offered);
  const center = centerOf(before);
  const goal = {
    x: fixed.x + (center.x - fixed.x) * scale.x,
    y: fixed.y + (center.y - fixed.y) * scale.y,
  };
  if (angle !== 0) return tidied(around(goal, { width, height }));
  // A snip that takes another size than it is offered keeps the edge that is not being dragged.
  const { x, y } = around(goal, offered);
  return tidied({
    x: x + (side.x < 0 ? offered.width - width : 0),
    y: y + (side.y < 0 ? offered.height - height : 0),
    width,
    height,
  });
}
