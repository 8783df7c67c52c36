import { Claims, type Application, type Removal } from 'mortise/core';
import type { Editor } from '../../base/editor.js';
import type { Autosaved } from './journal-keeper.js';
import { keys, recoveryStore, seal, unseal, type Head } from './records.js';
import { deleteJournal, readHeads } from './heads.js';
import { SESSION_VERSION } from './session-member.js';

/** A document of a session whose tab has gone, claimed by this one. */
export interface SessionDocument extends Pick<
  Head,
  'label' | 'file' | 'handlerName' | 'isModified'
> {
  /** The name of its journal. */
  readonly id: string;
  /** What the session's layout calls it. */
  readonly name: string;
  /** Whether nothing has been done to it, not even something that was undone. */
  readonly isNew: boolean;
  /**
   * Gives a new editor its content, history and journal, as a member of `session`. Resolves to
   * `false` if the content is damaged.
   */
  resumeIn(editor: Autosaved, session: string): Promise<boolean>;
  /** Puts the selections back in the editor that it was resumed in. */
  reselect(editor: Editor): void;
  /** Deletes it if it was saved. Otherwise it leaves its session, to be offered for recovery. */
  giveUp(): Promise<void>;
  /** Leaves it as it is, for the next start. */
  readonly release: Removal;
}

/** The names of the journals that each session has. */
export async function listSessionJournals(app: Application): Promise<Map<string, string[]>> {
  const sessions = new Map<string, string[]>();
  for (const [id, head] of await readHeads(app)) {
    if (head?.session?.version !== SESSION_VERSION) continue;
    sessions.set(head.session.id, [...(sessions.get(head.session.id) ?? []), id]);
  }
  return sessions;
}

/** Claims a journal of a session. Resolves to `null` if another tab has it, or has taken it away. */
export async function claimSessionDocument(
  app: Application,
  id: string,
): Promise<SessionDocument | null> {
  const store = recoveryStore(app);
  const { resume, reselect } = await import('./resume.js');
  const release = await app.get(Claims).claim(id);
  if (!release) return null;
  const head = unseal(await store.get(keys.head(id))) as Head | undefined;
  if (!head?.session) {
    release();
    return null;
  }
  const { session: note, ...plain } = head;
  const [first, end] = note.steps.redo;
  // From then on the editor lets go, once its last write has ended.
  let isResumed = false;
  app.disposables.add(() => {
    if (!isResumed) release();
  });
  return {
    ...plain,
    id,
    name: note.document,
    isNew: !head.file && !head.isModified && note.revision === 0 && first === end,
    release,
    resumeIn: async (editor, session) =>
      (isResumed = await resume(editor, { id, head, note, release }, session)),
    reselect: (editor) => reselect(editor, note),
    giveUp: () =>
      head.isModified
        ? store.write([[keys.head(id), seal(plain)]]).finally(release)
        : deleteJournal(app, id, release),
  };
}
