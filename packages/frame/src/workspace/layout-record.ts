import { Exit, type Application, type Json } from 'mortise/core';
import { EditorFrame } from '../base/editor-frame.js';
import { FrameGroup, type GroupedFrame } from '../base/frame-group.js';
import { Layout } from './layout.js';
import { isWindowPlace } from './window-place.js';

/** Where frames are, as data. `Identity` says what each one shows. */
export interface LayoutRecord<Identity> {
  /** The most recently active last. */
  readonly views: readonly (Identity & { readonly state?: Json; readonly window?: unknown })[];
  /** The pane tree, with indices into `views`. */
  readonly panes?: Json;
}

/** Arranges frames as a record says. A frame that `find` gives again gets a second view. */
export function arrangeViews<Identity>(
  app: Application,
  { views, panes }: LayoutRecord<Identity>,
  find: (view: Identity) => GroupedFrame | null | undefined,
): void {
  const used = new Set<GroupedFrame>();
  const frames = views.map((view) => {
    const frame = find(view);
    if (!frame || frame.disposables.isDisposed) return undefined;
    if (used.has(frame)) return frame instanceof EditorFrame ? frame.showNewView() : undefined;
    used.add(frame);
    return frame;
  });
  const layout = app.get(Layout);
  layout.change(() => layout.tree.restore(panes, (index) => frames[index as number]));
  for (const [index, { state, window }] of views.entries()) {
    const frame = frames[index];
    if (!frame) continue;
    if (isWindowPlace(window)) layout.change(() => layout.windows.set(frame, window));
    frame.show();
    frame.setViewState(state ?? null);
  }
}

/** Who follows the layout. */
export interface LayoutFollower<Identity> {
  /** How long a moved caret or divider waits to be stored, in milliseconds. */
  readonly delay: number;
  /** What a frame shows, or `null` to leave it out. */
  identify(frame: GroupedFrame): Identity | null;
  store(record: LayoutRecord<Identity>): void;
}

/**
 * Stores the layout whenever it changes: what is open at once, and carets and sizes soon after.
 * Returns what stores it, changed or not.
 */
export function followLayout<Identity>(
  app: Application,
  follower: LayoutFollower<Identity>,
): () => void {
  const group = app.get(FrameGroup);
  const outline = (): string =>
    JSON.stringify(group.byActivity.flatMap((frame) => follower.identify(frame) ?? []));
  let [outlined, stored] = [outline(), JSON.stringify(describe(app, follower))];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const store = (): void => {
    clearTimeout(timer);
    timer = undefined;
    // Frames that go with the application were not closed by the user.
    if (app.disposables.isDisposed) return;
    const [before, now] = [stored, describe(app, follower)];
    [outlined, stored] = [outline(), JSON.stringify(now)];
    // Another browser tab's layout stands for as long as nothing changes in this one.
    if (stored === before) return;
    follower.store(now);
    // Scrolling can glide on with no further event.
    timer ??= setTimeout(store, follower.delay);
  };
  const notice = (): void => {
    if (app.disposables.isDisposed) return;
    if (outline() === outlined) timer ??= setTimeout(store, follower.delay);
    else store();
  };
  app.disposables.add(() => clearTimeout(timer));
  app.disposables.add(group.changed.listen(notice));
  app.disposables.add(app.get(Layout).changed.listen(notice));
  app.disposables.add(app.get(Exit).onSuspend(store));
  // A scroll event does not leave its canvas, but what causes one does.
  group.forEachFrame((frame) => {
    for (const type of ['wheel', 'pointerup', 'pointercancel'])
      frame.addEventListener(type, notice, { passive: true, capture: true });
  });
  return () => {
    stored = '';
    store();
  };
}

function describe<Identity>(
  app: Application,
  follower: LayoutFollower<Identity>,
): LayoutRecord<Identity> {
  const { tree, windows } = app.get(Layout);
  const frames: GroupedFrame[] = [];
  const views = app.get(FrameGroup).byActivity.flatMap((frame) => {
    const identity = follower.identify(frame);
    if (identity === null) return [];
    frames.push(frame);
    return { ...identity, state: frame.getViewState(), window: windows.get(frame) };
  });
  return { views, panes: tree.toJSON((frame) => frames.indexOf(frame)) };
}
