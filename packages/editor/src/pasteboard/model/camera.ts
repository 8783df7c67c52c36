import {
  centerOf,
  clamp,
  encloses,
  type Point,
  type Rect,
  type Size,
} from '../../painting/geometry.js';
import type { Camera } from '../../painting/painter.js';

const [LEAST_ZOOM, MOST_ZOOM] = [0.01, 32];
const MARGIN = 24;

/** The place on a pasteboard that is shown at a point of a canvas. */
export function toBoard(camera: Camera, { x, y }: Point): Point {
  return { x: (x - camera.x) / camera.zoom, y: (y - camera.y) / camera.zoom };
}

/** Like {@link toBoard}, for a rectangle. */
export function toBoardRect(camera: Camera, rect: Rect): Rect {
  return {
    ...toBoard(camera, rect),
    width: rect.width / camera.zoom,
    height: rect.height / camera.zoom,
  };
}

/** Where on a canvas a rectangle or a point of a pasteboard is shown. */
export function toScreen({ x, y, zoom }: Camera, rect: Point & Partial<Size>): Rect {
  const { width = 0, height = 0 } = rect;
  return { x: x + rect.x * zoom, y: y + rect.y * zoom, width: width * zoom, height: height * zoom };
}

/** A camera that shows everything further right and down. */
export function panned(camera: Camera, by: Point): Camera {
  return { x: camera.x + by.x, y: camera.y + by.y, zoom: camera.zoom };
}

/** A camera with another zoom, which shows the same at one point of the canvas. */
export function zoomedAt(camera: Camera, wanted: number, at: Point): Camera {
  const zoom = clamp(wanted, LEAST_ZOOM, MOST_ZOOM);
  const { x, y } = toBoard(camera, at);
  return { x: at.x - x * zoom, y: at.y - y * zoom, zoom };
}

/** A camera that shows a rectangle in the middle of a canvas, as large as `mostZoom` allows. */
export function fitted(rect: Rect, size: Size, mostZoom: number): Camera {
  const margin = Math.min(3 * MARGIN, size.width / 10, size.height / 10);
  const across = (size.width - 2 * margin) / Math.max(1, rect.width);
  const down = (size.height - 2 * margin) / Math.max(1, rect.height);
  const zoom = clamp(Math.min(across, down), LEAST_ZOOM, mostZoom);
  const { x, y } = centerOf(rect);
  return {
    x: Math.round(size.width / 2 - x * zoom),
    y: Math.round(size.height / 2 - y * zoom),
    zoom,
  };
}

/** How a pasteboard is first shown: as it lies if all is then in view, and otherwise fitted. */
export function homeCamera(bounds: Rect | null, { width, height }: Size): Camera {
  const isInView =
    !bounds || encloses({ x: -1, y: -1, width: width + 2, height: height + 2 }, bounds);
  return isInView ? { x: 0, y: 0, zoom: 1 } : fitted(bounds, { width, height }, 1);
}

/** The nearest camera that shows a rectangle, or a part of one that is too large. */
export function revealing(camera: Camera, size: Size, rect: Rect): Camera {
  const shown = toScreen(camera, rect);
  const shift = (start: number, length: number, room: number): number => {
    const isTooLong = length > room - 2 * MARGIN;
    if (isTooLong ? start < room && start + length > 0 : start >= -1 && start + length <= room + 1)
      return 0;
    return start < 0 || isTooLong ? MARGIN - start : room - MARGIN - start - length;
  };
  return panned(camera, {
    x: shift(shown.x, shown.width, size.width),
    y: shift(shown.y, shown.height, size.height),
  });
}

/** The camera that stored data stands for, or `null` if it is none. */
export function readCamera(data: unknown): Camera | null {
  const { x, y, zoom } = Object(data) as Camera;
  return [x, y, zoom].every(Number.isFinite)
    ? { x, y, zoom: clamp(zoom, LEAST_ZOOM, MOST_ZOOM) }
    : null;
}
