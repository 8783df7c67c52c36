import type { Point, Rect } from '../../painting/geometry.js';

/** How far a path may stray from the true one on screen, in pixels, and the least in units. */
const [SHOWN_ERROR, LEAST_ERROR] = [0.25, 1 / 32];

/** How exact a path must be at a zoom. It goes in steps, so that zooming makes few new paths. */
export function toleranceAt(zoom: number): number {
  return Math.max(LEAST_ERROR, 2 ** Math.floor(Math.log2(SHOWN_ERROR / zoom)));
}

interface Path {
  readonly origin: Point;
  readonly points: readonly Point[];
}

/** The paths of one snip, each worked out once for its data and size, and shifted when it moves. */
export class PathCache {
  readonly #paths = new Map<number, Path>();
  #madeFor: { data: object; width: number; height: number } | null = null;

  get(
    { data, place, tolerance }: { data: object; place: Rect; tolerance: number },
    make: () => readonly Point[],
  ): readonly Point[] {
    const { x, y, width, height } = place;
    const last = this.#madeFor;
    if (last?.data !== data || last.width !== width || last.height !== height) {
      this.#paths.clear();
      this.#madeFor = { data, width, height };
    }
    const known = this.#paths.get(tolerance);
    if (known?.origin.x === x && known.origin.y === y) return known.points;
    const points = known
      ? known.points.map((point) => ({
          x: point.x + x - known.origin.x,
          y: point.y + y - known.origin.y,
        }))
      : make();
    this.#paths.set(tolerance, { origin: { x, y }, points });
    return points;
  }
}
