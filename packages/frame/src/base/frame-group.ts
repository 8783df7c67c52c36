import {
  allowsAsync,
  Emitter,
  Files,
  type Application,
  type Listenable,
  type Removal,
} from 'mortise/core';
import type { CloseRequest } from 'mortise/editor';
import type { BasicFrame } from './basic-frame.js';
import type { Frame } from './frame.js';

/** A frame that can be in the group. */
export type GroupedFrame = Frame & BasicFrame;

/** The service that knows an application's open frames, and which of them is active. */
export class FrameGroup {
  readonly #app: Application;
  readonly #changed = new Emitter();
  readonly #emptied = new Emitter();
  readonly #added: Emitter<GroupedFrame>;
  readonly #emptyVetoes = new Set<{ allows(): boolean | Promise<boolean> }>();
  #frames: readonly GroupedFrame[] = [];
  #byActivity: readonly GroupedFrame[] = [];
  #closingAll: Promise<boolean> | null = null;

  /** A frame has come, gone, become active or been drawn again. */
  readonly changed: Listenable = this.#changed;
  /** The last frame has gone, other than with the application. */
  readonly emptied: Listenable = this.#emptied;

  /** Makes the default service. */
  static create(app: Application): FrameGroup {
    return new FrameGroup({ app });
  }

  constructor(options: { app: Application }) {
    this.#app = options.app;
    this.#added = new Emitter({ onError: (error) => this.#app.reportError(error) });
  }

  /** The open frames, oldest first. */
  get frames(): readonly GroupedFrame[] {
    return this.#frames;
  }

  /** @internal The open frames, most recently active last. */
  get byActivity(): readonly GroupedFrame[] {
    return this.#byActivity;
  }

  /** The frame that the user is working in. */
  get activeFrame(): GroupedFrame | null {
    return this.#byActivity.at(-1) ?? null;
  }

  /** @internal Adds a frame. `BasicFrame` does this when it is first shown. */
  add(frame: GroupedFrame): Removal {
    this.#frames = [...this.#frames, frame];
    this.#byActivity = [frame, ...this.#byActivity];
    const stopListening = frame.rendered.listen(() => this.#changed.emit());
    this.#changed.emit();
    this.#added.emit(frame);
    return () => {
      stopListening();
      this.#frames = this.#frames.filter((other) => other !== frame);
      this.#byActivity = this.#byActivity.filter((other) => other !== frame);
      this.#changed.emit();
      if (this.#frames.length === 0 && !this.#app.disposables.isDisposed) this.#emptied.emit();
    };
  }

  /** Makes one of the group's frames the active one. */
  activate(frame: GroupedFrame): void {
    if (frame === this.activeFrame || !this.#frames.includes(frame)) return;
    this.#byActivity = [...this.#byActivity.filter((other) => other !== frame), frame];
    this.#changed.emit();
  }

  /** Calls `visit` for each open frame, and for each later one until it is removed. */
  forEachFrame(visit: (frame: GroupedFrame) => void): Removal {
    const open = this.#frames;
    const stop = this.#added.listen(visit);
    for (const frame of open) visit(frame);
    return stop;
  }

  /** The frame that has a file open. Of several views, the one that was active last. */
  locateFile(path: string): GroupedFrame | null {
    const wanted = this.#app.get(Files).resolve(path);
    return this.#byActivity.findLast((frame) => frame.getPath() === wanted) ?? null;
  }

  /** @internal `label`, or else `label 2`, `label 3` and so on: the first that no frame but `own` shows. */
  uniqueLabel(label: string, own?: Frame): string {
    const taken = new Set(this.#frames.flatMap((frame) => (frame === own ? [] : frame.getLabel())));
    let unique = label;
    for (let count = 2; taken.has(unique); count++) unique = `${label} ${count}`;
    return unique;
  }

  /** Lets `allows` keep the last frame from closing, by giving `false`. An exit does not ask it. */
  addEmptyVeto(allows: () => boolean | Promise<boolean>): Removal {
    const veto = { allows };
    this.#emptyVetoes.add(veto);
    return () => void this.#emptyVetoes.delete(veto);
  }

  /** @internal Asks the vetoes on closing the last frame. */
  async canEmpty(): Promise<boolean> {
    for (const veto of this.#emptyVetoes) {
      if (((await veto.allows()) as unknown) === false) return false;
    }
    return true;
  }

  /** Closes all frames or, if any objects, none. Resolves to whether they closed. */
  closeAll(): Promise<boolean> {
    return (this.#closingAll ??= this.#closeAll().finally(() => (this.#closingAll = null)));
  }

  /** @internal Asks each frame until one objects. If one fails, `goOn` says whether that counts as consent. */
  async askAll(
    request: CloseRequest,
    goOn: (frame: GroupedFrame, error: unknown) => Promise<boolean>,
  ): Promise<boolean> {
    const agreed = new Map<GroupedFrame, number | undefined>();
    // During another's slow save, a frame can open, or be edited after it has agreed.
    const isDue = (frame: GroupedFrame): boolean =>
      !agreed.has(frame) ||
      (frame.hasUnsavedWork() && agreed.get(frame) !== frame.getActiveEditor()?.revision);
    for (let frame = this.#frames.find(isDue); frame; frame = this.#frames.find(isDue)) {
      try {
        if (!(await allowsAsync(frame as BasicFrame, 'canClose', request))) return false;
      } catch (error) {
        if (!(await goOn(frame, error))) return false;
      }
      agreed.set(frame, frame.getActiveEditor()?.revision);
    }
    return true;
  }

  async #closeAll(): Promise<boolean> {
    const fail = (_frame: GroupedFrame, error: unknown): never => {
      throw error;
    };
    if (!(await this.canEmpty()) || !(await this.askAll({ reason: 'close-all' }, fail)))
      return false;
    // The active one goes last, so that no other is shown on the way.
    for (const frame of this.#byActivity) {
      try {
        frame.onClose();
      } catch (error) {
        this.#app.reportError(error);
      }
      frame.dispose();
    }
    return true;
  }
}
