import type { ServiceKey } from '../application/application.js';

/** Asks the user for files from their computer, to be read once. */
export interface UploadPicker {
  /** `accept` lists media types. Browsers may not tell of a cancel, so `receive` may never run. */
  choose(options: { readonly accept: readonly string[] }, receive: (files: File[]) => void): void;
}

/** The picker service. Its default cancels; `launch` provides the browser's. */
export const UploadPicker: ServiceKey<UploadPicker> = { create: () => ({ choose() {} }) };
