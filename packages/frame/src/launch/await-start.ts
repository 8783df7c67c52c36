import type { Application } from 'mortise/core';
import { FrameGroup } from '../base/frame-group.js';
import { getRareParts, loadRareParts } from '../ui/controls/rare-parts.js';
import { DialogHost, ModalDialog } from '../ui/dialogs/modal-dialog.js';
import { ProgressDialog } from '../ui/dialogs/progress-dialog.js';

const STEP_MS = 100;
/**
 * How long a start may stand still once it is known that code loaded on demand cannot run. It is
 * counted in steps, so that a long task of the page uses up only one.
 */
const BLOCKED_STEPS = 4;
/** How long it may otherwise. A plug-in is given up after ten seconds, and needs time to run. */
const STALLED_MS = 8000;

/**
 * Waits for `start`, unless that may be waiting for its caller. A bundler may put the code that later
 * parts share into the entry's file, and while that is suspended at `await launch(…)`, no such part can
 * run. Whichever import it is, the start then stands still. So the caller is let go, and it goes on.
 */
export function awaitStart(app: Application, start: Promise<void>): Promise<void> {
  return new Promise((resolve, reject) => {
    let [steps, since, frameCount] = [0, performance.now(), 0];
    const timer = setInterval(() => {
      const { length } = app.get(FrameGroup).frames;
      if (length !== frameCount || isAsking(app))
        [steps, since, frameCount] = [0, performance.now(), length];
      if (isBlocked() ? ++steps < BLOCKED_STEPS : performance.now() - since < STALLED_MS) return;
      clearInterval(timer);
      app.track(start);
      resolve();
    }, STEP_MS);
    void start.then(resolve, reject).finally(() => clearInterval(timer));
  });
}

/** Fetches the rare parts with nobody waiting. Whoever needs one later reports a failure. */
export function fetchRareParts(): void {
  // A bundler gives a module a file of its own only if it is also imported on its own.
  loadRareParts()
    .then(() => import('./arrival.js'))
    .catch(() => undefined);
}

/** Parts that have been fetched and have not run are waiting for a script, not for the network. */
function isBlocked(): boolean {
  return !getRareParts() && performance.getEntriesByName('mortise:parts-fetched').length > 0;
}

function isAsking(app: Application): boolean {
  return [...app.get(DialogHost).children].some(
    (child) => child instanceof ModalDialog && !(child instanceof ProgressDialog),
  );
}
