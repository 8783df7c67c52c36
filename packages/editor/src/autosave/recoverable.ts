import { Stores, UserError, type Application, type Json } from 'mortise/core';
import type { FileVersion } from '../files/file-link.js';
import type { BackupAutosave } from './backup-autosave.js';
import { findLocks, LiveJournals, type Journalled } from './journal.js';
import { unseal } from './records.js';

/** Unsaved work that no live editor owns. */
export interface Recoverable {
  readonly label: string;
  readonly file: FileVersion | null;
  /** Loads it, unsaved, into an empty editor. Resolves to `false` if only a prefix was sound. */
  recoverInto(editor: Journalled & BackupAutosave): Promise<boolean>;
  /** Deletes it from storage. */
  discard(): Promise<void>;
}

type Head = Pick<Recoverable, 'label' | 'file'> & { first: number; parts: number };

/** The documents that can be recovered. Those that a live tab is editing are left out. */
export async function listRecoverable(app: Application): Promise<Recoverable[]> {
  const store = app.get(Stores).open('recovery');
  const heads = await store.entries('head/');
  const held = (await findLocks()?.query())?.held ?? [];
  return [...heads].flatMap(([key, record]): Recoverable[] => {
    const id = key.slice('head/'.length);
    const head = unseal(record) as unknown as Head | undefined;
    if (!head || app.get(LiveJournals).has(id)) return [];
    if (held.some(({ name }) => name === `mortise:recovery:${id}`)) return [];
    const prefix = `data/${id}/`;
    const discard = (): Promise<void> =>
      store.update(prefix, (data) => [key, ...data.keys()].map((each) => [each, undefined]));
    const recoverInto: Recoverable['recoverInto'] = async (editor) => {
      const data = await store.entries(prefix);
      const sound: Json[] = [];
      const next = (): string => prefix + String(head.first + sound.length);
      for (let value; (value = unseal(data.get(next()))) !== undefined;) sound.push(value);
      if (sound.length === 0 || !editor.loadSnapshot(sound.slice(0, head.parts))) {
        throw new UserError(`“${head.label}” could not be recovered.`);
      }
      editor.editSequence(() => {
        for (const change of sound.slice(head.parts).flat()) editor.replayChange(change);
      });
      if (head.file) editor.attachFile(head.file);
      editor.markSaved(null);
      // The old records go only once the work is safe under its new owner.
      if (editor.shouldAutosave() && (await editor.autosave())) await discard();
      return sound.length >= head.parts && !data.has(next());
    };
    return [{ label: head.label, file: head.file, recoverInto, discard }];
  });
}
