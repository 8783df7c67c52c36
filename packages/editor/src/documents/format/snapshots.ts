import { messageOf, UserError } from 'mortise/core';
import type { Editor } from '../../base/editor.js';
import type { Snapshot } from '../../base/storable.js';

/** Makes a function that takes a snapshot, or gives the last one if nothing has changed since. */
export function reusingSnapshots(editor: Editor, take: () => Snapshot): () => Snapshot {
  let last: { version: number; snapshot: Snapshot } | null = null;
  return () => {
    const version = editor.contentVersion;
    if (last?.version !== version) last = { version, snapshot: take() };
    return last.snapshot;
  };
}

/** Throws if something stored is of a later version than the one that is known. */
export function checkNotNewer(version: unknown, known: number): void {
  if (typeof version === 'number' && version > known) {
    throw new UserError('It was saved by a newer version of this application.');
  }
}

/** The error for a snapshot that cannot be read. One meant for the user already says enough. */
export function unreadable(what: string, cause: unknown): Error {
  if (cause instanceof UserError) return cause;
  return new Error(`This ${what} cannot be read: ${messageOf(cause).replace(/\.$/, '')}.`, {
    cause,
  });
}
