import { Claims, type Application } from 'mortise/core';
import type { Editor } from '../../base/editor.js';
import type { Storable } from '../../base/storable.js';
import type { FileVersion } from '../files/file-link.js';
import { deleteJournal, readHeads, UsesHotExit } from './heads.js';
import { keys, recoveryStore, unseal, type Head } from './records.js';
import { replay } from './replay.js';

/** Unsaved work that no live editor owns. No other tab sees it until it is released. */
export interface Recoverable {
  /** @internal The name of its journal. */
  readonly id?: string;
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
  const heads = [...(await readHeads(app))].filter(([, head]) => !isKeptSaved(app, head));
  const found = await Promise.all(heads.map(([id]) => claimOne(app, id)));
  return found.flatMap((one) => one ?? []).sort((a, b) => b.writtenAt - a.writtenAt);
}

/** A saved document has nothing to recover, but its session still needs it. */
function isKeptSaved(app: Application, head: Head | undefined): boolean {
  return head?.session !== undefined && !head.isModified && app.get(UsesHotExit);
}

async function claimOne(app: Application, id: string): Promise<Recoverable | null> {
  const release = await app.get(Claims).claim(id);
  if (!release) return null;
  // Its owner may have changed or deleted it before letting go.
  const record = await recoveryStore(app).get(keys.head(id));
  const head = (unseal(record) as Head | undefined) ?? UNKNOWN;
  const discard = (): Promise<void> => deleteJournal(app, id, release);
  if (record === undefined || !head.isModified) {
    if (isKeptSaved(app, head)) release();
    else await discard();
    return null;
  }
  const { label, file, handlerName, writtenAt } = head;
  const loadInto: Recoverable['loadInto'] = (editor) => replay(editor, id, head);
  return { id, label, file, handlerName, writtenAt, loadInto, discard, release };
}
