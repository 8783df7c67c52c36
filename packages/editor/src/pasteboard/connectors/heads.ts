import { distance, inflate, type Point } from '../../painting/geometry.js';
import type { Ink, Painter } from '../../painting/painter.js';
import { CLEARANCE, headLength } from '../graph/routes.js';
import type { ConnectorHead } from './connector-data.js';

/** A point of a head, in its lengths: how far back from the tip, and how far aside. */
type Spot = readonly [back: number, aside: number];

/** A stroke of a head. A circle is given by how far back its middle is. */
type Part =
  | { readonly line: readonly Spot[] }
  | { readonly polygon: readonly Spot[]; readonly isHollow?: boolean }
  | { readonly circle: number; readonly isHollow?: boolean };

const RADIUS = 0.42;
const vee = (tip: number, back: number, aside: number): Spot[] => [
  [back, aside],
  [tip, 0],
  [back, -aside],
];
const diamond = (): Spot[] => [...vee(0, 0.8, 0.48), [1.6, 0]];
const bar = (back: number): Part => ({
  line: [
    [back, 0.62],
    [back, -0.62],
  ],
});
const foot = (): Part => ({ line: vee(1.2, 0, 0.62) });

let table: Readonly<Record<ConnectorHead, readonly Part[]>> | undefined;

function partsOf(head: ConnectorHead): readonly Part[] {
  table ??= {
    none: [],
    arrow: [{ line: vee(0, 1, 0.55) }],
    triangle: [{ polygon: vee(0, 1, 0.42) }],
    'hollow-triangle': [{ polygon: vee(0, 1.3, 0.62), isHollow: true }],
    dot: [{ circle: RADIUS }],
    'hollow-dot': [{ circle: RADIUS, isHollow: true }],
    diamond: [{ polygon: diamond() }],
    'hollow-diamond': [{ polygon: diamond(), isHollow: true }],
    bar: [bar(0)],
    one: [bar(0.8), bar(1.3)],
    many: [foot()],
    'zero-or-one': [bar(0.8), { circle: 1.7, isHollow: true }],
    'zero-or-many': [foot(), { circle: 1.7, isHollow: true }],
    'one-or-many': [foot(), bar(1.3)],
  };
  return table[head];
}

/** How far a head reaches back along its line. */
export function reachOf(head: ConnectorHead, strokeWidth: number): number {
  const lengths = head === 'none' || head === 'bar' ? 0 : head.startsWith('zero') ? 2.1 : 1.6;
  return headLength(strokeWidth) * (head === 'triangle' || head === 'arrow' ? 1 : lengths);
}

/** The way, of length 1, that a line takes from its first point over about a distance. */
export function headingOf(line: readonly Point[], over: number): Point {
  const tip = line[0] as Point;
  const next = line.find((point) => distance(point, tip) >= over) ?? line.at(-1) ?? tip;
  const length = distance(tip, next);
  return length === 0
    ? { x: 1, y: 0 }
    : { x: (next.x - tip.x) / length, y: (next.y - tip.y) / length };
}

/** Paints a head at the first point of a line. */
export function paintHead(
  painter: Painter,
  head: ConnectorHead,
  line: readonly Point[],
  { stroke, strokeWidth, size }: Required<Pick<Ink, 'stroke' | 'strokeWidth'>> & { size: number },
): void {
  const tip = line[0] as Point;
  const { x, y } = headingOf(line, size * 0.7);
  // Crow's feet stand on their shape, where other heads keep clear of it.
  const isFoot = head.includes('one') || head.includes('many');
  const sunk = isFoot ? CLEARANCE : 0;
  const at = (spot: Spot): Point => {
    const back = spot[0] * size - sunk;
    const aside = spot[1] * size;
    return { x: tip.x + x * back - y * aside, y: tip.y + y * back + x * aside };
  };
  const ink = { stroke, strokeWidth };
  if (isFoot) painter.line([tip, at([0, 0])], ink);
  for (const part of partsOf(head)) {
    if ('line' in part) {
      painter.line(part.line.map(at), ink);
      continue;
    }
    const filled = { stroke, strokeWidth, fill: part.isHollow ? 'default' : 'stroke' };
    if ('polygon' in part) painter.polygon(part.polygon.map(at), filled);
    else painter.ellipse(inflate(at([part.circle, 0]), RADIUS * size), filled);
  }
}
