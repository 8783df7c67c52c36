import { joinPath, type Finder } from 'mortise/core';
import type { FormatFilter } from 'mortise/editor';
import { DISK_ROOT, type Disk } from './disk.js';
import type { Handle } from './handles.js';

/** What a finder is asked for. */
export type FinderRequest = Omit<NonNullable<Parameters<Finder['putFile']>[0]>, 'filters'> & {
  readonly filters?: readonly FormatFilter[];
  readonly mode: 'open' | 'open-many' | 'save';
};

interface Pickers {
  showOpenFilePicker(options: object): Promise<Handle[]>;
  showSaveFilePicker(options: object): Promise<Handle>;
  showDirectoryPicker(options: object): Promise<Handle>;
}

/**
 * Shows the platform's picker, and resolves to paths, or to none if the user cancels. Nothing slow
 * may come before it opens, as the browser allows that only just after a click or key press.
 */
export async function pick(disk: Disk, request: FinderRequest | 'folder'): Promise<string[]> {
  try {
    if (request === 'folder' || request.mode !== 'save') {
      const handles = [await showPicker(request)].flat();
      return await Promise.all(handles.map((handle) => disk.link(handle)));
    }
    const path = await disk.pickToSave(() => showPicker(request) as Promise<Handle>);
    request.afterPicker?.();
    return [path];
  } catch (error) {
    if (error instanceof DOMException && error.name === 'AbortError') return [];
    throw error;
  }
}

/** Lets the caller of a finder ask its questions while the picker has yet to empty a file. */
export async function confirmPick(request: FinderRequest): Promise<'save' | 'save-as' | null> {
  const { confirmPicker, folder, name = '', defaultExtension } = request;
  if (!confirmPicker) return 'save';
  const place = folder?.startsWith(DISK_ROOT) ? folder : DISK_ROOT;
  return confirmPicker(joinPath(place, withExtension(name, defaultExtension)));
}

/** Adds the default extension to a name that has none. */
export function withExtension(name: string, extension = ''): string {
  return extension && !name.includes('.') ? `${name}.${extension.replace(/^\./, '')}` : name;
}

/** A filter's extensions with their dots, which is all that the platform knows; or none, if it has more. */
export function listEndings(filter: FormatFilter | undefined): string[] {
  const pattern = filter?.pattern;
  const globs = typeof pattern === 'string' ? pattern.split(';').map((glob) => glob.trim()) : [];
  const arePlain = globs.every((glob) => /^\*\.[a-z\d+.]{0,14}[a-z\d+]$/i.test(glob));
  return arePlain ? globs.map((glob) => glob.slice(1)) : [];
}

function showPicker(request: FinderRequest | 'folder'): Promise<Handle | Handle[]> {
  const pickers = globalThis as unknown as Pickers;
  if (request === 'folder') return pickers.showDirectoryPicker({ mode: 'readwrite' });
  const { mode, name, defaultExtension } = request;
  // The platform adds an extension to a typed name only if it is that of the chosen type.
  const usual = withExtension('*', mode === 'save' ? defaultExtension : '');
  // It starts with the first type, and has "All files" last. So to start with that, it gets no types.
  const given = request.filters?.[0]?.extension === '' ? undefined : request.filters;
  const filters = given ?? [{ label: usual, pattern: usual }];
  const types = filters.flatMap((filter) => {
    const endings = listEndings(filter);
    if (endings.length === 0) return [];
    return { description: filter.label, accept: { 'application/x-file': endings } };
  });
  if (mode !== 'save') return pickers.showOpenFilePicker({ types, multiple: mode === 'open-many' });
  const suggestedName = name && withExtension(name, defaultExtension);
  return pickers.showSaveFilePicker({ types, suggestedName });
}
