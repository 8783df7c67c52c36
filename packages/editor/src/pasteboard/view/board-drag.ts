import { clamp, distance, type Point } from '../../painting/geometry.js';
import { panned, toBoard } from '../model/camera.js';
import type { Gesture, Pointer } from '../model/tools/tool.js';
import type { BoardViewport } from './board-viewport.js';

/** A pointer by its place on the canvas, with the keys that are held. */
export interface Contact extends Point {
  readonly isTouch: boolean;
  readonly isShift: boolean;
  readonly isCopy: boolean;
  readonly pressure?: number;
}

/** In CSS pixels: how far a mouse and a finger may miss, or slip before a press is a drag. */
const SLACK = { mouse: 5, touch: 12 };
/** Scrolling starts this near an edge, and reaches its top speed this far beyond. */
const [EDGE, FAR] = [12, 120];
/** In CSS pixels a millisecond, for each pixel past the start. */
const SPEED = 0.012;

/** A contact as tools see it. */
export function pointerOf({ camera }: BoardViewport, contact: Contact): Pointer {
  const { isShift, isCopy, isTouch, pressure } = contact;
  const slack = SLACK[isTouch ? 'touch' : 'mouse'] / camera.zoom;
  return { ...toBoard(camera, contact), slack, zoom: camera.zoom, isShift, isCopy, pressure };
}

/** A tool's gesture, from the press to the release, with scrolling at the canvas's edges. */
export class BoardDrag {
  readonly #viewport: BoardViewport;
  readonly #gesture: Gesture;
  readonly #start: Contact;
  #last: Contact;
  #isDragging = false;
  #frame = 0;

  constructor(viewport: BoardViewport, gesture: Gesture, start: Contact) {
    this.#viewport = viewport;
    this.#gesture = gesture;
    this.#start = this.#last = start;
    if (gesture.trace) this.update();
  }

  /** Whether a stylus makes it, so that a hand may be resting on the screen. */
  get isStylus(): boolean {
    return this.#start.pressure !== undefined;
  }

  get isDragging(): boolean {
    return this.#isDragging;
  }

  /** Tells a gesture that traces of the places that the pointer has passed. */
  trace(listPassed: () => readonly Contact[]): void {
    if (!this.#gesture.trace) return;
    for (const contact of listPassed()) this.#gesture.trace(pointerOf(this.#viewport, contact));
  }

  /** The pointer has moved, the keys held have changed, or the canvas has scrolled under it. */
  update(changes: Partial<Contact> = {}): void {
    this.#last = { ...this.#last, ...changes };
    const threshold = this.#start.isTouch ? SLACK.touch : SLACK.mouse - 2;
    const isSlip = !this.#gesture.trace && distance(this.#start, this.#last) < threshold;
    if (!this.#isDragging && isSlip) return;
    if (this.#frame === 0) this.#scrollFrom(performance.now());
    this.#isDragging = true;
    this.#viewport.showPreview(this.#gesture.preview(pointerOf(this.#viewport, this.#last)));
  }

  /** Ends it with its effect, as one undo step. */
  finish(): void {
    const { board } = this.#viewport;
    const { revision, tools } = board;
    this.cancel();
    this.#viewport.act(() =>
      board.editSequence(() => {
        if (this.#isDragging) this.#gesture.finish(pointerOf(this.#viewport, this.#last));
        else this.#gesture.click?.();
      }),
    );
    if (tools.all.get(tools.current)?.staysInHand) return;
    if (board.revision !== revision || this.#viewport.staging.edited) tools.current = 'select';
  }

  cancel(): void {
    cancelAnimationFrame(this.#frame);
    this.#viewport.showPreview(null);
  }

  /** Frames are asked for only while the pointer is at an edge. */
  #scrollFrom(before: number): void {
    const viewport = this.#viewport;
    const push = (at: number, room: number): number =>
      (clamp(EDGE - at, 0, FAR) - clamp(at + EDGE - room, 0, FAR)) * SPEED;
    const [x, y] = [
      push(this.#last.x, viewport.size.width),
      push(this.#last.y, viewport.size.height),
    ];
    if (x === 0 && y === 0) return;
    this.#frame = requestAnimationFrame((now) => {
      const time = clamp(now - before, 0, 50);
      this.#frame = 0;
      this.#scrollFrom(now);
      viewport.camera = panned(viewport.camera, { x: x * time, y: y * time });
    });
  }
}
