import type { Application } from '../application/application.js';
import { Emitter } from '../lifetime/emitter.js';

/** The browser closed a store unasked, and it has been opened again. */
export interface Reopening {
  /** The store's name. */
  readonly store: string;
  /** Whether all that it held is gone, as after clearing the site's data. */
  readonly isEmptied: boolean;
}

/** The service that knows how far the application's stores can be trusted. */
export class StorageWatch {
  /** Whoever still holds what it had stored should store it again. */
  readonly reopened: Emitter<Reopening>;
  /** Whether what is stored outlives the page. */
  isLasting = true;

  static create(app: Application): StorageWatch {
    return new StorageWatch(app);
  }

  private constructor(app: Application) {
    this.reopened = new Emitter({ onError: (error) => app.reportError(error) });
  }
}
