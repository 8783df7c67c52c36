import { UserError, type SystemClipboard } from 'mortise/core';

/** The system's clipboard, which a browser may withhold from menus but never from keys. */
export const browserClipboard: SystemClipboard = {
  readText: () => explained('read', () => navigator.clipboard.readText()),
  writeText: (text) => explained('change', () => navigator.clipboard.writeText(text)),
};

async function explained<T>(verb: string, access: () => Promise<T>): Promise<T> {
  try {
    return await access();
  } catch (cause) {
    throw new UserError(
      `The browser did not let this page ${verb} the clipboard. The keyboard shortcut still works.`,
      { cause },
    );
  }
}
