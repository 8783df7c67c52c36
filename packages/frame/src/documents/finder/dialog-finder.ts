import type { Application, Finder } from 'mortise/core';
import { defineSwitch, Preferences, type Preference } from 'mortise/prefs';
import { loadRareParts } from '../../ui/controls/rare-parts.js';
import { Disk } from '../disk/disk.js';
import type { FinderRequest } from '../disk/pickers.js';

/** Whether Open and Save As go straight to the platform's picker, where the browser has one. */
export const usePlatformPicker: Preference<boolean> = defineSwitch({
  name: 'finder:use-platform-picker',
  default: false,
  label: 'Use the system’s file dialogs',
  help: 'Open and Save As go straight to the disk, in browsers that allow it.',
});

/** The finder service that asks on screen. Its dialog loads when first needed. */
export function createDialogFinder(app: Application): Finder {
  const ask = async (request: FinderRequest): Promise<string[] | null> => {
    const { confirmPick, FinderDialog, pick } = await loadRareParts();
    const disk = app.get(Disk);
    if (disk && app.get(Preferences).get(usePlatformPicker)) {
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
  };
  return {
    getFile: async (options) => (await ask({ ...options, mode: 'open' }))?.[0] ?? null,
    getFileList: (options) => ask({ ...options, mode: 'open-many' }),
    putFile: async (options) => (await ask({ ...options, mode: 'save' }))?.[0] ?? null,
  };
}
