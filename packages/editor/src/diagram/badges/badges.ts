import {
  along,
  centerOf,
  distance,
  encloses,
  inflate,
  type Point,
} from '../../painting/geometry.js';
import { measureLabel } from '../../painting/labels.js';
import type { Painter } from '../../painting/painter.js';
import { toPosed } from '../../painting/pose.js';
import type { BoardRules, Grip } from '../../pasteboard/model/features.js';
import type { Pasteboard } from '../../pasteboard/model/pasteboard.js';
import { snipUnder } from '../../pasteboard/model/tools/select-tool.js';
import type { Pointer } from '../../pasteboard/model/tools/tool.js';
import { covers, hits, isLocated } from '../../snips/placing.js';
import { textOf, type Snip, type SnipPlace } from '../../snips/snip.js';

/** A small round button on the outline of a snip. */
export interface Badge {
  /** Lines to draw, each as `x, y, x, y…` from the badge's middle. */
  readonly glyph: readonly (readonly number[])[];
  readonly color: string;
  /** Its tooltip, which a screen reader says too. */
  describe(): string;
  /** What a click runs, once the snip is selected. */
  press(): void;
}

/** Where a badge lies: at the right of a snip's top or bottom edge, or at the left of its top edge. */
type Side = 'top' | 'bottom' | 'left';

/** A snip may paint 8 units beyond its place, and the ring is 1 wide. */
const RADIUS = 7.4;
/** How far a badge keeps from a corner, which has a resize handle. */
const INSET = 18;
/** At a smaller zoom, badges are neither painted nor hit. */
const LEAST_ZOOM = 0.3;

/** The rules that paint, press and speak one kind of badge, for each snip that has it. */
export function badgeRules(
  board: Pasteboard,
  side: Side,
  badgeOf: (snip: Snip) => Badge | null,
): BoardRules {
  const findGrip = (pointer: Pointer): Grip | undefined => {
    const { index } = board.content;
    const reach = Math.max(RADIUS, pointer.slack * 1.3);
    const near = pointer.zoom < LEAST_ZOOM ? [] : index.search(inflate(pointer, reach));
    for (const { snip, place, z } of near.toReversed()) {
      const badge = badgeOf(snip);
      const at = badge && locateBadge(snip, place, side);
      if (!at || distance(at, pointer) > reach) continue;
      const cover = snipUnder(board, { ...pointer, slack: 0 }, (other) => !isLocated(other));
      if (cover && index.get(cover).z > z) continue;
      const click = (): void => {
        board.select([snip]);
        // A gesture is an edit sequence, and the canvas must be free to follow the caret.
        board.runAfterEditSequence(() => badge.press());
      };
      const begin: Grip['begin'] = () => ({ preview: () => ({}), finish() {}, click });
      return { ...at, look: 'round', cursor: 'pointer', help: badge.describe(), begin };
    }
    return undefined;
  };
  return {
    findGrip,
    adorn(painter, snip, place) {
      const badge = painter.zoom < LEAST_ZOOM ? null : badgeOf(snip);
      if (badge) paintBadge(painter, badge, locateBadge(snip, place, side));
    },
    remark: (snip) => [badgeOf(snip)?.describe() ?? []].flat(),
  };
}

/** The middle of a badge: on the outline near a corner or, on a line, beside its label. */
function locateBadge(snip: Snip, place: SnipPlace, side: Side): Point {
  const way = side === 'left' ? -1 : 1;
  if (isLocated(snip)) return locateOnLine(snip, place, way);
  const { y, width, height } = place;
  let inner = centerOf(place);
  let outer = {
    x: inner.x + way * Math.max(0, width / 2 - INSET),
    y: side === 'bottom' ? y + height : y,
  };
  [inner, outer] = [toPosed(inner, place), toPosed(outer, place)];
  if (covers(snip, outer, place, 1) || !covers(snip, inner, place)) return outer;
  while (distance(inner, outer) > 1) {
    const half = along(inner, outer, 0.5);
    if (covers(snip, half, place)) inner = half;
    else outer = half;
  }
  return inner;
}

/** The very middle of a line is left free, as that is where users take hold of it. */
function locateOnLine(snip: Snip, place: SnipPlace, way: number): Point {
  const label = snip.locateText?.(place);
  const [middle, text] = [centerOf(label ?? place), textOf(snip)];
  const beside = (x: number, y: number): Point => ({
    x: middle.x + way * x,
    y: middle.y + way * y,
  });
  if (!label || text === '') {
    const near = [beside(INSET, 0), beside(0, -INSET), beside(13, -13), beside(13, 13)];
    return near.find((at) => encloses(place, at) && hits(snip, at, place, 4)) ?? middle;
  }
  const size = measureLabel(text, label, label.width);
  const after = beside(size.width / 2 + 14, 0);
  if (encloses(place, after)) return after;
  // It must stay within the bounds, and so goes above the label's end, or below it.
  const [x, rise] = [place.x + (way > 0 ? place.width : 0), size.height / 2 + 5];
  const y = middle.y - rise >= place.y ? middle.y - rise : middle.y + rise;
  return { x, y: Math.min(y, place.y + place.height) };
}

function paintBadge(painter: Painter, { glyph, color }: Badge, at: Point): void {
  painter.ellipse(inflate(at, RADIUS), { fill: 'default', stroke: color, strokeWidth: 1 });
  for (const numbers of glyph) {
    const points = numbers.flatMap((x, index) =>
      index % 2 === 0 ? { x: at.x + x, y: at.y + (numbers[index + 1] ?? 0) } : [],
    );
    painter.line(points, { stroke: color, strokeWidth: 1.3 });
  }
}
