import type { Point, Rect } from './geometry.js';
import type { Matrix, Pose } from './pose.js';
import type { Style } from './style.js';

/**
 * How a figure is drawn. A colour is `#rrggbb`, `none`, or a name that suits light and dark:
 * `default`, `accent`, `border`, `red`, `orange`, `yellow`, `green`, `blue`, `purple` or `grey`.
 */
export interface Ink {
  /** A name gives a pale shade, and `stroke` the outline's colour. Defaults to `none`. */
  readonly fill?: string;
  /** Defaults to `none`. */
  readonly stroke?: string;
  readonly strokeWidth?: number;
  readonly isDashed?: boolean;
}

/** How text is drawn. */
export interface Font extends Pick<Style, 'family' | 'face' | 'bold' | 'italic' | 'color'> {
  readonly size: number;
}

/** A shift and a scale: `x` and `y` are where the origin is shown. */
export interface Camera extends Point {
  readonly zoom: number;
}

/** What snips draw with. The same calls paint the screen and export SVG and PNG. */
export interface Painter {
  /** How large a unit is shown, so that a snip can leave out what would be too small to see. */
  readonly zoom: number;
  rectangle(rect: Rect, ink: Ink, cornerRadius?: number): void;
  ellipse(rect: Rect, ink: Ink): void;
  polygon(points: readonly Point[], ink: Ink): void;
  /** Draws an open line through the points. */
  line(points: readonly Point[], ink: Ink): void;
  /** Draws one line of text, from a point on its baseline. */
  text(text: string, at: Point, font: Font): void;
  /** Draws the image in a `data:` URL. Pass the same object each time, so that it is decoded once. */
  image(picture: { readonly source: string }, rect: Rect): void;
  /** Keeps what `draw` draws within a rectangle, and shows it through a camera. */
  clip(rect: Rect, draw: () => void, camera?: Camera): void;
  /** @internal Draws an open line whose corners are cut by curves. It is quicker than a line of many points. */
  roundedLine?(points: readonly Point[], ink: Ink, radius: number): void;
  /** @internal Shows what `draw` draws through a transform that keeps lengths, and faded. */
  transform?(matrix: Matrix, opacity: number, draw: () => void): void;
  /** @internal How what is drawn now is mirrored, if it is. */
  mirror?: Pose;
}
