import type { FinderOptions } from 'mortise/core';
import type { Disk } from './disk.js';
import type { Handle } from './handles.js';

/** What a finder is asked for. */
export interface FinderRequest extends FinderOptions {
  readonly mode: 'open' | 'open-many' | 'save';
  readonly name?: string;
}

interface Pickers {
  showOpenFilePicker(options: object): Promise<Handle[]>;
  showSaveFilePicker(options: object): Promise<Handle>;
  showDirectoryPicker(options: object): Promise<Handle>;
}

/**
 * Shows the platform's picker, and resolves to paths, or to none if the user cancels. Nothing is
 * awaited before it opens, as the browser allows that only just after a click or key press.
 */
export async function pick(disk: Disk, request: FinderRequest | 'folder'): Promise<string[]> {
  let handles: Handle[];
  try {
    handles = [await showPicker(request)].flat();
  } catch (error) {
    if (error instanceof DOMException && error.name === 'AbortError') return [];
    throw error;
  }
  return Promise.all(handles.map((handle) => disk.link(handle)));
}

/** Adds the default extension to a name that has none. */
export function withExtension(name: string, extension = ''): string {
  return extension && !name.includes('.') ? `${name}.${extension.replace(/^\./, '')}` : name;
}

function showPicker(request: FinderRequest | 'folder'): Promise<Handle | Handle[]> {
  const pickers = globalThis as unknown as Pickers;
  if (request === 'folder') return pickers.showDirectoryPicker({ mode: 'readwrite' });
  const { mode, name, filters = [], defaultExtension } = request;
  // The platform knows only extensions.
  const types = filters.flatMap(({ label, pattern }) => {
    const globs = typeof pattern === 'string' ? pattern.split(';').map((glob) => glob.trim()) : [];
    if (!globs.length || !globs.every((glob) => /^\*\.[a-z\d+.]{0,14}[a-z\d+]$/i.test(glob)))
      return [];
    return {
      description: label,
      accept: { 'application/x-file': globs.map((glob) => glob.slice(1)) },
    };
  });
  if (mode !== 'save') return pickers.showOpenFilePicker({ types, multiple: mode === 'open-many' });
  const suggestedName = name && withExtension(name, defaultExtension);
  return pickers.showSaveFilePicker({ types, suggestedName });
}
