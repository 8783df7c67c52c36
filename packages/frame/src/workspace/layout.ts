import { Emitter, type Application, type Listenable } from 'mortise/core';
import { definePreference, Preferences, type Preference } from 'mortise/prefs';
import { FrameGroup, type GroupedFrame } from '../base/frame-group.js';
import { PaneTree, type Pane } from './pane-tree.js';

/** How frames share the workspace: one at a time, as tabs in panes, or as floating windows. */
export type Arrangement = 'single' | 'tabs' | 'windows';

/** Each arrangement's label. */
export const ARRANGEMENTS: Readonly<Record<Arrangement, string>> = {
  tabs: 'Tabs',
  windows: 'Floating Windows',
  single: 'One at a Time',
};

/** The arrangement that the user has chosen, if any. */
export const chosenArrangement: Preference<Arrangement | null> =
  definePreference<Arrangement | null>({
    name: 'frame:arrangement',
    default: null,
    validate: (value) => value === null || Object.hasOwn(ARRANGEMENTS, value as string),
    isState: true,
  });

/** Where a floating window is, in parts of the workspace, so that it follows a change of size. */
export interface WindowPlace {
  /** From the edge where lines of the interface begin. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly isMaximized?: boolean;
}

/** The service that knows where each frame is. What is on top follows from the order of activity. */
export class Layout {
  readonly tree = new PaneTree<GroupedFrame>();
  readonly windows = new WeakMap<GroupedFrame, WindowPlace>();
  /** The arrangement until the user chooses one. */
  usualArrangement: Arrangement = 'tabs';
  /** Whether hot exit has brought a session back, which leaves no files to reopen. */
  isResumed = false;
  readonly #app: Application;
  readonly #changed = new Emitter();
  #frames: readonly GroupedFrame[] = [];
  #active: GroupedFrame | null = null;

  /** A frame has come, gone, moved or become active. */
  readonly changed: Listenable = this.#changed;

  static create(app: Application): Layout {
    return new Layout(app);
  }

  private constructor(app: Application) {
    this.#app = app;
    app.disposables.add(app.get(FrameGroup).changed.listen(() => this.#follow()));
    app.disposables.add(app.get(Preferences).listen(chosenArrangement, () => this.#changed.emit()));
    this.#follow();
  }

  get arrangement(): Arrangement {
    return this.#app.get(Preferences).get(chosenArrangement) ?? this.usualArrangement;
  }

  /** The frame that a pane shows. */
  frontOf({ items }: Pane<GroupedFrame>): GroupedFrame | undefined {
    return this.#app.get(FrameGroup).byActivity.findLast((frame) => items.includes(frame));
  }

  /** Runs work that changes `tree` or `windows`, and announces it. */
  change(work: () => void): void {
    work();
    this.#changed.emit();
  }

  /** Puts a frame where another is, which is about to close. */
  takePlace(frame: GroupedFrame, other: GroupedFrame): void {
    this.change(() => {
      const place = this.windows.get(other);
      if (place) this.windows.set(frame, place);
      this.tree.put(frame, this.tree.paneOf(other), other);
    });
  }

  #follow(): void {
    const { frames, activeFrame } = this.#app.get(FrameGroup);
    if (frames === this.#frames && activeFrame === this.#active) return;
    const before = this.#frames;
    [this.#frames, this.#active] = [frames, activeFrame];
    this.change(() => {
      for (const frame of before) if (!frames.includes(frame)) this.tree.remove(frame);
      for (const frame of frames) {
        if (before.includes(frame)) continue;
        this.tree.put(frame, this.tree.paneOf(activeFrame));
        this.windows.set(frame, this.#findFreePlace());
      }
    });
  }

  #findFreePlace(): WindowPlace {
    const steps = [0, 1, 2, 3, 4, 5].map((step) => ({
      x: 0.03 + step * 0.045,
      y: 0.04 + step * 0.045,
      width: 0.62,
      height: 0.7,
    }));
    const crowdAt = ({ x }: WindowPlace): number =>
      this.#frames.filter((frame) => this.windows.get(frame)?.x === x).length;
    return steps.reduce((best, place) => (crowdAt(place) < crowdAt(best) ? place : best));
  }
}
