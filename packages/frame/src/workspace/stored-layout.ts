import { isRecord, phrase, UserError, fileName, type Application } from 'mortise/core';
import { expectingFiles, forgive, openGuarded } from 'mortise/editor';
import { definePreference, Preferences } from 'mortise/prefs';
import type { GroupedFrame } from '../base/frame-group.js';
import { arrangeViews, followLayout, type LayoutRecord } from './layout-record.js';

const VERSION = 1;
/** How long a moved caret or divider waits to be stored, in milliseconds. */
const DELAY = 1000;
/** A stored scroll position or mode can stop the page too, so arranging is guarded as a file is. */
const ARRANGING = 'layout/files';

const storedLayout = definePreference<LayoutRecord<{ path: string }> & { version: number }>({
  name: 'frame:layout',
  default: { version: VERSION, views: [] },
  validate: (value) =>
    isRecord(value) &&
    value.version === VERSION &&
    Array.isArray(value.views) &&
    value.views.every((view) => isRecord(view) && typeof view.path === 'string'),
  isState: true,
});

/** Brings back the stored layout. `open` shows a file, or gives `null` to leave it out. */
export async function restoreLayout(
  app: Application,
  open: (path: string) => Promise<GroupedFrame | null>,
): Promise<void> {
  const preferences = app.get(Preferences);
  const record = preferences.get(storedLayout);
  const opened = new Map<string, GroupedFrame | null>();
  const paths = [...new Set(record.views.map(({ path }) => path))];
  if (paths.length === 0) return;
  const openInTurn = async (names: readonly string[]): Promise<void> => {
    for (const name of names) {
      if (app.disposables.isDisposed) return;
      if (name === ARRANGING) arrangeViews(app, record, ({ path }) => opened.get(path));
      else opened.set(name, await open(name));
    }
  };
  const culprits = await expectingFiles(app, paths, () =>
    openGuarded(app, [...paths, ARRANGING], openInTurn),
  );
  if (culprits.length === 0 || app.disposables.isDisposed) return;
  const views = paths.filter((path) => !culprits.includes(path)).map((path) => ({ path }));
  preferences.set(storedLayout, { version: VERSION, views });
  for (const path of paths) if (culprits.includes(path)) reportCulprit(app, fileName(path));
  await forgive(app, culprits);
}

/** Tells the user why a document has not come back. */
export function reportCulprit(app: Application, label: string): void {
  const message = phrase`“${label}” was not opened again, because the page stopped twice while opening it.`;
  app.reportError(new UserError(message));
}

/** Stores the layout of the frames that show a file, from now on. */
export function recordLayout(app: Application): void {
  followLayout(app, {
    delay: DELAY,
    identify(frame) {
      const path = frame.getPath();
      return path === null ? null : { path };
    },
    store: (record) => app.get(Preferences).set(storedLayout, { version: VERSION, ...record }),
  });
}
