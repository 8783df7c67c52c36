import { Claims, Exit, isRecord, type Application, type Removal } from 'mortise/core';
import { keys, recoveryStore } from './records.js';

const VERSION = 1;
/** A document has opened well once the page has lived this many milliseconds with it. */
const PROBATION_MS = 500;
/** One death may have had any cause. */
const MOST_DEATHS = 2;

/**
 * Opens documents that nobody asked for just now, so that one which kills or hangs the page cannot
 * do so at every start. They open in order; after a death, one at a time, which finds the culprit. Resolves to
 * the names that were left out; they stay so until they are forgiven.
 */
export async function openGuarded(
  app: Application,
  names: readonly string[],
  open: (names: readonly string[]) => Promise<void>,
): Promise<string[]> {
  if (names.length === 0) return [];
  // Another tab's note, while it opens the same file, tells of no death.
  const releases = await Promise.all(
    names.map((name) => app.get(Claims).claim(keys.opening(name))),
  );
  const release = app.disposables.add(() => releases.forEach((each) => each?.()));
  const own = new Set(names.filter((_, index) => releases[index]));
  const records = await recoveryStore(app)
    .entries(keys.opening(''))
    .catch(() => new Map<string, unknown>());
  const deathsOf = (name: string): number => {
    const record = own.has(name) && records.get(keys.opening(name));
    return isRecord(record) && typeof record.deaths === 'number' ? record.deaths : 0;
  };
  const probations: Promise<void>[] = [];
  const attempt = async (some: readonly string[], deaths: number): Promise<void> => {
    if (some.length === 0) return;
    const noted = some.filter((name) => own.has(name));
    await note(app, noted, { version: VERSION, deaths });
    const acquit = acquitOnLeaving(app, noted);
    try {
      await open(some);
    } finally {
      probations.push(new Promise((resolve) => setTimeout(resolve, PROBATION_MS)).then(acquit));
    }
  };

  const culprits: string[] = [];
  const unsuspected: string[] = [];
  try {
    for (const [index, name] of names.entries()) {
      if (deathsOf(name) === 0) unsuspected.push(name);
      else if (deathsOf(name) >= MOST_DEATHS) {
        culprits.push(name);
        releases[index]?.();
      } else {
        await attempt(unsuspected.splice(0), 1);
        await Promise.all(probations);
        await attempt([name], MOST_DEATHS);
        await Promise.all(probations);
      }
    }
    await attempt(unsuspected, 1);
  } finally {
    void Promise.all(probations).then(release);
  }
  return culprits;
}

/** Forgets that the page has died of these documents. */
export function forgive(app: Application, names: readonly string[]): Promise<void> {
  return note(app, names, undefined);
}

/** A page that can tell it is going has not died. */
function acquitOnLeaving(app: Application, names: readonly string[]): Removal {
  const stop = app.get(Exit).onSuspend(() => acquit());
  const acquit: Removal = app.disposables.add(() => {
    stop();
    void forgive(app, names);
  });
  return acquit;
}

/** Without storage, nothing comes back to open at the next start either. */
async function note(app: Application, names: readonly string[], record: unknown): Promise<void> {
  if (names.length === 0) return;
  await recoveryStore(app)
    .write(names.map((name) => [keys.opening(name), record]))
    .catch(() => undefined);
}
