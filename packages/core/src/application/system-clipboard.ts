import type { ServiceKey } from './application.js';

/** The clipboard that the Cut, Copy and Paste commands use. */
export interface SystemClipboard {
  /** The text on the clipboard, or an empty string. */
  readText(): Promise<string>;
  /** Replaces what is on the clipboard. */
  writeText(text: string): Promise<void>;
}

/** The clipboard service. Its default keeps the text in memory; `launch` provides the real one. */
export const SystemClipboard: ServiceKey<SystemClipboard> = {
  create() {
    let held = '';
    return {
      readText: () => Promise.resolve(held),
      writeText(text) {
        held = text;
        return Promise.resolve();
      },
    };
  },
};
