import {
  createIndexedDbStores,
  StorageWatch,
  Stores,
  UserError,
  waitAtMost,
  type Application,
} from 'mortise/core';
import { connectRecoveryStore } from 'mortise/editor';
import { Preferences } from 'mortise/prefs';

/** A tab that is paused in the debugger can hold a store up for as long as it likes. */
const FIRST_FRAME_MS = 1500;
const GIVING_UP_MS = 8000;

/** How far the start has to wait for storage. */
export interface StorageStart {
  /** Resolves when the first frame is due. */
  readonly ready: Promise<void>;
  /** Resolves only if storage stays silent, once the user has been told. */
  readonly stalled: Promise<void>;
}

/** Provides IndexedDB, or memory if that fails, and reads the preferences. */
export function connectStorage(app: Application): StorageStart {
  const withdraw = app.provide(Stores, createIndexedDbStores(app), { fallback: true });
  // The first read shows whether storage works.
  const loadPreferences = async (): Promise<void> => {
    try {
      await app.get(Preferences).load();
    } catch (cause) {
      withdraw();
      app.get(StorageWatch).isLasting = false;
      const message =
        'Browser storage is unavailable, so what you save there is lost when this page closes. Download the files that you want to keep.';
      app.reportError(new UserError(message, { cause }));
    }
  };
  const connected = Promise.all([loadPreferences(), connectRecoveryStore(app)]);
  const stalled = new Promise<void>((resolve) => {
    const timer = setTimeout(() => {
      const message =
        'Browser storage is not answering, perhaps because another tab is paused. Until it does, your work may not be autosaved.';
      app.reportError(new UserError(message));
      resolve();
    }, GIVING_UP_MS);
    void connected.then(app.disposables.add(() => clearTimeout(timer)));
  });
  return { ready: waitAtMost(FIRST_FRAME_MS, connected), stalled };
}
