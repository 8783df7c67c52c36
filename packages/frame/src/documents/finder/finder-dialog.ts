import { html, nothing, type CSSResult, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import {
  FileError,
  fileName,
  Files,
  isComposing,
  joinPath,
  parentFolder,
  type Application,
  type FileInfo,
  waitAtMost,
} from 'mortise/core';
import { icon } from '../../ui/controls/icons.js';
import { ModalDialog, type DialogButton } from '../../ui/dialogs/modal-dialog.js';
import { Disk, DISK_ROOT } from '../disk/disk.js';
import { takeDroppedFiles } from '../disk/dropped-files.js';
import { openDroppedFiles, placeDroppedFile } from '../disk/place-dropped.js';
import { confirmPick, listEndings, pick, type FinderRequest } from '../disk/pickers.js';
import { chooseUploads } from '../transfer/transfer.js';
import { storeUpload } from '../transfer/uploads.js';
import { EntryList } from './entry-list.js';
import { FinderModel } from './finder-model.js';
import { finderStyles } from './finder-styles.js';
import { NameDialog } from './name-dialog.js';

const FIRST_LISTING_MS = 3000;

/** Asks for files in any mounted file system. */
export class FinderDialog extends ModalDialog<string[]> {
  readonly #request: FinderRequest;
  readonly #model: FinderModel;
  readonly #list: EntryList;
  #problem: unknown = null;
  #pending = 0;

  constructor(options: { app: Application; request: FinderRequest }) {
    super(options);
    this.#request = options.request;
    this.#model = new FinderModel(options.app, options.request);
    this.#list = new EntryList({
      app: options.app,
      model: this.#model,
      host: this,
      isMultiple: options.request.mode === 'open-many',
      accept: () => this.#accept(),
    });
    if (options.request.mode !== 'save')
      this.addEventListener('drop', (event) => this.#onDrop(event));
  }

  override async show(): Promise<string[] | null> {
    // A place that does not answer must not keep the user from the others.
    const started = this.#attempt(() => this.#model.start());
    await waitAtMost(FIRST_LISTING_MS, started);
    const result = super.show();
    this.#nameField?.select();
    const stop = this.app.get(Files).changed.listen(() => {
      if (this.#pending === 0) this.#run(() => this.#model.refresh());
    });
    return result.finally(stop);
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), finderStyles];
  }

  protected getTitle(): string {
    return this.#request.title ?? (this.#request.mode === 'save' ? 'Save As' : 'Open');
  }

  protected getButtons(): DialogButton[] {
    const isSaving = this.#request.mode === 'save' && this.#model.selected[0]?.kind !== 'folder';
    return [
      {
        label: isSaving ? 'Save' : 'Open',
        role: 'default',
        isDisabled: !this.#hasChoice,
        press: () => this.#accept(),
      },
      { label: 'Cancel', role: 'cancel', press: () => this.finish(null) },
    ];
  }

  protected renderBody(): unknown {
    const { shown, selected, folder } = this.#model;
    const isEmpty = shown.length === 0 && this.#pending === 0 && !this.#problem;
    const isTop = folder === DISK_ROOT;
    const emptyText = isTop ? 'What you open from the disk is listed here.' : 'No files to show.';
    return html`<div class="browser">
        ${this.#renderPlaces()}
        <div>
          <div class="bar">
            <nav class="crumbs" aria-label=${this.app.translate`Folder path`}>
              ${this.#renderCrumbs(folder)}
            </nav>
            ${this.#tool('New Folder', !isTop, () => this.#askName())}
            ${this.#tool('Rename', !isTop && selected.length === 1, () => this.#askName(selected[0]))}
            ${this.#tool(isTop ? 'Forget' : 'Delete', selected.length > 0, () => this.#remove())}
          </div>
          <div class="listing" @keydown=${(event: KeyboardEvent) => this.#onListKey(event)}>
            ${this.#list.render()}${isEmpty ? html`<p>${this.app.translate(emptyText)}</p>` : nothing}
          </div>
        </div>
      </div>
      ${this.#renderFields()}${this.#renderProblem()}`;
  }

  get #nameField(): HTMLInputElement | null {
    return this.renderRoot.querySelector('.name input');
  }

  get #hasChoice(): boolean {
    return this.#model.name.trim() !== '' || this.#model.selected.length > 0;
  }

  #tool(label: string, isEnabled: boolean, press: () => void): TemplateResult {
    return html`<button type="button" class="plain" ?disabled=${!isEnabled} @click=${press}>
      ${this.app.translate(label)}
    </button>`;
  }

  #renderPlaces(): TemplateResult {
    const disk = this.app.get(Disk);
    const isSaving = this.#request.mode === 'save';
    const places = [...this.app.get(Files).systems].map(
      ([id, { label }]) =>
        html`<button
          type="button"
          class="plain"
          aria-current=${this.#model.folder.startsWith(`${id}:`)}
          @click=${() => this.#enter(`${id}:/`)}
        >
          ${icon('folder')}${this.app.translate(label)}
        </button>`,
    );
    const actions = disk
      ? [
          this.#tool(isSaving ? 'Save to Disk…' : 'Open from Disk…', true, () =>
            this.#pickFiles(disk),
          ),
          this.#tool('Add Folder from Disk…', true, () => this.#pickFolder(disk)),
        ]
      : [isSaving ? nothing : this.#tool('Upload…', true, () => this.#upload())];
    return html`<nav class="places" aria-label=${this.app.translate`Places`}>
      ${places}<span class="first-action"></span>${actions}
    </nav>`;
  }

  #renderCrumbs(folder: string): TemplateResult {
    const parent = parentFolder(folder);
    const top = this.app.get(Files).systems.get(folder.slice(0, -2));
    const label = top ? this.app.translate(top.label) : fileName(folder);
    return html`${parent === folder ? nothing : [this.#renderCrumbs(parent), icon('chevron')]}
      <button
        type="button"
        class="plain"
        aria-current=${folder === this.#model.folder}
        @click=${() => this.#enter(folder)}
      >
        ${label}
      </button>`;
  }

  #renderFields(): TemplateResult {
    const model = this.#model;
    const { filters = [] } = this.#request;
    const edit = (change: (field: HTMLInputElement) => void) => (event: Event) => {
      change(event.target as HTMLInputElement);
      this.#problem = null;
      this.requestUpdate();
    };
    const chooseFilter = edit(({ value }) => model.chooseFilter(filters[Number(value)]));
    const showBackups = edit(({ checked }) => {
      model.showsBackups = checked;
      model.applyFilter();
    });
    return html`<div class="fields">
      <label class="name"
        >${this.app.translate`Name`}
        <input
          autofocus
          autocomplete="off"
          spellcheck="false"
          .value=${live(model.name)}
          @input=${edit(({ value }) => model.type(value))}
          @keydown=${(event: KeyboardEvent) => this.#onNameKey(event)}
        />
      </label>
      ${
        filters.length > 0
          ? html`<select aria-label=${this.app.translate`File type`} @change=${chooseFilter}>
              ${filters.map(({ label }, index) => html`<option value=${index}>${this.app.translate(label)}</option>`)}
            </select>`
          : nothing
      }
      <label
        ><input type="checkbox" @change=${showBackups} />${this.app.translate`Show backups`}</label
      >
    </div>`;
  }

  #renderProblem(): unknown {
    const problem = this.#problem;
    if (!problem) return nothing;
    const hasLapsed = problem instanceof FileError && problem.code === 'no-permission';
    return html`<div class="problem">
      <p role="alert">${this.app.translate`${problem}`}</p>
      ${hasLapsed ? html`<button type="button" @click=${() => this.#reconnect()}>${this.app.translate`Reconnect`}</button>` : nothing}
    </div>`;
  }

  #onNameKey(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    if (event.key === 'ArrowUp' && event.altKey) this.#onListKey(event);
    else if (event.key !== 'Home' && event.key !== 'End') this.#list.step(event);
  }

  #onListKey(event: KeyboardEvent): void {
    const { folder, selected } = this.#model;
    const { key, altKey, metaKey } = event;
    if (key === 'Delete' || (key === 'Backspace' && metaKey)) {
      if (!event.repeat) this.#remove();
    } else if (key === 'F2' && selected.length === 1) this.#askName(selected[0]);
    else if (key === 'Backspace' || (key === 'ArrowUp' && altKey)) {
      this.#run(() => this.#model.enter(parentFolder(folder)));
    } else return;
    event.preventDefault();
  }

  #enter(folder: string): void {
    this.#nameField?.focus();
    this.#run(() => this.#model.enter(folder));
  }

  #accept(): void {
    if (!this.#hasChoice) return;
    this.#run(async () => {
      const paths = await this.#model.accept();
      if (paths) this.finish(paths);
    });
  }

  #askName(entry?: FileInfo): void {
    const dialog = new NameDialog({
      app: this.app,
      title: entry ? this.app.translate`Rename “${entry.name}”` : 'New Folder',
      action: entry ? 'Rename' : 'Create',
      name: entry?.name ?? '',
      apply: (name) => this.#model.giveName(name, entry),
    });
    this.#run(async () => {
      if ((await dialog.show()) && !entry) this.#nameField?.focus();
    });
  }

  #remove(): void {
    this.#run(() => this.#model.removeSelected());
  }

  #reconnect(): void {
    const { folder, selected, name } = this.#model;
    const path = folder === DISK_ROOT ? joinPath(folder, selected[0]?.name ?? name) : folder;
    this.#nameField?.focus();
    this.#run(async () => {
      await this.app.get(Files).reconnect(path);
      await this.#model.refresh();
    });
  }

  #pickFiles(disk: Disk): void {
    this.#run(async () => {
      const request = this.#model.pickerRequest;
      const answer = await confirmPick(request);
      if (answer === 'save-as') {
        this.#model.type(this.#request.name ?? '');
        this.#nameField?.focus();
      }
      if (answer !== 'save' || !this.isConnected) return;
      const paths = await pick(disk, request);
      if (paths.length > 0) this.finish(paths);
    });
  }

  #pickFolder(disk: Disk): void {
    this.#run(async () => {
      const [path] = await pick(disk, 'folder');
      if (path) this.#enter(path);
    });
  }

  #upload(): void {
    const model = this.#model;
    chooseUploads(
      this,
      (uploads) =>
        this.#run(async () => {
          const paths: string[] = [];
          for (const { name } of uploads) model.checkFilter(name);
          for (const upload of uploads)
            paths.push(await storeUpload(this.app, upload, model.folder));
          if (paths.length > 0) this.finish(paths);
        }),
      listEndings(model.filter),
    );
  }

  /** Dropped files are the answer. Those that the request has no room for open as documents. */
  #onDrop(event: DragEvent): void {
    const { app } = this;
    const files = takeDroppedFiles(app, event.dataTransfer);
    if (files.length === 0) return;
    event.preventDefault();
    const surplus = this.#request.mode === 'open' ? files.splice(1) : [];
    this.#run(async () => {
      const paths: string[] = [];
      for (const file of files) {
        const { path, isFolder } = await placeDroppedFile(app, file, () =>
          this.#model.checkFilter(file.name),
        );
        if (!isFolder) paths.push(path);
        else await this.#model.enter(path);
      }
      if (paths.length > 0) this.finish(paths);
      await openDroppedFiles(app, surplus);
    });
  }

  #run(work: () => Promise<void>): void {
    this.app.track(this.#attempt(work));
  }

  async #attempt(work: () => Promise<void>): Promise<void> {
    this.#problem = null;
    this.#pending++;
    this.requestUpdate();
    try {
      await work();
    } catch (error) {
      this.#problem = error;
    }
    this.#pending--;
    this.requestUpdate();
    if (this.isConnected) await this.updateComplete;
    // The control that had the focus may be gone or disabled now.
    if (this.isConnected && !this.renderRoot.querySelector(':focus:not(:disabled)'))
      this.#nameField?.focus();
  }
}
