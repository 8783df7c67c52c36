import type { Application } from 'mortise/core';
import { Disk } from '../disk/disk.js';
import { confirmPick, pick, type FinderRequest } from '../disk/pickers.js';
import { FinderDialog } from './finder-dialog.js';

/** Asks for files in our own dialog or, if it is wanted and the browser has one, the platform's picker. */
export async function askFinder(
  app: Application,
  request: FinderRequest,
  wantsPicker: boolean,
): Promise<string[] | null> {
  const disk = app.get(Disk);
  if (disk && wantsPicker) {
    try {
      const answer = await confirmPick(request);
      if (answer === null) return null;
      if (answer === 'save') {
        const paths = await pick(disk, request);
        return paths.length > 0 ? paths : null;
      }
    } catch (error) {
      // With no recent click or key press the picker is refused. Our dialog has a button for it.
      if (!(error instanceof DOMException && error.name === 'SecurityError')) throw error;
    }
  }
  return new FinderDialog({ app, request }).show();
}
