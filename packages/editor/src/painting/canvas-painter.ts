import { dashesOf, fillColor, lineColor, type Theme } from './colors.js';
import { centerOf, distance, type Point, type Rect } from './geometry.js';
import type { Camera, Font, Ink, Painter } from './painter.js';
import { bytesOf, isSoundPicture } from './pictures.js';
import { paintUnmirrored, type Matrix, type Pose } from './pose.js';
import { cssFont, lineRect } from './text-metrics.js';

/** What a {@link CanvasPainter} draws on. */
export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** What a {@link CanvasPainter} is made from. */
export interface CanvasPainterOptions {
  readonly theme: Theme;
  readonly zoom: number;
  /** An image was left out, and can be drawn once this has resolved. */
  onPending(decoding: Promise<void>): void;
}

/** Each picture's bitmap, its decoding, or `null` if it is damaged. */
const bitmaps = new WeakMap<object, ImageBitmap | Promise<void> | null>();

/** Paints on a 2D canvas. Setting a style costs more than most figures, so none is set twice. */
export class CanvasPainter implements Painter {
  zoom: number;
  mirror: Pose | undefined;
  readonly #context: Context;
  readonly #options: CanvasPainterOptions;
  #current: { fill?: string; stroke?: string; font?: string; width?: number; isDashed?: boolean } =
    {};

  constructor(context: Context, options: CanvasPainterOptions) {
    this.#context = context;
    this.#options = options;
    this.zoom = options.zoom;
    context.lineJoin = context.lineCap = 'round';
    // In a right-to-left page, text would otherwise end at its point.
    context.direction = 'ltr';
  }

  rectangle({ x, y, width, height }: Rect, ink: Ink, cornerRadius = 0): void {
    const context = this.#context;
    if (ink.fill === 'stroke' && cornerRadius === 0 && ink.strokeWidth === undefined) {
      if (this.#useFill(fillColor(ink, this.#options.theme))) context.fillRect(x, y, width, height);
      return;
    }
    if (cornerRadius * this.zoom < 1.5) {
      // These need no path, and are several times as quick.
      if (this.#useFill(fillColor(ink, this.#options.theme))) context.fillRect(x, y, width, height);
      if (this.#useStroke(ink)) context.strokeRect(x, y, width, height);
      return;
    }
    context.beginPath();
    context.roundRect(x, y, width, height, cornerRadius);
    this.#ink(ink);
  }

  ellipse(rect: Rect, ink: Ink): void {
    const { x, y } = centerOf(rect);
    this.#context.beginPath();
    this.#context.ellipse(x, y, rect.width / 2, rect.height / 2, 0, 0, 2 * Math.PI);
    this.#ink(ink);
  }

  polygon(points: readonly Point[], ink: Ink): void {
    this.#trace(points);
    this.#context.closePath();
    this.#ink(ink);
  }

  line(points: readonly Point[], ink: Ink): void {
    this.#trace(points);
    if (this.#useStroke(ink)) this.#context.stroke();
  }

  roundedLine(points: readonly Point[], ink: Ink, radius: number): void {
    const context = this.#context;
    context.beginPath();
    points.forEach((corner, index) => {
      const before = points[index - 1];
      const after = points[index + 1];
      if (!before || !after) return context.lineTo(corner.x, corner.y);
      const cut = Math.min(radius, distance(before, corner) / 2, distance(corner, after) / 2);
      context.arcTo(corner.x, corner.y, after.x, after.y, cut);
    });
    if (this.#useStroke(ink)) context.stroke();
  }

  text(text: string, { x, y }: Point, font: Font): void {
    if (this.mirror) {
      const rect = lineRect(text, { x, y }, font);
      return paintUnmirrored(this, rect, () => this.text(text, { x, y }, font));
    }
    const css = cssFont(font);
    if (css !== this.#current.font) this.#context.font = this.#current.font = css;
    if (this.#useFill(lineColor(font.color ?? 'default', this.#options.theme)))
      this.#context.fillText(text, x, y);
  }

  image(picture: { readonly source: string }, rect: Rect): void {
    if (!bitmaps.has(picture)) bitmaps.set(picture, decode(picture));
    const bitmap = bitmaps.get(picture);
    const { x, y, width, height } = rect;
    if (bitmap instanceof Promise) this.#options.onPending(bitmap);
    else if (bitmap) {
      this.#context.imageSmoothingQuality = 'high';
      this.#context.drawImage(bitmap, x, y, width, height);
    } else {
      this.rectangle(rect, { stroke: 'grey' });
      this.line([rect, { x: x + width, y: y + height }], { stroke: 'grey' });
      this.line(
        [
          { x: x + width, y },
          { x, y: y + height },
        ],
        { stroke: 'grey' },
      );
    }
  }

  clip({ x, y, width, height }: Rect, draw: () => void, camera?: Camera): void {
    this.#keepingState((context) => {
      context.beginPath();
      context.rect(x, y, width, height);
      context.clip();
      if (camera) context.transform(camera.zoom, 0, 0, camera.zoom, camera.x, camera.y);
      this.zoom *= camera?.zoom ?? 1;
      draw();
    });
  }

  transform(matrix: Matrix, opacity: number, draw: () => void): void {
    this.#keepingState((context) => {
      context.transform(...matrix);
      context.globalAlpha *= opacity;
      draw();
    });
  }

  #keepingState(work: (context: Context) => void): void {
    const context = this.#context;
    const [zoom, current] = [this.zoom, { ...this.#current }];
    context.save();
    try {
      work(context);
    } finally {
      context.restore();
      [this.zoom, this.#current] = [zoom, current];
    }
  }

  #trace(points: readonly Point[]): void {
    this.#context.beginPath();
    for (const { x, y } of points) this.#context.lineTo(x, y);
  }

  #ink(ink: Ink): void {
    if (this.#useFill(fillColor(ink, this.#options.theme))) this.#context.fill();
    if (this.#useStroke(ink)) this.#context.stroke();
  }

  #useFill(color: string | null): boolean {
    if (color && color !== this.#current.fill) this.#context.fillStyle = this.#current.fill = color;
    return color !== null;
  }

  #useStroke(ink: Ink): boolean {
    const context = this.#context;
    const { strokeWidth = 1, isDashed = false } = ink;
    const color = lineColor(ink.stroke, this.#options.theme);
    if (!color || strokeWidth <= 0) return false;
    if (color !== this.#current.stroke) context.strokeStyle = this.#current.stroke = color;
    if (isDashed || this.#current.isDashed !== false) context.setLineDash(dashesOf(ink));
    this.#current.isDashed = isDashed;
    if (strokeWidth !== this.#current.width) context.lineWidth = this.#current.width = strokeWidth;
    return true;
  }
}

async function decode(picture: { readonly source: string }): Promise<void> {
  const read = async (): Promise<ImageBitmap | null> =>
    isSoundPicture(picture.source) ? createImageBitmap(new Blob([bytesOf(picture.source)])) : null;
  bitmaps.set(picture, await read().catch(() => null));
}
