import {
  Claims,
  isRecord,
  Stores,
  waitAtMost,
  type Application,
  type Removal,
  type Store,
} from 'mortise/core';
import { listSessionJournals, RECOVERY_STORE } from 'mortise/editor';
import type { LayoutRecord } from '../../workspace/layout-record.js';

const VERSION = 1;
const PREFIX = 'session/';
/** A busy browser can take seconds to end the page that a reload has left. */
const CLAIMS_AFTER_RELOAD = 6;
const LAST_WRITES_MS = 2000;

/** What a frame of a session shows. The file stands in for a document that has no journal. */
export interface SessionView {
  readonly document: string;
  readonly path: string | null;
  readonly handlerName: string | null;
  /** The document is as new, and so nothing is lost without it. */
  readonly isBlank: boolean;
}

/** What one browser tab had open. */
export interface Session {
  readonly id: string;
  readonly layout: LayoutRecord<SessionView>;
  readonly writtenAt: number;
  /** The names of its documents' journals. */
  readonly journals: readonly string[];
  /** Ends this tab's claim on it. */
  readonly release: Removal;
}

/**
 * Claims the sessions that this tab takes up: its own after a reload, and otherwise all whose tabs
 * have gone. The first is the one to go on with, and is new if there was none.
 */
export async function claimSessions(app: Application): Promise<[Session, ...Session[]]> {
  const remembered = attempt(() => sessionStorage.getItem(tabKey(app)))?.split(' ') ?? [];
  const claimed = await claimAll(app, remembered, isReload() ? CLAIMS_AFTER_RELOAD : 1);
  const found = await read(app, claimed);
  // A tab that never stored its session has none to prefer.
  if (found.length === 0) found.push(...(await claimOrphans(app, remembered)));
  const hasContent = ({ layout }: Session): number =>
    Number(layout.views.some(({ isBlank }) => !isBlank));
  found.sort((a, b) => hasContent(b) - hasContent(a) || b.writtenAt - a.writtenAt);
  const [first = await start(app), ...others] = found;
  // The page before this one may only have been slow to go, so the next start tries once more.
  const missed = remembered.slice(0, 1).filter((id) => !claimed.has(id));
  attempt(() => sessionStorage.setItem(tabKey(app), [first.id, ...missed].join(' ')));
  return [first, ...others];
}

/** Stores a session's layout, or without one deletes it. */
export function storeLayout(
  app: Application,
  id: string,
  layout?: LayoutRecord<SessionView>,
): Promise<void> {
  const record = layout && { version: VERSION, writtenAt: Date.now(), ...layout };
  // Autosave tells the user if storage fails, and the next change tries again.
  return storeOf(app)
    .write([[PREFIX + id, record]])
    .catch(() => undefined);
}

async function claimOrphans(app: Application, tried: readonly string[]): Promise<Session[]> {
  const [records, journals] = await readAll(app);
  const named = Array.from(records.keys(), (key) => key.slice(PREFIX.length));
  const ids = [...new Set([...named, ...journals.keys()])].filter((id) => !tried.includes(id));
  return read(app, await claimAll(app, ids, 1));
}

/** Claims what it can of some sessions, with several tries for the first. */
async function claimAll(
  app: Application,
  ids: readonly string[],
  tries: number,
): Promise<Map<string, Removal>> {
  const claimed = new Map<string, Removal>();
  await Promise.all(
    ids.map(async (id, index) => {
      const release = await claim(app, id, index === 0 ? tries : 1);
      if (release) claimed.set(id, release);
    }),
  );
  return claimed;
}

/** Only once they are claimed is it certain that their tabs have written the last of them. */
async function read(app: Application, claimed: ReadonlyMap<string, Removal>): Promise<Session[]> {
  if (claimed.size === 0) return [];
  const [records, journals] = await readAll(app);
  return [...claimed].flatMap(([id, release]) => {
    const found = records.get(PREFIX + id);
    const { version, views, panes, writtenAt } = isRecord(found) ? found : {};
    const isNewer = typeof version === 'number' && version > VERSION;
    if (isNewer || (found === undefined && !journals.has(id))) {
      release();
      return [];
    }
    // The documents do not depend on the layout, so a damaged one costs only their places.
    const isSound = Array.isArray(views) && views.every(isView);
    return {
      id,
      layout: (isSound ? { views, panes } : { views: [] }) as Session['layout'],
      writtenAt: Number(writtenAt) || 0,
      journals: journals.get(id) ?? [],
      release,
    };
  });
}

function isView(view: unknown): boolean {
  const isName = (value: unknown): boolean => value === null || typeof value === 'string';
  return (
    isRecord(view) &&
    typeof view.document === 'string' &&
    isName(view.path) &&
    isName(view.handlerName)
  );
}

function readAll(app: Application): Promise<[Map<string, unknown>, Map<string, string[]>]> {
  return Promise.all([storeOf(app).entries(PREFIX), listSessionJournals(app)]);
}

async function start(app: Application): Promise<Session> {
  const id = crypto.getRandomValues(new Uint32Array(3)).join('-');
  const release = (await claim(app, id)) ?? (() => undefined);
  return { id, layout: { views: [] }, writtenAt: 0, journals: [], release };
}

async function claim(app: Application, id: string, tries = 1): Promise<Removal | null> {
  const release = await app.get(Claims).claim(PREFIX + id);
  if (!release) return tries > 1 ? claim(app, id, tries - 1) : null;
  // The journals let go after their last writes, and whoever gets the session must get them too.
  const lastWrites = (): Promise<void> => waitAtMost(LAST_WRITES_MS, app.idle());
  app.disposables.add(() => void Promise.resolve().then(lastWrites).then(release));
  return release;
}

function storeOf(app: Application): Store {
  return app.get(Stores).open(RECOVERY_STORE);
}

function tabKey(app: Application): string {
  return `mortise:${app.id}:session`;
}

function isReload(): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return navigation?.type === 'reload';
}

/** Without session storage, a tab does not know which session was its own. */
function attempt<Result>(use: () => Result): Result | null {
  try {
    return use();
  } catch {
    return null;
  }
}
