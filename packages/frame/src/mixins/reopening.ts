import {
  defineMixin,
  FileError,
  Files,
  type Application,
  type InstanceOf,
  type Mixin,
} from 'mortise/core';
import { definePreference, Preferences } from 'mortise/prefs';
import { FrameGroup } from '../group/frame-group.js';
import { Handlers } from '../group/handlers.js';
import { FileFrame } from './file-frame.js';

const openFiles = definePreference<readonly string[]>({
  name: 'frame:open-files',
  default: [],
  validate: (value) => Array.isArray(value) && value.every((path) => typeof path === 'string'),
  isState: true,
});

const activeFile = definePreference<string | null>({
  name: 'frame:active-file',
  default: null,
  validate: (value) => value === null || typeof value === 'string',
  isState: true,
});

/** A frame whose application starts with the files that were open last time. */
export interface Reopening {
  /** Hook: whether to open this file again. By default, whether it still exists. */
  shouldReopen(path: string): Promise<boolean>;
}

/** `frame:reopening`: open files return after a reload. */
export const Reopening: Mixin<InstanceOf<typeof FileFrame>, Reopening> = defineMixin(
  { id: 'frame:reopening', requires: [FileFrame] },
  (Base) =>
    class extends Base implements Reopening {
      async shouldReopen(path: string): Promise<boolean> {
        try {
          return (await this.app.get(Files).stat(path)) !== null;
        } catch (error) {
          // Loading it offers to reconnect.
          if (error instanceof FileError && error.code === 'no-permission') return true;
          throw error;
        }
      }

      override async onLaunch(): Promise<void> {
        await super.onLaunch();
        const { app } = this;
        const active = app.get(Preferences).get(activeFile);
        for (const path of app.get(Preferences).get(openFiles)) {
          try {
            if (await this.shouldReopen(path)) await app.get(Handlers).editFile(path);
          } catch (error) {
            app.reportError(error);
          }
        }
        if (active !== null) app.get(FrameGroup).locateFile(active)?.show();
        recordOpenFiles(app);
      }
    },
);

function recordOpenFiles(app: Application): void {
  const group = app.get(FrameGroup);
  const describe = (): { paths: string[]; active: string | null } => ({
    paths: group.frames.flatMap((frame) => frame.getPath() ?? []),
    active: group.activeFrame?.getPath() ?? null,
  });
  let recorded = JSON.stringify(describe());
  const stop = group.changed.listen(() => {
    const now = describe();
    // Frames that go with the application were not closed by the user.
    if (app.disposables.isDisposed || JSON.stringify(now) === recorded) return;
    recorded = JSON.stringify(now);
    app.get(Preferences).set(openFiles, now.paths);
    app.get(Preferences).set(activeFile, now.active);
  });
  app.disposables.add(stop);
}
