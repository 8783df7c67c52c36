import { Claims, type Application, type Removal } from 'mortise/core';
import type { Editor } from '../editor/editor.js';
import type { Storable } from '../editor/storable.js';
import type { FileVersion } from '../files/file-link.js';
import { isFromNewerVersion, keys, recoveryStore, unseal, type Head } from './records.js';

/** Unsaved work that no live editor owns. No other tab sees it until it is released. */
export interface Recoverable {
  readonly label: string;
  /** The version of the file that the work was based on. */
  readonly file: FileVersion | null;
  /** The `handlerName` of its editor. */
  readonly handlerName: string | null;
  /** When it was last autosaved, in milliseconds since 1970; 0 if that is unknown. */
  readonly writtenAt: number;
  /** Replaces an editor's content. Resolves to `false` if only the earlier part was sound. */
  loadInto(editor: Editor & Storable): Promise<boolean>;
  /** Deletes it from storage. */
  discard(): Promise<void>;
  /** Leaves it for later. */
  release(): void;
}

/** The content does not depend on the head, so a damaged one costs only the name. */
const UNKNOWN: Head = {
  label: 'Recovered document',
  file: null,
  handlerName: null,
  isModified: true,
  writtenAt: 0,
  origin: null,
};

/** Claims the documents that can be recovered, newest first. Discard or release each one. */
export async function claimRecoverable(app: Application): Promise<Recoverable[]> {
  const heads = await recoveryStore(app).entries(keys.head(''));
  const found = await Promise.all(
    [...heads]
      .filter(([, record]) => !isFromNewerVersion(record))
      .map(([key]) => claimOne(app, key.slice(keys.head('').length))),
  );
  return found.flatMap((one) => one ?? []).sort((a, b) => b.writtenAt - a.writtenAt);
}

async function claimOne(app: Application, id: string): Promise<Recoverable | null> {
  const release = await app.get(Claims).claim(id);
  if (!release) return null;
  // Its owner may have changed or deleted it before letting go.
  const record = await recoveryStore(app).get(keys.head(id));
  const head = (unseal(record) as Head | undefined) ?? UNKNOWN;
  const discard = (): Promise<void> => deleteJournal(app, id, release);
  if (record === undefined || !head.isModified) {
    await discard();
    return null;
  }
  const { label, file, handlerName, writtenAt } = head;
  const loadInto: Recoverable['loadInto'] = async (editor) =>
    (await import('./replay.js')).replay(editor, id, head);
  return { label, file, handlerName, writtenAt, loadInto, discard, release };
}

/** The claim keeps other writers away. An `update` would also hold up every other journal. */
async function deleteJournal(app: Application, id: string, release: Removal): Promise<void> {
  const store = recoveryStore(app);
  try {
    const data = await store.entries(keys.data(id));
    await store.write([keys.head(id), ...data.keys()].map((key) => [key, undefined]));
  } finally {
    release();
  }
}
