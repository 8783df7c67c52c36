import {
  Dialogs,
  FileError,
  fileName,
  Files,
  joinPath,
  parentFolder,
  phrase,
  UserError,
  type Application,
  type FileInfo,
} from 'mortise/core';
import type { FormatFilter } from 'mortise/editor';
import { definePreference, Preferences } from 'mortise/prefs';
import { FrameGroup } from '../../base/frame-group.js';
import { DISK_ROOT } from '../disk/disk.js';
import { withExtension, type FinderRequest } from '../disk/pickers.js';
import { matcherOf } from './filters.js';

const BACKUP_ENDING = /~(\.bak)?$/;

const lastFolder = definePreference<string>({
  name: 'finder:last-folder',
  default: '/',
  validate: (value) => typeof value === 'string',
  isState: true,
});

/** What the finder dialog shows and does, apart from the screen. Refusals are thrown. */
export class FinderModel {
  folder: string;
  /** The text of the Name field. */
  name: string;
  filter: FormatFilter | undefined;
  showsBackups = false;
  /** The entries that pass the filter. */
  shown: readonly FileInfo[] = [];
  selected: readonly FileInfo[] = [];

  readonly #app: Application;
  readonly #files: Files;
  readonly #request: FinderRequest;
  #entries: readonly FileInfo[] = [];
  #listings = 0;

  constructor(app: Application, request: FinderRequest) {
    this.#app = app;
    this.#files = app.get(Files);
    this.#request = request;
    this.folder = this.#files.resolve('/');
    this.name = request.name ?? '';
    this.filter = request.filters?.[0];
  }

