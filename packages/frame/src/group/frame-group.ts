import { Emitter, Files, type Application, type Listenable, type Removal } from 'mortise/core';
import type { Frame } from '../frame/frame.js';
import type { BasicFrame } from '../mixins/basic-frame.js';

/** A frame that can be in the group. */
export type GroupedFrame = Frame & BasicFrame;

/** The service that knows an application's open frames, and which of them is active. */
export class FrameGroup {
  readonly #app: Application;
  readonly #changed = new Emitter();
  #frames: readonly GroupedFrame[] = [];
  /** The same frames, most recently active last. */
  #byActivity: readonly GroupedFrame[] = [];

  /** A frame has come, gone, become active or been drawn again. */
  readonly changed: Listenable = this.#changed;

  /** Makes the default service. */
  static create(app: Application): FrameGroup {
    return new FrameGroup({ app });
  }

  constructor(options: { app: Application }) {
    this.#app = options.app;
  }

  /** The open frames, oldest first. */
  get frames(): readonly GroupedFrame[] {
    return this.#frames;
  }

  /** The frame that the user is working in. */
  get activeFrame(): GroupedFrame | null {
    return this.#byActivity.at(-1) ?? null;
  }

  /** Adds a frame. `BasicFrame` does this when it is first shown. */
  add(frame: GroupedFrame): Removal {
    this.#frames = [...this.#frames, frame];
    this.#byActivity = [frame, ...this.#byActivity];
    const stopListening = frame.rendered.listen(() => this.#changed.emit());
    this.#changed.emit();
    return () => {
      stopListening();
      this.#frames = this.#frames.filter((other) => other !== frame);
      this.#byActivity = this.#byActivity.filter((other) => other !== frame);
      this.#changed.emit();
    };
  }

  /** Makes one of the group's frames the active one. */
  activate(frame: GroupedFrame): void {
    if (frame === this.activeFrame || !this.#frames.includes(frame)) return;
    this.#byActivity = [...this.#byActivity.filter((other) => other !== frame), frame];
    this.#changed.emit();
  }

  /** The frame that has a file open. */
  locateFile(path: string): GroupedFrame | null {
    const wanted = this.#app.get(Files).resolve(path);
    return this.#frames.find((frame) => frame.getPath() === wanted) ?? null;
  }

  /** `label`, or else `label 2`, `label 3` and so on: the first that no frame but `own` shows. */
  uniqueLabel(label: string, own?: Frame): string {
    const taken = new Set(this.#frames.flatMap((frame) => (frame === own ? [] : frame.getLabel())));
    let unique = label;
    for (let count = 2; taken.has(unique); count++) unique = `${label} ${count}`;
    return unique;
  }
}
