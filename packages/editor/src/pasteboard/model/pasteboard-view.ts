import type { Point, Rect, Size } from '../../painting/geometry.js';
import type { Camera } from '../../painting/painter.js';
import type { Snip } from '../../snips/snip.js';
import { toBoardRect } from './camera.js';

/** A canvas, as the pasteboard that it shows and that one's commands see it. */
export interface PasteboardView {
  /** What it shows. */
  camera: Camera;
  /** Its size, in CSS pixels. */
  readonly size: Size;
  /** The place on the pasteboard under the pointer, if that is over the canvas. */
  readonly pointer: Point | null;
  /** Lets the user edit a snip's text. A new snip goes in `at` a place, once it has some. */
  editText(snip: Snip, at?: Point): void;
  /** @internal Lets the user edit another of a snip's texts than that of its `textKey`. */
  editProperty(snip: Snip, key: string): void;
  /** @internal Ends a drag without its effect. Returns whether there was one. */
  cancelGesture(): boolean;
  /** @internal An area, or with `null` everything, must be painted again. */
  damage(area: Rect | null): void;
  /** @internal What lies over the snips must be painted again. */
  requestFrame(): void;
  /** @internal Goes back to the first view of the content. */
  goHome(): void;
}

/** The part of a pasteboard that a canvas shows. */
export function visibleArea({ camera, size }: Pick<PasteboardView, 'camera' | 'size'>): Rect {
  return toBoardRect(camera, { x: 0, y: 0, ...size });
}

/** Each key in a snip's text is an edit at once, so that a crash loses none, and all of them undo together. */
export const LABELLING = { run: 'labelling' } as const;
