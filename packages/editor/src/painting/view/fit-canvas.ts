import type { Size } from '../geometry.js';

/** Gives a canvas a pixel for each of the screen's. Returns whether that has cleared it. */
export function fitCanvas(
  canvas: HTMLCanvasElement,
  { size, density }: { readonly size: Size; readonly density: number },
): boolean {
  const [width, height] = [Math.ceil(size.width * density), Math.ceil(size.height * density)];
  if (canvas.width === width && canvas.height === height && canvas.style.width !== '') return false;
  Object.assign(canvas, { width, height });
  Object.assign(canvas.style, { width: `${width / density}px`, height: `${height / density}px` });
  return true;
}
