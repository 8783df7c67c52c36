import {
  defineMixin,
  showMessage,
  type Application,
  type CommandTable,
  type InstanceOf,
  type Mixin,
} from 'mortise/core';
import { hasJournals, hasStrayJournals, UsesHotExit } from 'mortise/editor';
import type { FrameOptions } from '../../base/frame.js';
import { loadRareParts } from '../../ui/controls/rare-parts.js';
import { FileFrame } from '../files/file-frame.js';

/** A frame whose application offers unsaved work back at its start. */
export interface Recovering {
  /** Shows what can be recovered. Resolves to `false` if there is nothing. */
  recoverDocuments(): Promise<boolean>;
}

const commands: CommandTable<Recovering & { app: Application }> = {
  'recover-documents': {
    label: 'Recover Documents…',
    help: 'Get back work that was not saved when a page closed',
    async run(frame) {
      if (await frame.recoverDocuments()) return;
      await showMessage(frame.app, {
        title: 'There is nothing to recover',
        message: 'Work that is unsaved when a page closes or crashes shows up here.',
      });
    },
  },
};

/** `frame:recovering`: the recovery dialog, at the start and in the File menu. */
export const Recovering: Mixin<InstanceOf<typeof FileFrame>, Recovering> = defineMixin(
  { id: 'frame:recovering', requires: [FileFrame] },
  (Base) =>
    class extends Base implements Recovering {
      constructor(options: FrameOptions) {
        super(options);
        this.commands.add(commands);
      }

      async recoverDocuments(): Promise<boolean> {
        return (await hasJournals(this.app)) && (await loadRareParts()).offerRecovery(this.app);
      }

      override async onLaunch(): Promise<void> {
        await super.onLaunch();
        // Not awaited: the application finishes starting whatever the user decides.
        this.app.track(this.#offerAtStart());
      }

      async #offerAtStart(): Promise<void> {
        // Another tab's session waits for that tab to be opened again.
        const isDue = !this.app.get(UsesHotExit) || (await hasStrayJournals(this.app));
        if (isDue) await this.recoverDocuments();
      }
    },
);
