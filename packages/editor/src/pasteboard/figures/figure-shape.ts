import type { Point, Rect, Size } from '../../painting/geometry.js';
import type { Ink, Painter } from '../../painting/painter.js';

/** A shape that a figure can have. Its points count from the figure's top left corner. */
export interface FigureShape {
  /** What its tool is called, and what a screen reader says. */
  readonly label: string;
  /** The size of a new figure. Defaults to 140 by 60. */
  readonly size?: Size;
  /** An SVG path, to be stroked in a box of 16 by 16. Defaults to a small picture of the shape. */
  readonly icon?: string;
  /** The closed line that is filled and stroked. */
  outline(size: Size): readonly Point[];
  /** Open lines to stroke as well. */
  details?(size: Size): readonly (readonly Point[])[];
  /** Where the label may lie. It must grow with the size. Defaults to the whole figure. */
  room?(size: Size): Rect;
  /** What is hit and where edges end, if not the outline. It must hold the figure's middle. */
  hull?(size: Size): readonly Point[];
  /** Draws the outline in one call, where a painter has one that is smoother and quicker. */
  paintOutline?(painter: Painter, place: Rect, ink: Ink): void;
}

/** The size of a new figure, unless its shape has another. */
export const USUAL_SIZE: Size = { width: 140, height: 60 };

/** An icon is traced at this many times its size, at which a shape's fixed lengths still fit. */
const ICON_SCALE = 4;

/** A shape's icon. */
export function iconOf(shape: FigureShape): string {
  if (shape.icon !== undefined) return shape.icon;
  const usual = shape.size ?? USUAL_SIZE;
  // A figure as flat as most are would be a mere stripe.
  const ratio = Math.sqrt(usual.height / usual.width);
  const [width, height] = ratio < 1 ? [14, 14 * ratio] : [14 / ratio, 14];
  const size = { width: width * ICON_SCALE, height: height * ICON_SCALE };
  const at = (value: number, length: number): number =>
    Number((8 - length / 2 + value / ICON_SCALE).toFixed(2));
  const trace = (points: readonly Point[]): string =>
    `M${points.map(({ x, y }) => `${at(x, width)} ${at(y, height)}`).join(' ')}`;
  return `${trace(shape.outline(size))}z${shape.details?.(size).map(trace).join('') ?? ''}`;
}
