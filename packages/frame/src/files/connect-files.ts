import { Files, isRecord, type Application } from 'mortise/core';
import { mountDisk } from './disk.js';

const MESSAGE_VERSION = 1;

/** Joins the file service to the browser: the disk, other tabs and lasting storage. */
export function connectFiles(app: Application): void {
  mountDisk(app);
  shareChanges(app);
  const stop = app.get(Files).changed.listen(({ path }) => {
    if (!path.startsWith('browser:')) return;
    stop();
    // Some browsers ask the user, so wait until there is a file to keep. A refusal changes nothing.
    (navigator.storage as StorageManager | undefined)?.persist().catch(() => undefined);
  });
}

function shareChanges(app: Application): void {
  const files = app.get(Files);
  const channel = new BroadcastChannel(`mortise:${app.id}:files`);
  let isRelaying = false;
  channel.onmessage = ({ data }: MessageEvent<unknown>) => {
    if (!isRecord(data) || data.version !== MESSAGE_VERSION) return;
    const { path, movedTo } = data;
    if (typeof path !== 'string') return;
    isRelaying = true;
    try {
      files.announce(typeof movedTo === 'string' ? { path, movedTo } : { path });
    } finally {
      isRelaying = false;
    }
  };
  const stop = files.changed.listen((change) => {
    if (isRelaying || !/^(browser|disk):/.test(change.path)) return;
    channel.postMessage({ ...change, version: MESSAGE_VERSION });
  });
  app.disposables.add(() => {
    stop();
    channel.close();
  });
}
