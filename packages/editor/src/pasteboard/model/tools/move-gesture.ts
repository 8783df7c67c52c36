import { translate, type Point, type Rect } from '../../../painting/geometry.js';
import type { Posed } from '../../../painting/pose.js';
import { isFramed } from '../../../snips/placing.js';
import type { Snip, SnipPlace } from '../../../snips/snip.js';
import { copiedWith, duplicate } from '../board-copies.js';
import { posedAs } from '../board-index.js';
import { movingWith, rectOf } from '../board-selection.js';
import type { Pasteboard } from '../pasteboard.js';
import { snap } from './snapping.js';
import type { Gesture, Pointer, Preview } from './tool.js';

/** Where snips go when the user moves them by a distance. */
export function movedBy(board: Pasteboard, snips: readonly Snip[], by: Point): Map<Snip, Rect> {
  return new Map(
    snips.map((snip) => {
      const bounds = translate(rectOf(board, snip), by);
      const { x, y } = snip.anchors.length > 0 ? bounds : board.adjustMove({ snip, bounds });
      return [snip, { ...bounds, x, y }];
    }),
  );
}

/** The places alone, so that a move leaves sizes as they were given. */
export function cornersOf(rects: ReadonlyMap<Snip, Rect>): [Snip, Point][] {
  return Array.from(rects, ([snip, { x, y }]) => [snip, { x, y }]);
}

/** Snips at other places, with those that hang on them. */
export function shownAt(
  board: Pasteboard,
  rects: ReadonlyMap<Snip, Posed>,
): { snip: Snip; place: SnipPlace }[] {
  const { index } = board.content;
  const shown: { snip: Snip; place: SnipPlace }[] = [];
  const located = new Set<Snip>();
  for (const [snip, place] of rects) {
    if (isFramed(snip)) located.add(snip);
    else shown.push({ snip, place });
    for (const entry of index.dependentsOf(snip)) located.add(entry.snip);
  }
  for (const snip of located) shown.push({ snip, place: index.locate(snip, rects) });
  return shown;
}

/** Drags the selection, or copies of it. Shift keeps to one axis. */
export function moveGesture(board: Pasteboard, start: Pointer): Gesture {
  const snips = movingWith(board, board.selection);
  const moving = new Set(snips);
  const group = board.content.selectionBounds ?? { ...start, width: 0, height: 0 };
  let standIns: Map<Snip, Snip> | undefined;
  const plan = (
    pointer: Pointer,
  ): { by: Point; rects: Map<Snip, Rect>; guides: Preview['guides'] } => {
    const by = { x: pointer.x - start.x, y: pointer.y - start.y };
    const free = Math.abs(by.x) < Math.abs(by.y) ? 'y' : 'x';
    if (pointer.isShift) by[free === 'x' ? 'y' : 'x'] = 0;
    const { shift, guides } = snap(board, {
      rect: translate(group, by),
      pointer,
      axes: pointer.isShift ? [free] : ['x', 'y'],
      isIgnored: (snip) => !pointer.isCopy && moving.has(snip),
    });
    const snapped = { x: tidy(by.x + shift.x), y: tidy(by.y + shift.y) };
    return { by: snapped, rects: movedBy(board, snips, snapped), guides };
  };
  return {
    preview(pointer) {
      const { rects, guides } = plan(pointer);
      const shows = shownAt(board, rects);
      if (!pointer.isCopy) return { shows, guides };
      const copies = (standIns ??= new Map(
        copiedWith(board, snips).map(({ snip }) => [snip, snip.copy()]),
      ));
      return {
        shows: shows.flatMap(({ snip, place }) =>
          copies.has(snip)
            ? {
                snip: copies.get(snip) ?? snip,
                place: posedAs(board.content.index.get(snip).place, place),
              }
            : [],
        ),
        marks: [],
        guides,
      };
    },
    finish(pointer) {
      const { by, rects } = plan(pointer);
      if (pointer.isCopy) duplicate(board, snips, { by, places: rects });
      else board.setBounds(cornersOf(rects));
    },
  };
}

/** Drags a snip that hangs on others, which then changes its course. */
export function reshapeGesture(board: Pasteboard, snip: Snip): Gesture {
  const { index } = board.content;
  const changes = (pointer: Pointer): Partial<Snip['data']> =>
    snip.reshape?.(pointer, index.get(snip).place, pointer.slack) ?? {};
  return {
    preview(pointer) {
      const copy = snip.copy();
      copy.update(changes(pointer));
      return {
        hides: [snip],
        shows: [
          {
            snip: copy,
            place: {
              ...index.locate(copy, new Map([[copy, index.get(snip).placement]])),
              isHighlighted: true,
            },
          },
        ],
      };
    },
    finish: (pointer) => snip.update(changes(pointer)),
  };
}

/** Rounds away the dust that arithmetic leaves on a coordinate. */
export function tidy(value: number): number {
  return Math.round(value * 1000) / 1000;
}

/** A rectangle with a tidy corner. */
export function tidied({ x, y, width, height }: Rect): Rect {
  return { x: tidy(x), y: tidy(y), width, height };
}
