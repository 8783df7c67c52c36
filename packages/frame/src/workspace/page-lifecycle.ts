import { Exit, type Application, type ServiceKey } from 'mortise/core';
import { KillRing, OpenDocuments } from 'mortise/editor';
import { FrameGroup, type GroupedFrame } from '../base/frame-group.js';

/** Whether a frame's unsaved work would be back, with no question, after leaving the page. */
export const IsWorkKept: ServiceKey<(frame: GroupedFrame) => boolean> = {
  create: () => () => false,
};

/**
 * Flushes pending writes when the page is hidden, looks for changed files when the user returns,
 * and warns before leaving would cost unsaved work.
 */
export function followPage(app: Application, page: Document): void {
  const window = page.defaultView;
  const ended = new AbortController();
  const { signal } = ended;
  app.disposables.add(() => ended.abort());

  const suspend = (): void => app.get(Exit).suspend();
  const checkFiles = (): void => {
    for (const editor of app.get(OpenDocuments).editors) {
      app.track(editor.checkFile({ background: true }));
    }
  };
  window?.addEventListener('focus', checkFiles, { signal });
  window?.addEventListener('pagehide', suspend, { signal });
  page.addEventListener('visibilitychange', () => (page.hidden ? suspend() : checkFiles()), {
    signal,
  });

  // Something other than a text of ours may have taken the clipboard.
  const markStale = (): void => app.get(KillRing).markStale();
  window?.addEventListener('focus', markStale, { signal });
  for (const type of ['copy', 'cut'])
    page.addEventListener(type, markStale, { signal, capture: true });

  const group = app.get(FrameGroup);
  const hasUnsavedWork = (): boolean => group.frames.some((frame) => frame.hasUnsavedWork());
  const warn = (event: Event): void => {
    const isKept = app.get(IsWorkKept);
    if (group.frames.every((frame) => !frame.hasUnsavedWork() || isKept(frame))) return;
    event.preventDefault();
    // The user may leave all the same.
    suspend();
  };
  // The mere presence of this listener can keep a page out of the back-forward cache.
  const stop = group.changed.listen(() => {
    if (hasUnsavedWork()) window?.addEventListener('beforeunload', warn, { signal });
    else window?.removeEventListener('beforeunload', warn);
  });
  app.disposables.add(stop);
}
