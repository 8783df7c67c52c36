import type { Application, Removal, ServiceKey } from 'mortise/core';
import { isFromNewerVersion, keys, recoveryStore, unseal, type Head } from './records.js';

/** Whether the application has hot exit, to which the journals of sessions then belong. */
export const UsesHotExit: ServiceKey<boolean> = { create: () => false };

/** Whether storage has any journal, whoever owns it. */
export async function hasJournals(app: Application): Promise<boolean> {
  return (await readHeads(app)).size > 0;
}

/** Whether any journal is in no session, so that nothing but recovery would bring it back. */
export async function hasStrayJournals(app: Application): Promise<boolean> {
  return [...(await readHeads(app)).values()].some((head) => !head?.session);
}

/** Each journal's head, or `undefined` if that is damaged. A later release's are left out. */
export async function readHeads(app: Application): Promise<Map<string, Head | undefined>> {
  const records = [...(await recoveryStore(app).entries(keys.head('')))];
  return new Map(
    records
      .filter(([, record]) => !isFromNewerVersion(record))
      .map(([key, record]) => [
        key.slice(keys.head('').length),
        unseal(record) as Head | undefined,
      ]),
  );
}

/** Deletes a claimed journal. The claim keeps other writers away; an `update` would also hold up every other journal. */
export async function deleteJournal(app: Application, id: string, release: Removal): Promise<void> {
  const store = recoveryStore(app);
  try {
    const data = await store.entries(keys.data(id));
    await store.write(
      [keys.head(id), keys.opening(id), ...data.keys()].map((key) => [key, undefined]),
    );
  } finally {
    release();
  }
}