  /** Goes to the first folder, or to browser storage if that is gone. */
  async start(): Promise<void> {
    try {
      await this.enter(this.#request.folder ?? this.#app.get(Preferences).get(lastFolder));
    } catch (error) {
      if (error instanceof FileError && error.code === 'no-permission') throw error;
      await this.enter('/');
    }
    // Nothing new can be saved beside a file that was picked alone.
    if (this.#request.mode === 'save' && this.folder === DISK_ROOT) await this.enter('/');
  }

  async enter(folder: string): Promise<void> {
    this.folder = this.#files.resolve(folder);
    if (this.#request.mode !== 'save') this.name = '';
    this.#entries = this.shown = this.selected = [];
    await this.refresh();
  }

  async refresh(): Promise<void> {
    const listing = ++this.#listings;
    const entries = await this.#files.list(this.folder);
    if (listing !== this.#listings) return;
    this.#entries = entries;
    this.applyFilter();
  }

  /** In Save As, the name takes the extension of a format that is chosen. */
  chooseFilter(filter: FormatFilter | undefined): void {
    const before = this.filter;
    this.filter = filter;
    this.applyFilter();
    const { name } = this;
    if (this.#request.mode !== 'save' || !filter?.extension || !name) return;
    const ending = `.${before?.extension}`;
    const stem = name.toLowerCase().endsWith(ending)
      ? name.slice(0, -ending.length)
      : name.replace(/(?<=.)\.[^./]*$/, '');
    this.type(`${stem}.${filter.extension}`);
  }

  /** The request as the platform's picker should have it, with what the user has chosen so far. */
  get pickerRequest(): FinderRequest {
    const { folder, name, filter } = this;
    const request = { ...this.#request, folder, name: fileName(name) };
    if (filter?.extension === undefined) return request;
    const filters = [...new Set([filter, ...(request.filters ?? [])])];
    return { ...request, filters, defaultExtension: this.#defaultExtension };
  }

  get #defaultExtension(): string | undefined {
    const extension = this.filter?.extension;
    return extension === undefined || extension === '' ? this.#request.defaultExtension : extension;
  }

  applyFilter(): void {
    const matches = matcherOf(this.filter);
    const selected = new Set(this.selected.map(({ name }) => name));
    this.shown = this.#entries.filter(
      ({ name, kind }) =>
        kind === 'folder' ||
        ((this.showsBackups || !BACKUP_ENDING.test(name)) &&
          matches(name.replace(BACKUP_ENDING, ''))),
    );
    this.selected = this.shown.filter(({ name }) => selected.has(name));
  }

  select(entries: readonly FileInfo[]): void {
    this.selected = entries;
    const [first] = entries;
    if (first?.kind === 'file' && entries.length === 1) this.name = first.name;
    else if (this.#request.mode !== 'save') this.name = '';
  }

  type(name: string): void {
    this.name = name;
    this.selected = this.shown.filter((entry) => entry.name === name);
  }

  /** Resolves to the chosen paths, or to `null` if the dialog stays, as on entering a folder. */
  async accept(): Promise<string[] | null> {
    const chosen = this.selected.filter(({ kind }) => kind === 'file');
    if (this.selected.length > 1 && chosen.length > 0) {
      return this.#remember(chosen.map(({ name }) => joinPath(this.folder, name)));
    }
    const name = this.selected[0]?.name ?? this.name.trim();
    let path = this.#files.resolve(this.#pathOf(name));
    if (this.selected[0]?.kind === 'folder' || (await this.#files.stat(path))?.kind === 'folder') {
      if (this.name.trim() === name) this.name = '';
      await this.enter(path);
      return null;
    }
    const isSaving = this.#request.mode === 'save';
    if (chosen.length === 0 && (isSaving || !(await this.#files.stat(path)))) {
      const full = withExtension(fileName(path), this.#defaultExtension);
      path = joinPath(parentFolder(path), full);
    }
    if (chosen.length === 0) this.checkFilter(path);
    const info = await this.#files.stat(path);
    if (!isSaving && info?.kind !== 'file') {
      throw new UserError(phrase`“${fileName(path)}” does not exist.`);
    }
    return !isSaving || (await this.#maySave(path, info)) ? this.#remember([path]) : null;
  }

  checkFilter(path: string): void {
    const { filter } = this;
    if (!filter || filter.extension !== undefined || matcherOf(filter)(fileName(path))) return;
    throw new UserError(
      filter.message ?? phrase`“${fileName(path)}” does not match “${filter.label}”.`,
    );
  }

  /** Makes a folder or, given an entry, renames that. */
  async giveName(name: string, entry?: FileInfo): Promise<void> {
    if (name.includes('/') || /^\.\.?$/.test(name)) {
      throw new UserError('A name cannot hold a slash, or be one or two dots.');
    }
    const path = joinPath(this.folder, name);
    if (!entry) {
      await this.#files.makeFolder(path);
      return this.enter(path);
    }
    if (name === entry.name) return;
    await this.#files.move(joinPath(this.folder, entry.name), path);
    await this.refresh();
    this.select(this.shown.filter((other) => other.name === name));
  }

  /** Deletes the selection, once the user agrees. */
  async removeSelected(): Promise<void> {
    const { folder, selected } = this;
    const [first] = selected;
    if (!first) return;
    const { translate } = this.#app;
    const isLink = folder === DISK_ROOT;
    const [one, many] = isLink
      ? [translate`Forget “${first.name}”?`, translate`Forget ${selected.length} items?`]
      : [translate`Delete “${first.name}”?`, translate`Delete ${selected.length} items?`];
    const answer = await this.#app.get(Dialogs).ask({
      title: selected.length === 1 ? one : many,
      message: isLink
        ? 'Nothing is deleted from the disk.'
        : 'This cannot be undone. A folder is deleted with all that it holds.',
      choices: [{ id: 'delete', label: isLink ? 'Forget' : 'Delete', role: 'destructive' }],
    });
    if (answer === null) return;
    for (const { name } of selected) await this.#files.remove(joinPath(folder, name));
    this.select([]);
    await this.refresh();
  }

  async #maySave(path: string, info: FileInfo | null): Promise<boolean> {
    const name = fileName(path);
    const folder = parentFolder(path);
    if (info?.kind === 'folder') throw new UserError(phrase`“${name}” is a folder.`);
    if (info?.isReadOnly) throw new UserError(phrase`“${name}” is read-only.`);
    if (!info && folder === DISK_ROOT) {
      throw new UserError('Choose a folder first, or use Save to Disk.');
    }
    if ((await this.#files.stat(folder))?.kind !== 'folder') {
      throw new UserError(phrase`The folder “${fileName(folder)}” does not exist.`);
    }
    const group = this.#app.get(FrameGroup);
    const holder = group.locateFile(path);
    // The other frame would go on showing, as saved, a text that is stored nowhere.
    if (holder && holder.getPath() !== group.activeFrame?.getPath()) {
      throw new UserError(
        phrase`“${name}” is open in another tab. Close it, or choose another name.`,
      );
    }
    if (!info) return true;
    const answer = await this.#app.get(Dialogs).ask({
      title: this.#app.translate`Replace “${name}”?`,
      message: 'A file of that name already exists.',
      choices: [{ id: 'replace', label: 'Replace', role: 'destructive' }],
    });
    return answer !== null;
  }

  /** A typed name may also be a path: in this folder's file system, or with the id of another. */
  #pathOf(name: string): string {
    if (name.startsWith('/')) return this.folder.slice(0, this.folder.indexOf('/')) + name;
    const isWhole = [...this.#files.systems.keys()].some((id) => name.startsWith(`${id}:/`));
    return isWhole ? name : joinPath(this.folder, name);
  }

  #remember(paths: string[]): string[] {
    this.#app.get(Preferences).set(lastFolder, parentFolder(paths[0] ?? '/'));
    return paths;
  }
}
