import type { ServiceKey } from './application.js';
import type { Clipping } from './clipping.js';

/** The clipboard that the Cut, Copy and Paste commands use. */
export interface SystemClipboard {
  /** What is on the clipboard. An empty one has an empty text. */
  read(): Promise<Clipping>;
  /** Replaces what is on the clipboard with a text and its data. */
  write(clipping: Omit<Clipping, 'images'>): Promise<void>;
}

/** The clipboard service. Its default is in memory; `launch` provides the real one. */
export const SystemClipboard: ServiceKey<SystemClipboard> = {
  create() {
    let held: Clipping = { text: '' };
    return {
      read: () => Promise.resolve(held),
      write(clipping) {
        held = clipping;
        return Promise.resolve();
      },
    };
  },
};
