import { css, html, nothing, type CSSResult, type TemplateResult } from 'lit';
import { isComposing, type Application, type InstanceOf } from 'mortise/core';
import { keepFocus, stepIndex } from '../../ui/controls/focus.js';
import { icon } from '../../ui/controls/icons.js';
import { ModalDialog, type DialogButton } from '../../ui/dialogs/modal-dialog.js';
import type { StandardMenus } from '../menus/standard-menus.js';
import { filterRows, listRows, type PaletteRow } from './palette-rows.js';

const MOST_SHOWN = 60;

const styles = /* @__PURE__ */ css`
  dialog {
    --_width: 560px;
    margin-top: min(12vh, 90px);
    padding: 8px;
  }

  form {
    gap: 6px;
  }

  h2 {
    position: absolute;
    clip-path: inset(50%);
  }

  input[role='combobox'] {
    padding: 9px 11px;
    font-size: 15px;
  }

  [role='listbox'] {
    max-height: min(380px, 60vh);
    overflow-y: auto;
  }

  [role='option'] {
    display: flex;
    gap: 10px;
    align-items: center;
    padding: 6px 11px;
    border-radius: 6px;
    white-space: pre;
    cursor: default;

    .path {
      flex: 1;
      overflow: hidden;
      text-overflow: ellipsis;
    }

    &:not([aria-selected='true']) :is(.path, kbd) {
      color: var(--_muted);
    }

    &:hover {
      background: var(--_hover);
    }

    &[aria-selected='true'] {
      outline: 1px solid transparent;
      outline-offset: -1px;
      color: var(--_on-accent);
      background: var(--_accent);
    }
  }

  kbd {
    font: inherit;
  }

  p:not(:empty) {
    padding: 8px 11px;
  }
`;

/** Lets the user choose a command by typing, and runs it once the focus is back. */
export async function showPalette(frame: InstanceOf<typeof StandardMenus>): Promise<void> {
  const row = await new PaletteDialog({
    app: frame.app,
    rows: listRows(frame.getMenus(), frame),
  }).show();
  if (typeof row?.item.action === 'function') row.item.action();
}

class PaletteDialog extends ModalDialog<PaletteRow> {
  readonly #all: readonly PaletteRow[];
  #rows: readonly PaletteRow[];
  #index = 0;

  constructor(options: { app: Application; rows: readonly PaletteRow[] }) {
    super(options);
    this.#all = options.rows;
    this.#rows = options.rows.slice(0, MOST_SHOWN);
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), styles];
  }

  override updated(): void {
    this.renderRoot.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }

  protected getTitle(): string {
    return 'Command Palette';
  }

  protected getButtons(): DialogButton[] {
    return [];
  }

  protected renderBody(): unknown {
    const { translate } = this.app;
    const isEmpty = this.#rows.length === 0;
    return html`<input
        autofocus
        role="combobox"
        autocomplete="off"
        spellcheck="false"
        aria-label=${translate`Command`}
        placeholder=${translate`Type a command`}
        aria-autocomplete="list"
        aria-controls="rows"
        aria-expanded=${!isEmpty}
        aria-activedescendant=${isEmpty ? nothing : `row-${this.#index}`}
        @input=${(event: Event) => this.#filter((event.target as HTMLInputElement).value)}
        @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}
      />
      <div
        id="rows"
        role="listbox"
        aria-label=${translate`Commands`}
        ?hidden=${isEmpty}
        @mousedown=${keepFocus}
      >
        ${this.#rows.map((row, index) => this.#renderRow(row, index))}
      </div>
      <p role="status">${isEmpty ? translate`No command matches.` : nothing}</p>`;
  }

  #renderRow(row: PaletteRow, index: number): TemplateResult {
    const { label, help, shortcut, isChecked } = row.item;
    return html`<div
      id="row-${index}"
      role="option"
      title=${help ?? nothing}
      aria-selected=${index === this.#index}
      @click=${() => this.finish(row)}
    >
      <bdi>${label}</bdi>${isChecked ? icon('check') : nothing}
      <span class="path">${row.path.join(' › ')}</span><kbd dir="ltr">${shortcut}</kbd>
    </div>`;
  }

  #filter(query: string): void {
    this.#rows = filterRows(this.#all, query).slice(0, MOST_SHOWN);
    this.#index = 0;
    this.requestUpdate();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const row = this.#rows[this.#index];
    if (isComposing(event) || !['Enter', 'ArrowUp', 'ArrowDown'].includes(event.key)) return;
    event.preventDefault();
    if (!row) return;
    if (event.key === 'Enter') return this.finish(row);
    this.#index = stepIndex(event, this.#index, { length: this.#rows.length, axis: 'column' }) ?? 0;
    this.requestUpdate();
  }
}
