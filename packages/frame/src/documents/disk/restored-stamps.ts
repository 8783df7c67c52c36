import { isRecord, type FileInfo } from 'mortise/core';
import type { PatientStore } from './patient-store.js';

const FORMAT_VERSION = 1;

/**
 * The stamps of files that were given back their content. Such a file has a new date and is the
 * same version, on which documents and journals are based, in other tabs and after a reload too.
 * Records are keyed by path, and no link's name has a slash.
 */
export class RestoredStamps {
  readonly #store: PatientStore;
  readonly #noted = new Map<string, unknown>();

  constructor(store: PatientStore) {
    this.#store = store;
  }

  /** Shows one stamp for as long as a file has the other. */
  async note(path: string, stamps: { actual: string; shown: string }): Promise<void> {
    const record = { version: FORMAT_VERSION, ...stamps };
    this.#noted.set(path, record);
    await this.#store.use((store) => store.write([[path, record]]));
  }

  /** A file's information, with the stamp to show. */
  async apply(path: string, info: FileInfo): Promise<FileInfo> {
    for (const record of [
      this.#noted.get(path),
      await this.#store.use((store) => store.get(path)),
    ]) {
      if (!isRecord(record) || record.version !== FORMAT_VERSION) continue;
      const { actual, shown } = record;
      if (actual === info.stamp && typeof shown === 'string') return { ...info, stamp: shown };
    }
    return info;
  }
}
