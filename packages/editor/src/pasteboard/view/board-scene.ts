import { CanvasPainter } from '../../painting/canvas-painter.js';
import type { Theme } from '../../painting/colors.js';
import { inflate, intersects, union, type Rect, type Size } from '../../painting/geometry.js';
import type { Camera, Painter } from '../../painting/painter.js';
import { fitCanvas } from '../../painting/view/fit-canvas.js';
import { OVERHANG } from '../../snips/paint-snips.js';
import { toBoardRect, toScreen } from '../model/camera.js';

/** What a frame is painted with. */
export interface Framing {
  readonly camera: Camera;
  readonly size: Size;
  /** Device pixels to the CSS pixel. */
  readonly density: number;
  readonly theme: Theme;
}

/** What a {@link BoardScene} asks of its canvas. */
export interface SceneHost {
  paint(painter: Painter, area: Rect): void;
  requestFrame(): void;
  /** An image that could not yet be painted is being decoded. */
  waitFor(decoding: Promise<void>): void;
}

const MOST_AREAS = 8;
/** If painting everything takes longer, zooming stretches the picture until it pauses. In ms. */
const [SLOW, PAUSE] = [24, 150];

/** The picture of a pasteboard's snips. It paints only what is damaged or has scrolled into view. */
export class BoardScene {
  readonly element: HTMLCanvasElement = document.createElement('canvas');
  readonly #host: SceneHost;
  #damaged: Rect[] = [];
  /** What the picture shows, in device pixels, or `null` if none of it can be kept. */
  #painted: Camera | null = null;
  #theme: Theme | null = null;
  #isSlow = false;
  #zoomedAt = 0;
  #lastZoom = 0;

  constructor(host: SceneHost) {
    this.#host = host;
    // A browser short of graphics memory may take a picture away.
    this.element.addEventListener('contextrestored', () => this.damage(null));
  }

  /** Notes an area of the pasteboard, or with `null` all of it, to be painted again. */
  damage(area: Rect | null): void {
    if (area) this.#damaged.push(inflate(area, OVERHANG));
    else this.#painted = null;
    if (this.#damaged.length > MOST_AREAS) this.#damaged = [union(this.#damaged) as Rect];
    this.#host.requestFrame();
  }

  draw(framing: Framing): void {
    const { element } = this;
    const { camera: view, density, theme } = framing;
    // Whole device pixels let a scrolled picture be copied exactly.
    const camera = {
      x: Math.round(view.x * density),
      y: Math.round(view.y * density),
      zoom: view.zoom * density,
    };
    if (fitCanvas(element, framing) || theme !== this.#theme) this.#painted = null;
    this.#theme = theme;
    const context = element.getContext('2d');
    if (!context || this.#stretch(camera, density)) return;

    const whole = { x: 0, y: 0, width: element.width, height: element.height };
    const before = this.#painted?.zoom === camera.zoom ? this.#painted : null;
    const damaged = this.#damaged.splice(0).map((area) => toPixels(toScreen(camera, area)));
    const areas = before ? [...scroll(context, before, camera), ...damaged] : [whole];
    const start = performance.now();
    this.#painted = camera;
    for (const area of areas.filter((each) => intersects(each, whole))) {
      const { x, y, width, height } = within(area, whole);
      context.save();
      context.beginPath();
      context.rect(x, y, width, height);
      context.clip();
      context.clearRect(x, y, width, height);
      context.setTransform(camera.zoom, 0, 0, camera.zoom, camera.x, camera.y);
      const painter = new CanvasPainter(context, {
        theme,
        zoom: view.zoom,
        onPending: (image) => this.#host.waitFor(image),
      });
      this.#host.paint(painter, toBoardRect(camera, { x, y, width, height }));
      context.restore();
    }
    if (!before) this.#isSlow = performance.now() - start > SLOW;
  }

  /** Shows the old picture at the new zoom, if that is the only way to keep up. */
  #stretch(camera: Camera, density: number): boolean {
    const before = this.#painted;
    if (camera.zoom !== this.#lastZoom)
      [this.#lastZoom, this.#zoomedAt] = [camera.zoom, performance.now()];
    const isZooming =
      before && before.zoom !== camera.zoom && performance.now() - this.#zoomedAt < PAUSE;
    if (!isZooming || !this.#isSlow) {
      this.element.style.transform = '';
      return false;
    }
    const scale = camera.zoom / before.zoom;
    const [x, y] = [
      (camera.x - before.x * scale) / density,
      (camera.y - before.y * scale) / density,
    ];
    this.element.style.transform = `translate(${x}px, ${y}px) scale(${scale})`;
    this.#host.requestFrame();
    return true;
  }
}

/** Shifts the picture, and returns the strips that it leaves bare. */
function scroll(context: CanvasRenderingContext2D, from: Camera, to: Camera): Rect[] {
  const [x, y] = [to.x - from.x, to.y - from.y];
  if (x === 0 && y === 0) return [];
  const { width, height } = context.canvas;
  context.globalCompositeOperation = 'copy';
  context.drawImage(context.canvas, x, y);
  context.globalCompositeOperation = 'source-over';
  const strips = [
    { x: x > 0 ? 0 : width + x, y: 0, width: Math.abs(x), height },
    { x: 0, y: y > 0 ? 0 : height + y, width, height: Math.abs(y) },
  ];
  return strips.filter((strip) => strip.width > 0 && strip.height > 0);
}

function toPixels({ x, y, width, height }: Rect): Rect {
  return {
    x: Math.floor(x) - 1,
    y: Math.floor(y) - 1,
    width: Math.ceil(width) + 3,
    height: Math.ceil(height) + 3,
  };
}

function within(area: Rect, whole: Size): Rect {
  const [x, y] = [Math.max(0, area.x), Math.max(0, area.y)];
  return {
    x,
    y,
    width: Math.min(whole.width, area.x + area.width) - x,
    height: Math.min(whole.height, area.y + area.height) - y,
  };
}
