import type { Pasteboard } from 'mortise/editor';
import { FigureSnip, type FigureData } from 'mortise/editor/drawing';

/** Adds a figure around a point, outlined in the colour of its fill. */
export function addFigure(
  board: Pasteboard,
  [x, y, width = 160, height = 56]: readonly [
    x: number,
    y: number,
    width?: number,
    height?: number,
  ],
  data: Partial<FigureData>,
): FigureSnip {
  const snip = new FigureSnip({ stroke: data.fill, ...data });
  board.insert(snip, { x: x - width / 2, y: y - height / 2, width, height });
  return snip;
}
