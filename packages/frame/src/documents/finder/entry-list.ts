import { html, nothing, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { charactersOf, isComposing, Language, type Application, type FileInfo } from 'mortise/core';
import { icon } from '../../ui/controls/icons.js';
import type { FinderModel } from './finder-model.js';
import { ROW_HEIGHT, VISIBLE_ROWS } from './finder-styles.js';

const TYPE_AHEAD_MS = 800;

interface EntryListOptions {
  readonly app: Application;
  readonly model: FinderModel;
  readonly isMultiple: boolean;
  /** The dialog that renders the list. */
  readonly host: { readonly renderRoot: ParentNode; requestUpdate(): void };
  accept(): void;
}

/** The finder's list box. Only the rows near the view are in the page. */
export class EntryList {
  readonly #options: EntryListOptions;
  readonly #locale: string;
  readonly #dates: Intl.DateTimeFormat;
  #cursor = 0;
  #anchor = 0;
  #typed = { text: '', at: 0 };

  constructor(options: EntryListOptions) {
    this.#options = options;
    this.#locale = options.app.get(Language).locale;
    this.#dates = new Intl.DateTimeFormat(this.#locale, {
      dateStyle: 'medium',
      timeStyle: 'short',
    });
  }

  get #element(): HTMLElement | null {
    return this.#options.host.renderRoot.querySelector('[role=listbox]');
  }

  /** The row that keys move from, or -1. */
  get #current(): number {
    const { shown, selected } = this.#options.model;
    const [entry, first] = [shown[this.#cursor], selected[0]];
    if (!first) return -1;
    return entry && selected.includes(entry) ? this.#cursor : shown.indexOf(first);
  }

  render(): TemplateResult {
    const { model, host, isMultiple } = this.#options;
    const { shown } = model;
    const top = Math.floor((this.#element?.scrollTop ?? 0) / ROW_HEIGHT);
    const first = Math.max(0, Math.min(top, shown.length) - 2 * VISIBLE_ROWS);
    const rows = shown.slice(first, first + 5 * VISIBLE_ROWS);
    const current = this.#current;
    const selected = new Set(model.selected);
    const space = {
      height: `${shown.length * ROW_HEIGHT}px`,
      paddingBlockStart: `${first * ROW_HEIGHT}px`,
    };
    return html`<div
      role="listbox"
      aria-label=${this.#options.app.translate`Files`}
      tabindex="0"
      aria-multiselectable=${isMultiple}
      aria-activedescendant=${rows[current - first] ? `row-${current}` : nothing}
      @scroll=${() => host.requestUpdate()}
      @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}
    >
      <div role="presentation" style=${styleMap(space)}>
        ${rows.map((entry, index) => this.#renderRow(entry, first + index, selected.has(entry)))}
      </div>
    </div>`;
  }

  /** Moves the selection if the key is one that does so. */
  step(event: KeyboardEvent): void {
    const steps: Record<string, number | undefined> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: VISIBLE_ROWS,
      PageUp: -VISIBLE_ROWS,
      End: Infinity,
      Home: -Infinity,
    };
    const step = steps[event.key];
    if (step === undefined || event.altKey || isComposing(event)) return;
    event.preventDefault();
    const last = this.#options.model.shown.length - 1;
    this.#goTo(Math.max(0, Math.min(last, this.#current + step)), event.shiftKey);
  }

  #renderRow(entry: FileInfo, index: number, isSelected: boolean): TemplateResult {
    const size =
      entry.kind === 'file' && entry.modifiedAt ? formatSize(entry.size, this.#locale) : '';
    const date = entry.modifiedAt ? this.#dates.format(entry.modifiedAt) : '';
    return html`<div
      role="option"
      id="row-${index}"
      class=${entry.kind}
      aria-description=${entry.kind === 'folder' ? this.#options.app.translate`Folder` : `${size} ${date}`}
      aria-selected=${isSelected}
      aria-posinset=${index + 1}
      aria-setsize=${this.#options.model.shown.length}
      @click=${(event: MouseEvent) => this.#onClick(event, entry, index)}
      @dblclick=${() => this.#options.accept()}
    >
      ${icon(entry.kind)}<bdi title=${entry.name}>${entry.name}</bdi>
      <span class="size" aria-hidden="true">${size}</span
      ><span class="date" aria-hidden="true">${date}</span>
    </div>`;
  }

  #onClick(event: MouseEvent, entry: FileInfo, index: number): void {
    const { model, host, isMultiple } = this.#options;
    if (!isMultiple || !(event.ctrlKey || event.metaKey)) return this.#goTo(index, event.shiftKey);
    const others = model.selected.filter((other) => other !== entry);
    model.select(others.length < model.selected.length ? others : [...others, entry]);
    this.#cursor = this.#anchor = index;
    host.requestUpdate();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { model, host, isMultiple } = this.#options;
    const isCommand = event.ctrlKey || event.metaKey;
    if (event.key === 'Enter') this.#options.accept();
    else if (isCommand && charactersOf(event).includes('a') && isMultiple)
      model.select(model.shown);
    else if (!isCommand && !event.altKey && charactersOf(event).length > 0) this.#typeAhead(event);
    else return this.step(event);
    event.preventDefault();
    host.requestUpdate();
  }

  #typeAhead({ key, timeStamp }: KeyboardEvent): void {
    const before = timeStamp - this.#typed.at < TYPE_AHEAD_MS ? this.#typed.text : '';
    const text = before + key.toLowerCase();
    this.#typed = { text, at: timeStamp };
    const { shown } = this.#options.model;
    this.#goTo(
      shown.findIndex(({ name }) => name.toLowerCase().startsWith(text)),
      false,
    );
  }

  #goTo(index: number, extend: boolean): void {
    const { model, host, isMultiple } = this.#options;
    const list = this.#element;
    if (!list || !model.shown[index]) return;
    if (!extend || !isMultiple || this.#current < 0) this.#anchor = index;
    this.#cursor = index;
    model.select(
      model.shown.slice(Math.min(index, this.#anchor), Math.max(index, this.#anchor) + 1),
    );
    const top = index * ROW_HEIGHT;
    list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + ROW_HEIGHT - list.clientHeight));
    host.requestUpdate();
  }
}

function formatSize(bytes: number, locale: string): string {
  const units = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];
  const power = Math.min(3, Math.floor(Math.log2(bytes || 1) / 10));
  return (bytes / 1024 ** power).toLocaleString(locale, {
    style: 'unit',
    unit: units[power],
    unitDisplay: power === 0 ? 'long' : 'short',
    maximumFractionDigits: 1,
  });
}
