import { getStroke } from 'perfect-freehand';
import { spansThrough } from '../../painting/curves.js';
import { along, distance, type Point } from '../../painting/geometry.js';

/** A place that a pen has passed, with how hard it was pressed, from 0 to 1. */
export interface Sample extends Point {
  readonly pressure: number;
}

/** The pressure at which ink has its usual breadth. */
export const USUAL_PRESSURE = 0.5;
/** The breadth runs from 0.4 to 1.6 times the usual. */
export const THINNING = 0.6;

/** The library takes some distances as fixed, so it is given units in which every pen is this broad. */
const SIZE = 32;

/** How broad a pen's ink is at the usual pressure. */
export function breadthOf(strokeWidth: number): number {
  return 2 * strokeWidth;
}

/** The smooth path that was simplified to some samples. */
export function smoothed(samples: readonly Sample[], tolerance: number): Sample[] {
  const path: Sample[] = [];
  for (const [index, span] of spansThrough(samples, { tolerance, mostSwing: 0.6 }).entries()) {
    const { pressure } = samples[index] as Sample;
    const rise = ((samples[index + 1] as Sample).pressure - pressure) / span.length;
    span.forEach(({ x, y }, step) => path.push({ x, y, pressure: pressure + rise * step }));
  }
  path.push(samples.at(-1) as Sample);
  return path;
}

/** The sample a fraction of the way from one to another. */
export function blend(from: Sample, to: Sample, share: number): Sample {
  const { x, y } = along(from, to, share);
  return { x, y, pressure: from.pressure + (to.pressure - from.pressure) * share };
}

/** The polygon that the ink along some samples fills. */
export function outlineOf(
  samples: readonly Sample[],
  options: { breadth: number; tolerance: number; isPressureSimulated: boolean },
): Point[] {
  const { breadth, tolerance, isPressureSimulated } = options;
  const scale = SIZE / breadth;
  const path = isPressureSimulated ? samples : braced(smoothed(samples, tolerance), breadth / 4);
  const outline = getStroke(
    path.map(({ x, y, pressure }) => [x * scale, y * scale, pressure]),
    {
      size: SIZE,
      thinning: THINNING,
      smoothing: 0.1,
      streamline: isPressureSimulated ? 0.5 : 0,
      simulatePressure: isPressureSimulated,
      last: true,
    },
  );
  return outline.map(([x, y]) => ({ x: x / scale, y: y / scale }));
}

/** Adds samples near the ends of long steps, or the ink would narrow all the way to a corner. */
function braced(samples: readonly Sample[], gap: number): Sample[] {
  const path: Sample[] = [];
  for (const to of samples) {
    const from = path.at(-1) ?? to;
    const length = distance(from, to);
    if (length > 3 * gap) {
      path.push(blend(from, to, gap / length));
      // The library skips the first breadth of a stroke, which is four gaps.
      if (length > 7 * gap) path.push(blend(from, to, (5 * gap) / length));
      path.push(blend(from, to, 1 - gap / length));
    }
    path.push(to);
  }
  return path;
}
