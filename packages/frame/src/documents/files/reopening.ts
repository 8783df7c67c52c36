import { defineMixin, FileError, Files, type InstanceOf, type Mixin } from 'mortise/core';
import type { GroupedFrame } from '../../base/frame-group.js';
import { Handlers } from '../../base/handlers.js';
import { Layout } from '../../workspace/layout.js';
import { recordLayout, restoreLayout } from '../../workspace/stored-layout.js';
import { FileFrame } from './file-frame.js';

/** A frame whose application starts with the files that were open last time. */
export interface Reopening {
  /** Hook: whether to open this file again. By default, whether it still exists. */
  shouldReopen(path: string): Promise<boolean>;
}

/** `frame:reopening`: open files, their layout and their carets return after a reload. */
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
        const open = async (path: string): Promise<GroupedFrame | null> => {
          try {
            return (await this.shouldReopen(path)) ? await app.get(Handlers).editFile(path) : null;
          } catch (error) {
            app.reportError(error);
            return null;
          }
        };
        if (!app.get(Layout).isResumed) await restoreLayout(app, open);
        if (!app.disposables.isDisposed) recordLayout(app);
      }
    },
);
