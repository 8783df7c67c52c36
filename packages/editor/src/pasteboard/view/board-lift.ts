import { CanvasPainter } from '../../painting/canvas-painter.js';
import {
  encloses,
  inflate,
  intersects,
  union,
  type Point,
  type Rect,
} from '../../painting/geometry.js';
import { extentOf, type Posed } from '../../painting/pose.js';
import { paintSnips, type Shown } from '../../snips/paint-snips.js';
import { isFramed } from '../../snips/placing.js';
import { toScreen } from '../model/camera.js';
import { isOutlined } from '../model/features.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { paintMarks } from './board-marks.js';
import type { Framing } from './board-scene.js';
import type { BoardStaging } from './board-staging.js';

/** Room for outlines, and how far beyond the canvas a picture reaches so that it can slide in. In CSS pixels. */
const [MARGIN, SPARE] = [12, 300];
/** Sizes are rounded up to this many pixels, since resizing a canvas costs more than clearing it. */
const SIZE_STEP = 64;

interface Picture {
  readonly shown: readonly Shown[];
  readonly framing: Framing;
  /** What it covers, and what all its snips would, on the canvas. */
  readonly area: Rect;
  readonly whole: Rect;
}

/**
 * What is being dragged, on a canvas no larger than itself. A browser pays for each pixel of a
 * canvas that changes, and nothing for one that only moves, as this does while its snips keep formation.
 */
export class BoardLift {
  readonly element: HTMLCanvasElement = document.createElement('canvas');
  #picture: Picture | null = null;

  constructor() {
    this.element.hidden = true;
    this.element.className = 'lift';
  }

  draw(board: Pasteboard, staging: BoardStaging, framing: Framing): void {
    const shown = staging.lifted;
    const { style } = this.element;
    const slide = this.#findSlide(shown, framing);
    if (!slide) this.#picture = shown.length > 0 ? this.#paint(board, staging, framing) : null;
    if (this.element.hidden !== !this.#picture) this.element.hidden = !this.#picture;
    if (!this.#picture) return;
    const { area } = this.#picture;
    const sharp = (at: number): number => Math.round(at * framing.density) / framing.density;
    style.transform = `translate(${sharp(area.x + (slide?.x ?? 0))}px, ${sharp(area.y + (slide?.y ?? 0))}px)`;
  }

  /** How far to move the last picture, if it still shows all that is in view. */
  #findSlide(shown: readonly Shown[], { camera, size, theme, density }: Framing): Point | null {
    const picture = this.#picture;
    const [first, was] = [shown[0]?.place, picture?.shown[0]?.place];
    if (!picture || !first || !was || shown.length !== picture.shown.length) return null;
    const old = picture.framing;
    if (old.camera.zoom !== camera.zoom || old.theme !== theme || old.density !== density)
      return null;
    const [x, y] = [first.x - was.x, first.y - was.y];
    const isNear = (a: number, b: number): boolean => Math.abs(a - b) < 0.01;
    const hasSlid = (now: Posed, then: Posed | undefined): boolean =>
      then !== undefined &&
      now.traits?.angle === then.traits?.angle &&
      isNear(now.x, then.x + x) &&
      isNear(now.y, then.y + y) &&
      isNear(now.width, then.width) &&
      isNear(now.height, then.height);
    const keepsFormation = shown.every(({ snip, place }, index) => {
      const before = picture.shown[index];
      return (
        before?.snip === snip &&
        hasSlid(place, before.place) &&
        (!place.frame || !isFramed(snip) || hasSlid(place.frame, before.place.frame)) &&
        (place.anchors?.every(({ bounds }, end) =>
          hasSlid(bounds, before.place.anchors?.[end]?.bounds),
        ) ??
          true)
      );
    });
    const slide = {
      x: x * camera.zoom + camera.x - old.camera.x,
      y: y * camera.zoom + camera.y - old.camera.y,
    };
    const needed = overlap(picture.whole, { x: -slide.x, y: -slide.y, ...size });
    return keepsFormation && encloses(inflate(picture.area, 1), needed) ? slide : null;
  }

  #paint(board: Pasteboard, staging: BoardStaging, framing: Framing): Picture | null {
    const { camera, size, theme, density } = framing;
    const { element } = this;
    const shown = staging.lifted;
    const bounds = toScreen(camera, union(shown.map(({ place }) => extentOf(place))) as Rect);
    const whole = inflate(bounds, MARGIN * Math.max(1, camera.zoom));
    const wanted = overlap(whole, inflate({ x: 0, y: 0, ...size }, SPARE));
    const [left, top] = [Math.floor(wanted.x * density), Math.floor(wanted.y * density)];
    const pixels = (length: number): number =>
      Math.ceil((length * density + 2) / SIZE_STEP) * SIZE_STEP;
    const [width, height] = [pixels(wanted.width), pixels(wanted.height)];
    if (element.width !== width || element.height !== height)
      Object.assign(element, { width, height });
    Object.assign(element.style, {
      width: `${width / density}px`,
      height: `${height / density}px`,
    });
    const context = element.getContext('2d');
    if (!context) return null;
    const area = {
      x: left / density,
      y: top / density,
      width: width / density,
      height: height / density,
    };
    const zoom = camera.zoom * density;
    context.reset();
    context.setTransform(
      zoom,
      0,
      0,
      zoom,
      Math.round(camera.x * density) - left,
      Math.round(camera.y * density) - top,
    );
    const inSight = shown.filter(({ place }) =>
      intersects(inflate(area, MARGIN), toScreen(camera, extentOf(place))),
    );
    const options = { theme, zoom: camera.zoom, onPending() {} };
    paintSnips(
      new CanvasPainter(context, options),
      inSight.filter(({ snip }) => !staging.live.has(snip)),
    );
    context.setTransform(density, 0, 0, density, -left, -top);
    if (!staging.preview?.marks) {
      const marked = inSight.filter(
        ({ snip }) => board.isSelected(snip) && isOutlined(board, snip),
      );
      const group =
        board.content.selection.size > 1
          ? union(
              shown.flatMap(({ snip, place }) => (board.isSelected(snip) ? extentOf(place) : [])),
            )
          : null;
      paintMarks(new CanvasPainter(context, { ...options, zoom: 1 }), { marked, group }, framing);
    }
    return { shown, framing, area, whole };
  }
}

function overlap(a: Rect, b: Rect): Rect {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  return {
    x,
    y,
    width: Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x),
    height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y),
  };
}
