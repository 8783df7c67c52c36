import { centerOf, type Point, type Rect } from '../../painting/geometry.js';
import type { Camera } from '../../painting/painter.js';
import { toPosed, type Posed } from '../../painting/pose.js';
import { toScreen } from '../model/camera.js';

/** The end of a CSS transform that turns an element about one of its points, by degrees. */
export function cssTurn({ x, y }: Point, angle: number): string {
  return angle === 0
    ? ''
    : ` translate(${x}px, ${y}px) rotate(${angle}deg) translate(${-x}px, ${-y}px)`;
}

/**
 * The CSS transform that lays an element over a snip's `text`: turned with it, and never mirrored.
 * `corner` is where the element would start if the snip were upright.
 */
export function transformOnto(
  camera: Camera,
  place: Posed,
  { text, corner }: { readonly text: Rect; readonly corner: Point },
): string {
  const middle = centerOf(text);
  const pivot = { x: middle.x - corner.x, y: middle.y - corner.y };
  const shown = toPosed(middle, place);
  const { x, y } = toScreen(camera, { x: shown.x - pivot.x, y: shown.y - pivot.y });
  return `translate(${x}px, ${y}px) scale(${camera.zoom})${cssTurn(pivot, place.traits?.angle ?? 0)}`;
}
