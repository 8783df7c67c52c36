import type { Application, Finder } from 'mortise/core';
import { defineSwitch, Preferences, type Preference } from 'mortise/prefs';
import { loadRareParts } from '../../ui/controls/rare-parts.js';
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
    const { askFinder } = await loadRareParts();
    return askFinder(app, request, app.get(Preferences).get(usePlatformPicker));
  };
  return {
    getFile: async (options) => (await ask({ ...options, mode: 'open' }))?.[0] ?? null,
    getFileList: (options) => ask({ ...options, mode: 'open-many' }),
    putFile: async (options) => (await ask({ ...options, mode: 'save' }))?.[0] ?? null,
  };
}
