import { html, nothing, type CSSResult, type TemplateResult } from 'lit';
import { isComposing, type Application } from 'mortise/core';
import {
  MortiseElement,
  type Searching,
  type SearchQuery,
  type SearchStatus,
  type Editor,
} from 'mortise/editor';
import { controlStyles } from '../../ui/controls/control-styles.js';
import { keepFocus } from '../../ui/controls/focus.js';
import { icon } from '../../ui/controls/icons.js';
import { findBarStyles } from './find-bar-styles.js';

/** What a find bar tells and asks its frame. */
export interface FindBarHost {
  readonly app: Application;
  getEditor(): (Editor & Searching) | null;
  isEnabled(command: string): boolean;
  invoke(command: string): void;
  /** The user has changed the query. */
  search(): void;
}

type Option = Exclude<keyof SearchQuery, 'text'>;

/** The fields and buttons for finding and replacing. */
export class FindBar extends MortiseElement {
  static override readonly tagName: string = 'mortise-find-bar';

  query: SearchQuery = { text: '' };
  replacement = '';
  isReplacing = false;
  /** Which way Enter goes. */
  direction: 'forward' | 'backward' = 'forward';
  /** Shown in place of the count, for as long as the query and the text stay as they are. */
  remark: { text: string; query: SearchQuery; revision: number } | null = null;
  readonly #host: FindBarHost;

  constructor(host: FindBarHost) {
    super();
    this.#host = host;
    this.setAttribute('exportparts', 'find-bar');
  }

  /** The field that has the focus. */
  get focusedField(): string | null {
    return this.shadowRoot?.querySelector('input:focus')?.id ?? null;
  }

  /** Selects all of a field, at once, so that the very next key lands in it. */
  focusField(field: 'find' | 'replace'): void {
    this.requestUpdate();
    this.performUpdate();
    const input = this.renderRoot.querySelector<HTMLInputElement>(`#${field}`);
    if (input) input.value = field === 'find' ? this.query.text : this.replacement;
    input?.focus();
    input?.select();
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), controlStyles, findBarStyles];
  }

  override render(): unknown {
    const { translate } = this.#host.app;
    const text = this.#host.getEditor();
    const status = text?.searchStatus;
    const remark =
      this.remark?.query === this.query && this.remark.revision === text?.revision
        ? this.remark.text
        : null;
    const toggleReplace = (): void => {
      this.isReplacing = !this.isReplacing;
      this.focusField(this.isReplacing ? 'replace' : 'find');
    };
    const describe =
      remark ?? (status && this.query.text ? describeStatus(status, this.#host.app) : '');
    return html`<div
      role="search"
      part="find-bar"
      aria-label=${translate`Find and replace`}
      @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
    >
      <button
        class="plain"
        aria-label=${translate`Show replace`}
        title=${translate`Show replace`}
        aria-expanded=${this.isReplacing}
        @click=${toggleReplace}
      >
        ${icon('chevron')}
      </button>
      <div class="field">
        <input
          id="find"
          type="text"
          aria-label=${translate`Find`}
          placeholder=${translate`Find`}
          spellcheck="false"
          aria-invalid=${Boolean(status?.problem)}
          @input=${(event: Event) => this.#change({ text: valueOf(event) })}
        />
        ${this.#renderOption('isCaseSensitive', 'Match case', 'Aa')}
        ${this.#renderOption('isWholeWord', 'Whole word', icon('word'))}
        ${this.#renderOption('isRegExp', 'Regular expression', '.*')}
      </div>
      <div class="actions">
        ${this.#renderButton('find-previous', 'Find previous', icon('up'))}
        ${this.#renderButton('find-again', 'Find next', icon('down'))}
        <span role="status" class=${status?.count === 0 && !remark ? 'failed' : ''}
          >${describe}</span
        >
        ${this.#renderButton('hide-search', 'Close find bar', icon('close'))}
      </div>
      ${this.isReplacing ? this.#renderReplace() : nothing}
    </div>`;
  }

  #renderReplace(): TemplateResult {
    const { translate } = this.#host.app;
    return html`<div class="field">
        <input
          id="replace"
          type="text"
          aria-label=${translate`Replace with`}
          placeholder=${translate`Replace with`}
          spellcheck="false"
          @input=${(event: Event) => (this.replacement = valueOf(event))}
        />
      </div>
      <div class="actions">
        ${this.#renderButton('replace-and-find-again', 'Replace')}
        ${this.#renderButton('replace-all', 'Replace All')}
      </div>`;
  }

  #renderOption(option: Option, english: string, face: unknown): TemplateResult {
    const label = this.#host.app.translate(english);
    const isOn = this.query[option] ?? false;
    return html`<button
      class="plain option"
      aria-label=${label}
      title=${label}
      aria-pressed=${isOn}
      @mousedown=${keepFocus}
      @click=${() => this.#change({ [option]: !isOn })}
    >
      ${face}
    </button>`;
  }

  #renderButton(command: string, english: string, face?: TemplateResult): TemplateResult {
    const label = this.#host.app.translate(english);
    const name = face ? label : nothing;
    return html`<button
      class=${face ? 'plain' : ''}
      aria-label=${name}
      title=${name}
      ?disabled=${!this.#host.isEnabled(command)}
      @mousedown=${keepFocus}
      @click=${() => this.#host.invoke(command)}
    >
      ${face ?? label}
    </button>`;
  }

  #change(change: Partial<SearchQuery>): void {
    this.query = { ...this.query, ...change };
    this.#host.search();
  }

  #onKey(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    const field = this.focusedField;
    if (event.key === 'Escape') this.#host.invoke('hide-search');
    else if (event.key !== 'Enter' || !field) return;
    else if (field === 'replace') this.#host.invoke('replace-and-find-again');
    else
      this.#host.invoke(
        event.shiftKey === (this.direction === 'forward') ? 'find-previous' : 'find-again',
      );
    event.preventDefault();
  }
}

function valueOf({ target }: Event): string {
  return (target as HTMLInputElement).value;
}

function describeStatus(
  { count, current, problem }: SearchStatus,
  { translate }: Application,
): string {
  if (count === null) return translate`Searching…`;
  if (count === 0) return problem ?? translate`No matches`;
  if (current !== null) return translate`${current} of ${count}`;
  return count === 1 ? translate`1 match` : translate`${count} matches`;
}
