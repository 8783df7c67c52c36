import type { Point } from './geometry.js';
import type { Ink, Painter } from './painter.js';

/** How a fill covers its figure. */
export type FillStyle = 'solid' | 'hatched' | 'cross-hatched';

/** Every style of fill. */
export const FILL_STYLES: readonly FillStyle[] = ['solid', 'hatched', 'cross-hatched'];

/** How far apart the lines are, and how near they may be shown, in pixels. */
const [GAP, LEAST_SHOWN_GAP] = [7, 4];
/** No figure gets more strokes than about this in one direction: the gap widens instead. */
const MOST_STROKES = 400;

/** Fills a closed polygon, and leaves its outline to the caller. Hatching is see-through. */
export function paintFill(
  painter: Painter,
  points: readonly Point[],
  { fill, fillStyle }: { readonly fill: string; readonly fillStyle: FillStyle },
): void {
  if (fill === 'none' || points.length < 3) return;
  if (fillStyle === 'solid') return painter.polygon(points, { fill });
  // A name's pale shade would not show in a thin line, so the strong one is drawn thinner still.
  const ink: Ink = {
    stroke: fill === 'default' ? 'border' : fill,
    strokeWidth: fill === 'default' || fill.startsWith('#') ? 1 : 0.5,
  };
  for (const slope of fillStyle === 'hatched' ? [1] : [1, -1])
    for (const stroke of hatch(points, slope, painter.zoom)) painter.line(stroke, ink);
}

/** The strokes, at 45 degrees, that cover what a solid fill would. */
function hatch(points: readonly Point[], slope: number, zoom: number): Point[][] {
  // They count from a corner, so that they move with the figure.
  const origin = points[0] as Point;
  const levels = points.map(({ x, y }) => (x - origin.x + slope * (y - origin.y)) * Math.SQRT1_2);
  const travel = levels.reduce(
    (sum, level, index) => sum + Math.abs(level - (levels.at(index - 1) as number)),
    0,
  );
  const least = Math.max(GAP, LEAST_SHOWN_GAP / zoom, travel / 2 / MOST_STROKES);
  // Doubling drops every other line, so those that stay do not swim during a zoom.
  const gap = GAP * 2 ** Math.ceil(Math.log2(least / GAP));

  const crossings = new Map<number, (Point & { winding: number })[]>();
  for (const [index, to] of points.entries()) {
    const from = points.at(index - 1) as Point;
    const [a, b] = [(levels.at(index - 1) as number) / gap, (levels[index] as number) / gap];
    for (let row = Math.ceil(Math.min(a, b) - 0.5); row + 0.5 < Math.max(a, b); row++) {
      const share = (row + 0.5 - a) / (b - a);
      const found = crossings.get(row) ?? [];
      crossings.set(row, found);
      found.push({
        x: from.x + (to.x - from.x) * share,
        y: from.y + (to.y - from.y) * share,
        winding: Math.sign(b - a),
      });
    }
  }
  return [...crossings.values()].flatMap((row) => {
    let depth = 0;
    return row
      .sort((a, b) => a.x - b.x)
      .flatMap((crossing, index) => {
        depth += crossing.winding;
        return depth === 0 ? [] : [[crossing, row[index + 1] as Point]];
      });
  });
}
