import { css, html, nothing, type CSSResult, type TemplateResult } from 'lit';
import {
  Dialogs,
  Files,
  joinPath,
  messageOf,
  type Application,
  type FileInfo,
  type FinderOptions,
} from 'mortise/core';
import { ModalDialog, type DialogButton } from '../dialogs/modal-dialog.js';
import { FrameGroup } from '../group/frame-group.js';
import { stepIndex } from '../ui/focus.js';
import { icon } from '../ui/icons.js';

/** What the finder dialog is asked for. */
export interface FinderDialogOptions extends FinderOptions {
  readonly app: Application;
  readonly mode: 'open' | 'save';
  readonly name?: string;
}

const styles = /* @__PURE__ */ css`
  :host {
    --_width: 520px;
  }

  [role='listbox'] {
    height: 240px;
    padding: 4px;
    overflow-y: auto;
    border: 1px solid var(--_border);
    border-radius: 8px;
    background: var(--_background);
  }

  [role='option'] {
    display: flex;
    gap: 8px;
    padding: 5px 8px;
    border-radius: 5px;
    user-select: none;

    &[aria-selected='true'] {
      background: var(--_selection);
    }
  }

  label {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 10px;
    align-items: center;
  }

  [role='alert'] {
    color: var(--_danger);
  }
`;

/** Asks for a file in one folder. */
export class FinderDialog extends ModalDialog<string> {
  readonly #options: FinderDialogOptions;
  readonly #folder: string;
  #entries: FileInfo[] = [];
  #name: string;
  #problem = '';

  constructor(options: FinderDialogOptions) {
    super(options);
    this.#options = options;
    this.#folder = options.app.get(Files).resolve(options.folder ?? '/');
    this.#name = options.name ?? '';
  }

  override async show(): Promise<string | null> {
    this.#entries = (await this.app.get(Files).list(this.#folder)).filter(
      ({ kind }) => kind === 'file',
    );
    const result = super.show();
    this.renderRoot.querySelector('input')?.select();
    return result;
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), styles];
  }

  protected getTitle(): string {
    return this.#options.title ?? (this.#options.mode === 'open' ? 'Open' : 'Save As');
  }

  protected getButtons(): DialogButton[] {
    const label = this.#options.mode === 'open' ? 'Open' : 'Save';
    return [
      { label, role: 'default', isDisabled: !this.#name.trim(), press: () => this.#accept() },
      { label: 'Cancel', role: 'cancel', press: () => this.finish(null) },
    ];
  }

  protected renderBody(): unknown {
    return html`<div role="listbox" aria-label="Files">
        ${this.#entries.map((entry) => this.#renderEntry(entry))}
      </div>
      <label>
        Name
        <input
          autofocus
          spellcheck="false"
          .value=${this.#name}
          @input=${(event: Event) => this.#setName((event.target as HTMLInputElement).value)}
          @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}
        />
      </label>
      ${this.#problem ? html`<p role="alert">${this.#problem}</p>` : nothing}`;
  }

  #renderEntry({ name }: FileInfo): TemplateResult {
    return html`<div
      role="option"
      aria-selected=${name === this.#name}
      @click=${() => this.#setName(name)}
      @dblclick=${() => this.#accept()}
    >
      ${icon('file')}${name}
    </div>`;
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (!event.key.startsWith('Arrow')) return;
    const index = this.#entries.findIndex(({ name }) => name === this.#name);
    const entry =
      this.#entries[
        stepIndex(event.key, index, { length: this.#entries.length, axis: 'column' }) ?? -1
      ];
    if (!entry) return;
    event.preventDefault();
    this.#setName(entry.name);
  }

  #setName(name: string, problem = ''): void {
    this.#name = name;
    this.#problem = problem;
    this.requestUpdate();
  }

  #accept(): void {
    this.app.track(
      this.#check().catch((error: unknown) => this.#setName(this.#name, messageOf(error))),
    );
  }

  async #check(): Promise<void> {
    const name = this.#name.trim();
    const path = this.app.get(Files).resolve(joinPath(this.#folder, name));
    const exists = (await this.app.get(Files).stat(path)) !== null;
    if (this.#options.mode === 'open' && !exists) {
      this.#setName(name, `“${name}” does not exist.`);
      return;
    }
    const group = this.app.get(FrameGroup);
    const holder = group.locateFile(path);
    // The other frame would go on showing, as saved, a text that is stored nowhere.
    if (this.#options.mode === 'save' && holder && holder !== group.activeFrame) {
      this.#setName(name, `“${name}” is open in another tab. Close it, or choose another name.`);
      return;
    }
    if (this.#options.mode === 'save' && exists) {
      const answer = await this.app.get(Dialogs).ask({
        title: `Replace “${name}”?`,
        message: 'A file of that name already exists.',
        choices: [{ id: 'replace', label: 'Replace', role: 'destructive' }],
      });
      if (answer === null) return;
    }
    this.finish(path);
  }
}
