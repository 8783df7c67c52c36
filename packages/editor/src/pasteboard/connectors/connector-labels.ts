import { around, type Point, type Rect, type Size } from '../../painting/geometry.js';
import { measureLabel } from '../../painting/labels.js';
import { LABEL_WIDTH } from '../graph/edge-snip.js';
import { headLength, labelAt, labelOver } from '../graph/routes.js';
import type { WholeData } from './connector-data.js';
import type { Course } from './courses.js';
import { halfwayAlong, middlesOf } from './curves.js';
import { headingOf, reachOf } from './heads.js';

/** The properties that hold a connector's texts. */
export type LabelKey = 'startLabel' | 'label' | 'endLabel';

/** A text of a connector, with the room that it takes. */
export interface Label extends Rect {
  readonly key: LabelKey;
  readonly text: string;
}

/** Finds room for one of a connector's texts. */
export function placeLabel(key: LabelKey, text: string, course: Course, data: WholeData): Label {
  const { line, start, end } = course;
  const { strokeWidth, fontSize, route } = data;
  const { width, height } = measureLabel(text, { size: fontSize }, LABEL_WIDTH);
  const size = { width: width + 8, height: height + 2 };
  if (key !== 'label') {
    const from = key === 'startLabel' ? line : line.toReversed();
    return { key, text, ...besideTip(from, size, headLength(strokeWidth)) };
  }
  if (start.node && start.node.snip === end.node?.snip && course.points.length === 0)
    return { key, text, ...labelOver(middlesOf(line), size) };
  const head = Math.max(reachOf(data.startHead, strokeWidth), reachOf(data.endHead, strokeWidth));
  const middle = halfwayAlong(line, route === 'elbow');
  return {
    key,
    text,
    ...labelAt(middle, size, { route: line, head, nodes: [start.box, end.box] }),
  };
}

/** Above a line that runs across, and right of one that runs up or down, clear of the head. */
function besideTip(line: readonly Point[], size: Size, head: number): Rect {
  const tip = line[0] as Point;
  const way = headingOf(line, head);
  const turn = (Math.abs(way.x) >= Math.abs(way.y) ? way.x : way.y) < 0 ? -1 : 1;
  const aside = { x: way.y * turn, y: -way.x * turn };
  const half = ({ x, y }: Point): number =>
    (Math.abs(x) * size.width + Math.abs(y) * size.height) / 2;
  const [on, off] = [half(way) + 2, half(aside) + head * 0.7];
  return around(
    { x: tip.x + way.x * on + aside.x * off, y: tip.y + way.y * on + aside.y * off },
    size,
  );
}
