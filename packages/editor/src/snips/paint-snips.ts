import type { Rect } from '../painting/geometry.js';
import type { Painter } from '../painting/painter.js';
import type { Shown } from '../pasteboard/model/board-index.js';
import { homeCamera, toBoardRect } from '../pasteboard/model/camera.js';
import type { Pasteboard } from '../pasteboard/model/pasteboard.js';

/** A snip shown smaller than this many pixels is a speck, whatever it looks like. */
const SMALLEST_SNIP = 5;

/** Paints snips in order. One that throws is reported once, and shown as an outline. */
export function paintSnips(painter: Painter, snips: Iterable<Shown>): void {
  const speck = SMALLEST_SNIP / painter.zoom;
  for (const { snip, place } of snips) {
    if (place.width < speck && place.height < speck) {
      const { stroke } = snip.data;
      painter.rectangle(place, {
        fill: 'stroke',
        stroke: typeof stroke === 'string' && stroke !== 'none' ? stroke : 'grey',
      });
      continue;
    }
    try {
      snip.paint(painter, place);
    } catch (error) {
      painter.rectangle(place, { stroke: 'red', isDashed: true });
      if (!failed.has(snip)) snip.owner?.app.reportError(error);
      failed.add(snip);
    }
  }
}

const failed = new WeakSet<object>();

/** Paints a pasteboard as a canvas of that size would first show it. */
export function paintBoxedBoard(painter: Painter, board: Pasteboard, rect: Rect): void {
  board.content.offerRoom(rect);
  const home = homeCamera(board.bounds, rect);
  const visible = toBoardRect(home, { ...rect, x: 0, y: 0 });
  const camera = { x: rect.x + home.x, y: rect.y + home.y, zoom: home.zoom };
  painter.clip(rect, () => paintSnips(painter, board.content.index.search(visible)), camera);
}
