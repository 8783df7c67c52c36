import { centerOf, type Point } from '../../painting/geometry.js';
import { isLinkable } from '../graph/link-tool.js';
import type { EndName } from './connector-data.js';
import { bentClear, type Board, type End, type Plan } from './plans.js';
import { isNode } from './targets.js';

function judge({ content }: Board, was: Plan, is: Plan): boolean | undefined {
  return content.rules
    .map((rules) => rules.canRejoin?.(was, is))
    .find((each) => each !== undefined);
}

/** A plan with one end elsewhere, or `null` if the pasteboard or the connector's kind forbids that. */
export function withEnd(board: Board, plan: Plan, name: EndName, end: End): Plan | null {
  const { data, points, kind } = plan;
  const moved = { ...plan, [name]: end, data: { ...data, [`${name}Shift`]: 0 } };
  const verdict = judge(board, plan, moved);
  if (end.snip === plan[name].snip) return moved;
  const [from, to] = [moved.start.snip, moved.end.snip];
  if (!(
    verdict ?? (from && to ? isLinkable(board, { from, to }) : end.snip || kind.allowsLooseEnds)
  ))
    return null;
  // An elbow's corners were placed for the way to its old end.
  return bentClear(board, { ...moved, points: data.route === 'elbow' ? [] : points });
}

/** A plan with one end on the nearest snip in a direction that it may be attached to, if there is one. */
export function withEndTowards(board: Board, plan: Plan, name: EndName, way: Point): Plan | null {
  const { snip: present, point } = plan[name];
  const from = present ? centerOf(board.getBounds(present)) : point;
  const ahead = board.content.index.ordered.flatMap(({ snip, place }) => {
    const point = centerOf(place);
    const [x, y] = [point.x - from.x, point.y - from.y];
    const [on, aside] = [x * way.x + y * way.y, Math.abs(x * way.y - y * way.x)];
    return on > 0 && isNode(snip) ? { end: { snip, port: null, point }, cost: on + 2 * aside } : [];
  });
  for (const { end } of ahead.sort((a, b) => a.cost - b.cost)) {
    const moved = withEnd(board, plan, name, end);
    if (moved) return moved;
  }
  return null;
}

/** A plan that points the other way, or `null` if the pasteboard forbids that. */
export function reversed(board: Board, plan: Plan): Plan | null {
  const { start, end, points, data } = plan;
  const [from, to] = [end.snip, start.snip];
  const verdict = judge(board, plan, { ...plan, start: end, end: start });
  if (!(verdict ?? (!from || !to || from === to || isLinkable(board, { from, to })))) return null;
  const { startLabel, endLabel, startShift, endShift, bend } = data;
  return {
    ...plan,
    start: end,
    end: start,
    points: points.toReversed(),
    // Its labels speak of the snips beside them, and stay there.
    data: {
      ...data,
      startLabel: endLabel,
      endLabel: startLabel,
      startShift: endShift,
      endShift: startShift,
      bend: from && from === to ? bend : 0 - bend,
    },
  };
}
