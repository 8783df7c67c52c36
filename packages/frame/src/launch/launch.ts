import {
  type Application,
  BusyIndicator,
  Claims,
  createTabClaims,
  Dialogs,
  Exit,
  ExtensionPoints,
  Finder,
  type PluginManifest,
  Plugins,
  type Removal,
  type ServiceKey,
  SystemClipboard,
  UploadPicker,
  waitAtMost,
} from 'mortise/core';
import { Preferences } from 'mortise/prefs';
import { FrameGroup, type GroupedFrame } from '../base/frame-group.js';
import type { FrameOptions } from '../base/frame.js';
import { DefaultFrame, Handlers } from '../base/handlers.js';
import { connectFiles } from '../documents/disk/connect-files.js';
import { createDialogFinder, usePlatformPicker } from '../documents/finder/dialog-finder.js';
import { chooseUploads } from '../documents/transfer/transfer.js';
import { withRareParts } from '../ui/controls/rare-parts.js';
import { DialogHost } from '../ui/dialogs/modal-dialog.js';
import { createModalDialogs } from '../ui/dialogs/modal-dialogs.js';
import { ARRANGEMENTS, Layout, type Arrangement } from '../workspace/layout.js';
import { followPage } from '../workspace/page-lifecycle.js';
import { Workspace } from '../workspace/workspace.js';
import { awaitStart, fetchRareParts } from './await-start.js';
import { browserClipboard } from './browser-clipboard.js';
import { connectStorage } from './connect-storage.js';
import { prepareExit } from './exiting.js';
import { guardRepeatedClicks } from './repeated-clicks.js';

/** How long the first frame waits for floating windows, before it shows as a tab meanwhile. */
const ARRANGING_MS = 250;

/** How an application starts. */
export interface LaunchOptions {
  /** The class of frame for a new document. It must have `BasicFrame`. */
  readonly frame: new (options: FrameOptions) => GroupedFrame;
  /** Where the application goes. In the body it fills the page and sets the title. */
  readonly into: HTMLElement;
  /** How frames share the room until the user chooses otherwise. Defaults to `tabs`. */
  readonly arrangement?: Arrangement;
  /** With `false`, the focus stays where it is in the page. Defaults to `true`. */
  readonly takesFocus?: boolean;
  /** What follows when the last frame closes. Defaults to `new-file`. */
  readonly whenEmpty?: 'new-file' | 'exit' | 'nothing';
  /** The plug-ins to load before the first frame is made. */
  readonly plugins?: readonly PluginManifest[];
  /** Runs once the user has quit, in place of showing that the application has. */
  readonly afterExit?: () => void;
}

/**
 * Starts an application in a page. It provides the browser's services wherever the author has
 * provided no other, loads the preferences and shows the first frame. `app.dispose()` ends it.
 *
 * It may be awaited at the top level: if the start cannot go on until the calling module has finished,
 * or stands still for eight seconds, it resolves early and the start continues.
 */
export async function launch(app: Application, options: LaunchOptions): Promise<void> {
  const { frame: FrameClass, into, arrangement = 'tabs' } = options;
  if (!(into as HTMLElement | null)?.ownerDocument) {
    throw new TypeError('launch needs an element to go into, such as { into: document.body }.');
  }
  if (!Object.hasOwn(ARRANGEMENTS, arrangement)) {
    throw new RangeError(`The arrangement "${arrangement}" is not single, tabs or windows.`);
  }
  app.get(Layout).usualArrangement = arrangement;
  const workspace = new Workspace({ app });
  const supply = <Service>(key: ServiceKey<Service>, service: Service): Removal =>
    app.provide(key, service, { fallback: true });
  supply(Claims, createTabClaims(app));
  supply(DialogHost, workspace);
  supply(Dialogs, createModalDialogs(app));
  supply(Finder, createDialogFinder(app));
  supply(SystemClipboard, browserClipboard);
  supply(UploadPicker, { choose: ({ accept }, receive) => chooseUploads(into, receive, accept) });
  supply(BusyIndicator, () => workspace.showBusy());
  supply(DefaultFrame, () => app.get(ExtensionPoints).create(FrameClass, { app }));
  guardRepeatedClicks(workspace);
  into.append(workspace);

  const storage = connectStorage(app);
  await storage.ready;
  // Nothing waits for these, but they must be there if the network goes.
  fetchRareParts();
  connectFiles(app);
  app.get(Preferences).register(usePlatformPicker);
  prepareExit(app);
  const sayFarewell = (): void =>
    withRareParts(app, ({ Farewell }) => into.append(new Farewell({ app })));
  app.get(Exit).exited.listen(options.afterExit ?? sayFarewell);
  await awaitStart(app, start(app, options, { workspace, stalled: storage.stalled }));
}

/** The part of the start that may wait for code which loads on demand. */
async function start(
  app: Application,
  options: LaunchOptions,
  { workspace, stalled }: { workspace: Workspace; stalled: Promise<void> },
): Promise<void> {
  const { into, whenEmpty = 'new-file' } = options;
  if (options.plugins) await app.get(Plugins).load(options.plugins);
  if (workspace.fetching) await waitAtMost(ARRANGING_MS, workspace.fetching);
  if (app.disposables.isDisposed) return;
  // Showing a frame focuses it, unless it is inert. Dialogs are not affected.
  workspace.inert = options.takesFocus === false;
  const first = app.get(Handlers).newFile();
  if (whenEmpty !== 'nothing')
    app.disposables.add(app.get(FrameGroup).emptied.listen(() => onEmpty(app, whenEmpty)));
  followPage(app, into.ownerDocument);
  try {
    await Promise.race([first.onLaunch(), stalled]);
  } finally {
    workspace.inert = false;
  }
  await workspace.fetching;
}

function onEmpty(app: Application, action: 'new-file' | 'exit'): void {
  const refill = (): unknown => app.get(Handlers).newFile();
  if (action === 'new-file') refill();
  // A refused exit must not leave the user without menus.
  else
    app.track(
      app
        .get(Exit)
        .exit()
        .then((hasExited) => hasExited || refill()),
    );
}

/** Lets `stacks/on-demand.ts` reach this file. The reason is there. */
export const launchAnchor: object = {};
