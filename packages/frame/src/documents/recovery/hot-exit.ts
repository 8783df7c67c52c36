import {
  defineMixin,
  StorageWatch,
  type Application,
  type InstanceOf,
  type Mixin,
} from 'mortise/core';
import { RECOVERY_STORE, SessionMember, UsesHotExit, type Editor } from 'mortise/editor';
import { EditorFrame } from '../../base/editor-frame.js';
import type { GroupedFrame } from '../../base/frame-group.js';
import { followLayout } from '../../workspace/layout-record.js';
import { IsWorkKept } from '../../workspace/page-lifecycle.js';
import { FileFrame } from '../files/file-frame.js';
import { claimSessions, storeLayout, type SessionView } from './sessions.js';

/** How long a scroll or a moved divider waits to be stored, in milliseconds. */
const DELAY = 200;

/**
 * `frame:hot-exit`: after a reload, a closed tab or a crash, the documents are back as they were,
 * with their places and their histories, and with no question. Add it to the frame given to `launch`.
 */
export const HotExit: Mixin<InstanceOf<typeof FileFrame>, object> = defineMixin(
  { id: 'frame:hot-exit', requires: [FileFrame] },
  (Base) =>
    class extends Base {
      override async onLaunch(): Promise<void> {
        // First, as reopening and recovery see only to what is left.
        await takeUpSession(this).catch((error: unknown) => this.app.reportError(error));
        if (!this.app.disposables.isDisposed) await super.onLaunch();
      }
    },
);

async function takeUpSession(starter: GroupedFrame): Promise<void> {
  const { app } = starter;
  if (!app.get(StorageWatch).isLasting) return;
  const [session, ...others] = await claimSessions(app);
  app.provide(UsesHotExit, true);
  if (session.layout.views.length + session.journals.length + others.length > 0) {
    const { resumeSession } = await import('./resume-session.js');
    await resumeSession(app, [session, ...others], starter);
  }
  if (app.disposables.isDisposed) return;
  keepSession(app, session.id);
  for (const { id, release } of others) app.track(storeLayout(app, id).then(release));
}

function keepSession(app: Application, id: string): void {
  const editorOf = (frame: GroupedFrame): Editor | null =>
    frame instanceof EditorFrame ? frame.editor : null;
  const identify = (frame: GroupedFrame): SessionView | null => {
    const editor = editorOf(frame);
    if (!editor) return null;
    const [{ name }, path] = [SessionMember.of(editor, id), frame.getPath()];
    const isBlank = path === null && editor.revision === 0;
    return { document: name, path, handlerName: editor.handlerName, isBlank };
  };
  const store = followLayout(app, {
    delay: DELAY,
    identify,
    store: (layout) => void storeLayout(app, id, layout),
  });
  store();
  app.get(StorageWatch).reopened.listen((event) => event.store === RECOVERY_STORE && store());
  app.provide(IsWorkKept, (frame) => {
    const editor = editorOf(frame);
    const { isLasting } = app.get(StorageWatch);
    return (
      isLasting && editor !== null && editor.isModified && SessionMember.of(editor, id).isStored
    );
  });
}
