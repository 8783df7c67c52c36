import type { Application, Finder } from 'mortise/core';
import type { FinderDialogOptions } from './finder-dialog.js';

/** The finder service that asks on screen. Its dialog loads when first needed. */
export function createDialogFinder(app: Application): Finder {
  const ask = async (options: Omit<FinderDialogOptions, 'app'>): Promise<string | null> => {
    const { FinderDialog } = await import('./finder-dialog.js');
    return new FinderDialog({ ...options, app }).show();
  };
  return {
    getFile: (options) => ask({ ...options, mode: 'open' }),
    getFileList: async (options) => {
      const path = await ask({ ...options, mode: 'open' });
      return path === null ? null : [path];
    },
    putFile: (options) => ask({ ...options, mode: 'save' }),
  };
}
