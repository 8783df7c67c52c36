import { SystemClipboard, type Application, type Clipping } from 'mortise/core';
import { clipSlice, plainSlice, readClippedSlice, type TextSlice } from './slice.js';

const CAPACITY = 30;

/** The service that keeps what an application's texts last cut, copied or killed. */
export class KillRing {
  readonly #app: Application;
  #entries: readonly TextSlice[] = [];
  #position = 0;
  #isCurrent = false;

  /** Makes the default service. */
  static create(app: Application): KillRing {
    return new KillRing({ app });
  }

  constructor(options: { app: Application }) {
    this.#app = options.app;
  }

  /** The entries, latest first. */
  get entries(): readonly TextSlice[] {
    return this.#entries;
  }

  /** Adds an entry, or puts it in place of the latest. It is not written to the system's clipboard. */
  add(slice: TextSlice, options: { replace?: boolean } = {}): void {
    this.#entries = [slice, ...this.#entries.slice(options.replace ? 1 : 0)].slice(0, CAPACITY);
    this.#position = 0;
    this.#isCurrent = true;
  }

  /** @internal Offers the latest entry to other programs. If the browser refuses, the ring still has it. */
  publish(): void {
    const clipping = clipSlice(this.#entries[0] ?? plainSlice(''));
    this.#app.track(
      this.#app
        .get(SystemClipboard)
        .write(clipping)
        .catch(() => {}),
    );
  }

  /** @internal The entry for what is on the system's clipboard: the latest if it is that, or a new one. */
  adopt(clipping: Clipping): TextSlice {
    const plain = plainSlice(clipping.text);
    const [latest] = this.#entries;
    const isLatest = latest !== undefined && clipSlice(latest).text === plain.text;
    // A browser may have dropped the data, which the ring then still has.
    const slice = readClippedSlice(clipping) ?? (isLatest ? latest : plain);
    if (slice.text !== '') this.add(slice, { replace: isLatest });
    return slice;
  }

  /** @internal Notes that the system's clipboard may now hold something newer. */
  markStale(): void {
    this.#isCurrent = false;
  }

  /** @internal What a paste inserts. It is a promise only if the system's clipboard must be asked. */
  take(): TextSlice | Promise<TextSlice> {
    const [latest] = this.#entries;
    this.#position = 0;
    if (latest && this.#isCurrent) return latest;
    return this.#app
      .get(SystemClipboard)
      .read()
      .then(
        (clipping) => (clipping.text === '' && latest ? latest : this.adopt(clipping)),
        (error: unknown) => {
          if (latest) return latest;
          throw error;
        },
      );
  }

  /** @internal The entry before the one last pasted. After the oldest comes the latest again. */
  takeNext(): TextSlice | null {
    this.#position = (this.#position + 1) % Math.max(1, this.#entries.length);
    return this.#entries[this.#position] ?? null;
  }
}
