import { describe, expect, it } from 'vitest';
import { PAPER } from './colors.js';
import { along, type Point } from './geometry.js';
import { paintFill, type FillStyle } from './hatching.js';
import { isInPolygon } from './polygons.js';
import { SvgPainter } from './svg-painter.js';

function strokesOf(points: Point[], fillStyle: FillStyle, zoom = 1): Point[][] {
  const strokes: Point[][] = [];
  const line = (stroke: Point[]): number => strokes.push(stroke);
  const painter = Object.assign(new SvgPainter(PAPER), { zoom, line });
  paintFill(painter, points, { fill: 'red', fillStyle });
  return strokes;
}

const polygon = (...numbers: number[]): Point[] =>
  numbers.flatMap((x, index) => (index % 2 ? [] : { x, y: numbers[index + 1] as number }));
const square = (side: number): Point[] => polygon(0, 0, side, 0, side, side, 0, side);

describe('hatching', () => {
  it('stays out of the hollow of a concave figure', () => {
    const cup = polygon(0, 0, 30, 0, 30, 70, 70, 70, 70, 0, 100, 0, 100, 100, 0, 100);
    const strokes = strokesOf(cup, 'cross-hatched') as [Point, Point][];
    expect(strokes.length).toBeGreaterThan(40);
    for (const [from, to] of strokes)
      for (const share of [0.1, 0.5, 0.9])
        expect(isInPolygon(cup, along(from, to, share))).toBe(true);
  });

  it('runs one way, or both', () => {
    const count = (style: FillStyle): number => strokesOf(square(100), style).length;
    expect([count('solid'), count('hatched'), count('cross-hatched')]).toEqual([0, 20, 40]);
  });

  it('draws few strokes for a figure that is huge, jagged or far away', () => {
    const comb = Array.from({ length: 5000 }, (_, x) => ({ x, y: x % 2 ? 5000 : 0 }));
    expect(strokesOf(square(1e7), 'hatched', Infinity).length).toBeLessThanOrEqual(400);
    expect(strokesOf(comb, 'hatched').length).toBeLessThan(1000);
    expect(strokesOf(square(100), 'hatched', 0.1).length).toBeLessThan(4);
  });
});
