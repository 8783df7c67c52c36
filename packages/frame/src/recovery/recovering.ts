import { defineMixin, type CommandTable, type InstanceOf, type Mixin } from 'mortise/core';
import { listRecoverable } from 'mortise/editor';
import type { FrameOptions } from '../frame/frame.js';
import { FileFrame } from '../mixins/file-frame.js';

/** A frame whose application offers unsaved work back at its start. */
export interface Recovering {
  /** Asks about each document that can be recovered. */
  recoverDocuments(): Promise<void>;
}

const commands: CommandTable<Recovering> = {
  'recover-documents': { label: 'Recover Documents…', run: (frame) => frame.recoverDocuments() },
};

/** `frame:recovering`: the recovery questions. */
export const Recovering: Mixin<InstanceOf<typeof FileFrame>, Recovering> = defineMixin(
  { id: 'frame:recovering', requires: [FileFrame] },
  (Base) =>
    class extends Base implements Recovering {
      constructor(options: FrameOptions) {
        super(options);
        this.commands.add(commands);
      }

      async recoverDocuments(): Promise<void> {
        const { app } = this;
        const documents = await listRecoverable(app);
        if (documents.length === 0) return;
        const { offerRecovery } = await import('./offer-recovery.js');
        for (const document of documents) {
          await offerRecovery(app, document).catch((error: unknown) => app.reportError(error));
        }
      }

      override async onLaunch(): Promise<void> {
        await super.onLaunch();
        // Not awaited, so that the application starts while the user decides.
        this.recoverDocuments().catch((error: unknown) => this.app.reportError(error));
      }
    },
);
