import type { Rect } from '../../painting/geometry.js';
import type { Painter } from '../../painting/painter.js';
import { homeCamera, toBoardRect } from '../../pasteboard/model/camera.js';
import type { Pasteboard } from '../../pasteboard/model/pasteboard.js';
import { paintSnips } from '../../snips/paint-snips.js';

/** Paints a pasteboard as a canvas of that size would first show it. */
export function paintBoxedBoard(painter: Painter, board: Pasteboard, rect: Rect): void {
  board.content.offerRoom(rect);
  const home = homeCamera(board.bounds, rect);
  const visible = toBoardRect(home, { ...rect, x: 0, y: 0 });
  const camera = { x: rect.x + home.x, y: rect.y + home.y, zoom: home.zoom };
  painter.clip(rect, () => paintSnips(painter, board.content.index.search(visible)), camera);
}
