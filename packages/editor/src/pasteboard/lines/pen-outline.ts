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
  const spans = spansThrough(samples, { tolerance, mostSwing: 0.6 }).map((span, index) => {
    const [from, to] = samples.slice(index, index + 2) as [Sample, Sample];
    return span.map((point, step) => ({ ...blend(from, to, step / span.length), ...point }));
  });
  return [...spans.flat(), ...samples.slice(-1)];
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
  return samples.flatMap((to, index) => {
    const from = samples[index - 1] ?? to;
    const length = distance(from, to);
    // The library skips the first breadth of a stroke, which is four gaps.
    const offsets = [gap, 5 * gap].filter((offset) => offset < length - 2 * gap);
    if (offsets.length === 0) return [to];
    return [...[...offsets, length - gap].map((offset) => blend(from, to, offset / length)), to];
  });
}
