import { Exit, isRecord, type Application, type Json } from 'mortise/core';
import { definePreference, Preferences } from 'mortise/prefs';
import { FrameGroup, type GroupedFrame } from '../group/frame-group.js';
import { EditorFrame } from '../mixins/editor-frame.js';
import { Layout } from './layout.js';
import { isWindowPlace } from './window-place.js';

const VERSION = 1;
/** How long a moved caret or divider waits to be stored, in milliseconds. */
const DELAY = 1000;

interface StoredLayout {
  readonly version: number;
  /** The frames that show a file, the most recently active last. */
  readonly views: readonly {
    readonly path: string;
    readonly state?: Json;
    readonly window?: unknown;
  }[];
  /** The pane tree, with indices into `views`. */
  readonly panes?: Json;
}

const storedLayout = definePreference<StoredLayout>({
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
  const { views, panes } = app.get(Preferences).get(storedLayout);
  const opened = new Map<string, GroupedFrame | null>();
  const frames: (GroupedFrame | undefined)[] = [];
  for (const { path } of views) {
    if (app.disposables.isDisposed) return;
    const first = opened.get(path);
    if (first === undefined) opened.set(path, await open(path));
    frames.push(
      (first instanceof EditorFrame ? first.showNewView() : opened.get(path)) ?? undefined,
    );
  }
  if (views.length === 0) return;
  const layout = app.get(Layout);
  layout.change(() => layout.tree.restore(panes, (index) => frames[index as number]));
  for (const [index, { state, window }] of views.entries()) {
    const frame = frames[index];
    if (!frame || frame.disposables.isDisposed) continue;
    if (isWindowPlace(window)) layout.change(() => layout.windows.set(frame, window));
    frame.show();
    frame.setViewState(state ?? null);
  }
}

/** Stores the layout from now on: what is open at once, and carets and sizes soon after they change. */
export function recordLayout(app: Application): void {
  const group = app.get(FrameGroup);
  const outline = (): string =>
    JSON.stringify(group.byActivity.flatMap((frame) => frame.getPath() ?? []));
  let [outlined, stored] = [outline(), JSON.stringify(describe(app))];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const store = (): void => {
    clearTimeout(timer);
    timer = undefined;
    const now = describe(app);
    // Another browser tab's layout stands for as long as nothing changes in this one.
    if (JSON.stringify(now) !== stored) app.get(Preferences).set(storedLayout, now);
    [outlined, stored] = [outline(), JSON.stringify(now)];
  };
  const notice = (): void => {
    // Frames that go with the application were not closed by the user.
    if (app.disposables.isDisposed) return;
    if (outline() === outlined) timer ??= setTimeout(store, DELAY);
    else store();
  };
  app.disposables.add(() => clearTimeout(timer));
  app.disposables.add(group.changed.listen(notice));
  app.disposables.add(app.get(Layout).changed.listen(notice));
  app.disposables.add(app.get(Exit).onSuspend(store));
}

function describe(app: Application): StoredLayout {
  const { tree, windows } = app.get(Layout);
  const frames = app.get(FrameGroup).byActivity.filter((frame) => frame.getPath() !== null);
  return {
    version: VERSION,
    views: frames.map((frame) => ({
      path: frame.getPath() ?? '',
      state: frame.getViewState(),
      window: windows.get(frame),
    })),
    panes: tree.toJSON((frame) => frames.indexOf(frame)),
  };
}
