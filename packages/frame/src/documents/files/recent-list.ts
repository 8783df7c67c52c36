import { FileError, Files, pathAfter, type Application, type FileChange } from 'mortise/core';
import { definePreference, Preferences, type Preference } from 'mortise/prefs';
import { FrameGroup, type GroupedFrame } from '../../base/frame-group.js';
import { Handlers } from '../../base/handlers.js';

/** How many recent files are remembered. */
export const recentFileCount: Preference<number> = definePreference<number>({
  name: 'frame:recent-file-count',
  default: 10,
  validate: Number.isInteger,
  label: 'Number of recent files',
  range: { min: 0, max: 50, step: 1 },
});

const recentPaths = definePreference<readonly string[]>({
  name: 'frame:recent-files',
  default: [],
  validate: (value) => Array.isArray(value) && value.every((path) => typeof path === 'string'),
  isState: true,
});

/** The service that notes each file that a frame opens or is saved as. */
export class RecentList {
  readonly #app: Application;

  /** Makes the default service. */
  static create(app: Application): RecentList {
    return new RecentList(app);
  }

  private constructor(app: Application) {
    this.#app = app;
    app.get(Preferences).register(recentFileCount);
    const group = app.get(FrameGroup);
    const noted = new WeakMap<GroupedFrame, string>();
    const stop = group.changed.listen(() => {
      if (app.disposables.isDisposed) return;
      for (const frame of group.frames) {
        const path = frame.getPath();
        if (path === null || noted.get(frame) === path) continue;
        noted.set(frame, path);
        this.#store([path, ...this.paths]);
      }
    });
    app.disposables.add(stop);
    app.disposables.add(app.get(Files).changed.listen((change) => this.#follow(change)));
  }

  /** The latest first. */
  get paths(): readonly string[] {
    const preferences = this.#app.get(Preferences);
    return preferences.get(recentPaths).slice(0, preferences.get(recentFileCount));
  }

  /** Shows a file. One that no longer exists leaves the list. */
  async open(path: string): Promise<void> {
    try {
      if (await this.#app.get(Handlers).editFile(path)) {
        this.#store([this.#app.get(Files).resolve(path), ...this.paths]);
      }
    } catch (error) {
      if (error instanceof FileError && error.code === 'not-found') {
        this.#store(this.paths.filter((other) => other !== path));
      }
      throw error;
    }
  }

  /** Forgets them all. */
  clear(): void {
    this.#store([]);
  }

  #follow(change: FileChange): void {
    const paths = this.paths.map((path) => pathAfter(change, path) ?? path);
    if (paths.some((path, index) => path !== this.paths[index])) this.#store(paths);
  }

  #store(paths: readonly string[]): void {
    const preferences = this.#app.get(Preferences);
    preferences.set(recentPaths, [...new Set(paths)].slice(0, preferences.get(recentFileCount)));
  }
}
