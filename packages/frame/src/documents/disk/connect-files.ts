import { Files, isRecord, joinTabs, StorageWatch, UserError, type Application } from 'mortise/core';
import { mountDisk } from './disk.js';

const MESSAGE_VERSION = 1;

/** Joins the file service to the browser: the disk, other tabs and lasting storage. */
export function connectFiles(app: Application): void {
  mountDisk(app);
  shareChanges(app);
  noticeLoss(app);
  const stop = app.get(Files).changed.listen(({ path }) => {
    if (!path.startsWith('browser:')) return;
    stop();
    // Some browsers ask the user, so wait until there is a file to keep. A refusal changes nothing.
    askToPersist().catch(() => undefined);
  });
}

async function askToPersist(): Promise<void> {
  await navigator.storage.persist();
}

function shareChanges(app: Application): void {
  const files = app.get(Files);
  let isRelaying = false;
  const post = joinTabs(app, 'files', (message) => {
    if (!isRecord(message) || message.version !== MESSAGE_VERSION) return;
    const { path, movedTo } = message;
    if (typeof path !== 'string') return;
    isRelaying = true;
    try {
      files.announce(typeof movedTo === 'string' ? { path, movedTo } : { path });
    } finally {
      isRelaying = false;
    }
  });
  files.changed.listen((change) => {
    if (isRelaying || !/^(browser|disk):/.test(change.path)) return;
    post({ ...change, version: MESSAGE_VERSION });
  });
}

/** A browser clears all stores together, and the one for files may not be open to say so. */
function noticeLoss(app: Application): void {
  app.get(StorageWatch).reopened.listen(({ isEmptied }) => {
    if (!isEmptied) return;
    // Each open document looks for its file, and without it counts as unsaved.
    app.get(Files).announce({ path: 'browser:/' });
    app.reportError(
      new UserError(
        'The browser has cleared its storage, so the files that were kept in it are gone. The open documents are still here: save them again, or download them.',
      ),
    );
  });
}
