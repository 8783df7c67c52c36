import { PAPER } from '../painting/colors.js';
import { inflate, type Size } from '../painting/geometry.js';
import type { Painter } from '../painting/painter.js';
import { paintPosed } from '../painting/pose.js';
import { SvgPainter } from '../painting/svg-painter.js';
import { OWNERSHIP } from './ownership.js';
import type { Snip, SnipPlace } from './snip.js';

/** How far beyond its place a snip may paint. */
export const OVERHANG = 8;

/** A snip as it is to be painted. */
export interface Shown {
  readonly snip: Snip;
  readonly place: SnipPlace;
  readonly z: number;
}

/** A snip shown smaller than this many pixels is a speck, whatever it looks like. */
const SMALLEST_SNIP = 5;
/** A line thinner than this many pixels would fade from sight. */
export const HAIRLINE = 0.5;

/** Paints snips in order. One that throws is reported once, and shown as an outline. */
export function paintSnips(painter: Painter, snips: Iterable<Shown>): void {
  const speck = SMALLEST_SNIP / painter.zoom;
  const hair = HAIRLINE / painter.zoom;
  for (const { snip, place } of snips) {
    if (place.width < speck && place.height < speck) {
      const { stroke } = snip.data;
      const { x, y, width, height } = place;
      // A level line has no height.
      const rect = { x, y, width: Math.max(width, hair), height: Math.max(height, hair) };
      painter.rectangle(rect, {
        fill: 'stroke',
        stroke: typeof stroke === 'string' && stroke !== 'none' ? stroke : 'grey',
      });
      continue;
    }
    try {
      if (place.traits) paintPosed(painter, place, () => snip.paint(painter, place));
      else snip.paint(painter, place);
      if (place.traits ?? place.frame?.traits) snip[OWNERSHIP].host?.adorn?.(painter, snip, place);
    } catch (error) {
      painter.rectangle(place, { stroke: 'red', isDashed: true });
      if (!failed.has(snip)) snip.owner?.app.reportError(error);
      failed.add(snip);
    }
  }
}

const failed = new WeakSet<object>();

/** One snip at a size, as an SVG document. */
export function snipToSvg(snip: Snip, size: Size): string {
  const painter = new SvgPainter(PAPER);
  const place = { x: 0, y: 0, ...size };
  snip.paint(painter, place);
  return painter.toDocument(inflate(place, 2));
}
