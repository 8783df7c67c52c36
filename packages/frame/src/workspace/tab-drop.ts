import type { Point, Rect } from 'mortise/editor';
import type { GroupedFrame } from '../base/frame-group.js';
import { isMirrored } from '../ui/controls/focus.js';
import type { Pane, Side } from './pane-tree.js';
import type { TabStrip } from './tab-strip.js';

/** How far into a pane its edges reach, as a part of its size. */
const EDGE = 0.28;

/** Where a dragged tab would go: to a side of a pane, before one of its tabs, or else after them. */
export interface TabDrop {
  readonly pane: Pane<GroupedFrame>;
  readonly side?: Side;
  readonly before?: GroupedFrame;
  /** What shows that, in the viewport. */
  readonly mark: Rect;
}

/** Where the tab of `frame` would go if it were released at a point. */
export function findDrop(
  strips: readonly TabStrip[],
  frame: GroupedFrame,
  point: Point,
  { canSplit }: { canSplit: boolean },
): TabDrop | null {
  for (const strip of strips) {
    const body = (strip.nextElementSibling as Element).getBoundingClientRect();
    if (holds(strip.getBoundingClientRect(), point)) return amongTabs(strip, point);
    if (!canSplit || !holds(body, point)) continue;
    const { pane } = strip;
    const isOwn = pane.items.includes(frame);
    const drop = inBody(strip, body, point);
    return isOwn && (pane.items.length === 1 || !drop.side) ? null : drop;
  }
  return null;
}

function holds({ left, right, top, bottom }: DOMRect, { x, y }: Point): boolean {
  return x >= left && x < right && y >= top && y < bottom;
}

function amongTabs(strip: TabStrip, { x }: Point): TabDrop | null {
  const { pane } = strip;
  const mirrored = isMirrored(strip);
  const boxes = strip.tabs.map((tab) => tab.getBoundingClientRect());
  const index = boxes.findIndex(({ left, width }) => x < left + width / 2 !== mirrored);
  const box = boxes.at(index);
  if (!box) return null;
  const edge = index < 0 === mirrored ? box.left : box.right;
  return {
    pane,
    before: pane.items[index],
    mark: { x: edge - 1, y: box.y, width: 2, height: box.height },
  };
}

function inBody(strip: TabStrip, { x, y, width, height }: DOMRect, point: Point): TabDrop {
  const [across, down] = [(point.x - x) / width, (point.y - y) / height];
  const [left, right] = isMirrored(strip)
    ? (['end', 'start'] as const)
    : (['start', 'end'] as const);
  const choices: { distance: number; side?: Side; mark: Partial<Rect> }[] = [
    { distance: EDGE, mark: {} },
    { distance: across, side: left, mark: { width: width / 2 } },
    { distance: 1 - across, side: right, mark: { x: x + width / 2, width: width / 2 } },
    { distance: down, side: 'top', mark: { height: height / 2 } },
    { distance: 1 - down, side: 'bottom', mark: { y: y + height / 2, height: height / 2 } },
  ];
  const { side, mark } = choices.reduce((best, next) =>
    next.distance < best.distance ? next : best,
  );
  return { pane: strip.pane, side, mark: { x, y, width, height, ...mark } };
}
