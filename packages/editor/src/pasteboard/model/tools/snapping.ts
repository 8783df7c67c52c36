import { defineSwitch, Preferences, type Preference } from 'mortise/prefs';
import { inflate, translate, union, type Point, type Rect } from '../../../painting/geometry.js';
import { extentOf } from '../../../painting/pose.js';
import { isLocated } from '../../../snips/placing.js';
import type { Snip } from '../../../snips/snip.js';
import type { Pasteboard } from '../pasteboard.js';
import type { Pointer, Preview } from './tool.js';

/** The distance between the grid's dots. */
export const GRID = 20;

/** Whether pasteboards show their grid. */
export const showGrid: Preference<boolean> = defineSwitch({
  name: 'pasteboard:show-grid',
  panel: 'Drawing',
  label: 'Show the grid',
  default: true,
});

/** Whether what is dragged on a pasteboard snaps to its grid. */
export const snapToGrid: Preference<boolean> = defineSwitch({
  name: 'pasteboard:snap-to-grid',
  panel: 'Drawing',
  label: 'Snap to the grid',
  default: false,
});

/** Whether what is dragged on a pasteboard snaps to the edges and middles of its neighbours. */
export const snapToNeighbors: Preference<boolean> = defineSwitch({
  name: 'pasteboard:snap-to-neighbors',
  panel: 'Drawing',
  label: 'Snap to neighbouring items',
  default: true,
});

/** How near an edge must be to attract, and how far neighbours are looked for, in CSS pixels. */
const [PULL, REACH] = [6, 400];
/** In a crowd every place is near some edge, and snapping would only make the drag stutter. */
const MOST_NEIGHBORS = 300;

type Axis = 'x' | 'y';

/** What is being snapped. */
export interface SnapRequest {
  /** A rectangle, or without a size, a point. */
  readonly rect: Rect;
  readonly pointer: Pointer;
  readonly axes: readonly Axis[];
  isIgnored(snip: Snip): boolean;
}

/** How far to shift a rectangle so that it lies in line, and the guides that show with what. */
export function snap(
  board: Pasteboard,
  request: SnapRequest,
): { shift: Point; guides: NonNullable<Preview['guides']> } {
  const { rect, pointer, axes } = request;
  const preferences = board.app.get(Preferences);
  const near = preferences.get(snapToNeighbors)
    ? board.content.index.search(inflate(rect, REACH / pointer.zoom))
    : [];
  const neighbors = (near.length > MOST_NEIGHBORS ? [] : near)
    .filter(({ snip }) => !isLocated(snip) && !request.isIgnored(snip))
    .map(({ place }) => extentOf(place));
  const shift = { x: 0, y: 0 };
  for (const axis of axes) {
    const [own, reach] = [linesOf(rect, axis), PULL / pointer.zoom];
    const inReach = neighbors.filter((other) => mayTouch(rect, other, axis, reach));
    const gaps = inReach.flatMap((other) =>
      linesOf(other, axis).flatMap((line) => own.map((each) => line - each)),
    );
    const least = gaps.reduce(
      (best, gap) => (Math.abs(gap) < Math.abs(best) ? gap : best),
      Infinity,
    );
    const step = preferences.get(snapToGrid) ? GRID : pointer.zoom > 2 ? 0.25 : 1;
    shift[axis] =
      Math.abs(least) <= reach ? least : Math.round(rect[axis] / step) * step - rect[axis];
  }
  const snapped = translate(rect, shift);
  return { shift, guides: axes.flatMap((axis) => guidesFor(snapped, neighbors, axis)) };
}

/** Whether two rectangles come within a distance of each other along an axis, which rules most out cheaply. */
function mayTouch(a: Rect, b: Rect, axis: Axis, reach: number): boolean {
  const length = axis === 'x' ? 'width' : 'height';
  return a[axis] <= b[axis] + b[length] + reach && b[axis] <= a[axis] + a[length] + reach;
}

function linesOf(rect: Rect, axis: Axis): number[] {
  const length = axis === 'x' ? rect.width : rect.height;
  return length === 0 ? [rect[axis]] : [rect[axis] + length / 2, rect[axis], rect[axis] + length];
}

function guidesFor(rect: Rect, neighbors: readonly Rect[], axis: Axis): [Point, Point][] {
  const inReach = neighbors.filter((other) => mayTouch(rect, other, axis, 0.01));
  return linesOf(rect, axis).flatMap((line): [Point, Point][] => {
    const inLine = inReach.filter((other) =>
      linesOf(other, axis).some((each) => Math.abs(each - line) < 0.01),
    );
    const span = inLine.length > 0 && union([rect, ...inLine]);
    if (!span) return [];
    const { x, y, width, height } = span;
    return [
      axis === 'x'
        ? [
            { x: line, y },
            { x: line, y: y + height },
          ]
        : [
            { x, y: line },
            { x: x + width, y: line },
          ],
    ];
  });
}
