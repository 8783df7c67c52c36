import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { isRecord, type Json } from 'mortise/core';
import type { Editor } from 'mortise/editor';
import { icon } from '../ui/controls/icons.js';
import type { Property } from './properties.js';
import { PropertyControl } from './property-control.js';
import type { ListShape, SnipField } from './snip-fields.js';

/** Each item has several controls, and a file's list may be of any length. */
const MOST_ITEMS = 500;

/** What a list's snips share, or `undefined` if they differ. */
function itemsOf(list: Property): readonly Json[] | undefined {
  const value = list.read();
  return value === undefined ? undefined : Array.isArray(value) ? (value as Json[]) : [];
}

/** One value in a list: a whole item, or with a `name` a part of one. */
class Cell implements Property {
  readonly editor: Editor;
  readonly field: SnipField;
  readonly isNullable = false;
  readonly #list: Property;
  readonly #index: number;
  readonly #name: string | null;

  constructor(list: Property, field: SnipField, at: { index: number; name: string | null }) {
    [this.editor, this.field] = [list.editor, field];
    [this.#list, this.#index, this.#name] = [list, at.index, at.name];
  }

  get count(): number {
    return this.#list.count;
  }

  read(): Json | undefined {
    const item = (this.#list.field.list as ListShape).complete(itemsOf(this.#list)?.[this.#index]);
    return this.#name === null ? item : (item as Record<string, Json>)[this.#name];
  }

  write(value: Json, run: string): string | null {
    const items = itemsOf(this.#list) ?? [];
    const old = items[this.#index];
    if (old === undefined) return null;
    const item = this.#name === null ? value : { ...(isRecord(old) && old), [this.#name]: value };
    return this.#list.write(items.with(this.#index, item), run);
  }
}

/** The field for a list: controls for each item, and buttons that add, move and remove items. */
export class ListControl {
  #property: Property;
  readonly #id: string;
  readonly #redraw: () => void;
  #rows: PropertyControl[][] = [];
  #problem: string | null = null;
  #edits = 0;

  constructor(options: { property: Property; id: string; redraw: () => void }) {
    this.#property = options.property;
    this.#id = options.id;
    this.#redraw = options.redraw;
  }

  turnTo(property: Property): void {
    this.leave();
    this.#property = property;
    // A control that stays would go on typing into the undo step of the last list.
    this.#rows = [];
    this.#edits++;
  }

  leave(): void {
    for (const control of this.#rows.flat()) control.leave();
    this.#problem = null;
  }

  settle(): void {
    for (const control of this.#rows.flat()) control.settle();
  }

  discard(): boolean {
    return this.#rows.flat().filter((control) => control.discard()).length > 0;
  }

  followHistory(): void {
    for (const control of this.#rows.flat()) control.followHistory();
  }

  render(): TemplateResult {
    const { editor, field } = this.#property;
    const { translate } = editor.app;
    const label = translate(field.label);
    const items = itemsOf(this.#property);
    this.#rows.length = Math.min(this.#rows.length, items?.length ?? 0);
    const add = (click: Event): void => {
      const added = (field.list as ListShape).complete(undefined);
      const goal = '.item:last-of-type :is(input, textarea, select)';
      void this.#change(click, (all) => [...all, added], goal);
    };
    return html`<section class="list" role="group" aria-label=${label}>
      <span class="label">${label}</span>
      ${items?.slice(0, MOST_ITEMS).map((_, index) => this.#renderItem(items, index))}
      ${items ? nothing : html`<span class="mixed">${translate`Mixed`}</span>`}
      ${(items?.length ?? 0) > MOST_ITEMS ? html`<p>${translate`Only the first ${MOST_ITEMS} are shown.`}</p>` : nothing}
      <button
        class="add"
        aria-label=${translate`Add to ${label}`}
        ?disabled=${!items || items.length >= MOST_ITEMS}
        @click=${add}
      >
        ${icon('plus')}${translate`Add`}
      </button>
      ${field.help && html`<p>${translate(field.help)}</p>`}
      ${this.#problem && html`<p role="alert">${this.#problem}</p>`}
    </section>`;
  }

  #renderItem(items: readonly Json[], index: number): TemplateResult {
    const { editor, field } = this.#property;
    const { translate } = editor.app;
    const button = (face: 'up' | 'down' | 'close', name: string, to: number): TemplateResult => {
      const edit = (all: readonly Json[]): Json[] =>
        all.toSpliced(index, 1).toSpliced(to, 0, ...(face === 'close' ? [] : [all[index] ?? null]));
      const isPossible = face === 'close' || (to >= 0 && to < items.length);
      // It is never disabled outright, as it may have the focus when its item reaches an end.
      const press = (click: Event): unknown =>
        isPossible && this.#change(click, edit, `.item:nth-of-type(${to + 1}) button.${face}`);
      return html`<button
        class="plain ${face}"
        aria-label=${name}
        title=${name}
        aria-disabled=${!isPossible}
        @click=${press}
      >
        ${icon(face)}
      </button>`;
    };
    const name = translate`${translate(field.label)}, item ${index + 1}`;
    return html`<div class="item" role="group" aria-label=${name}>
      ${(this.#rows[index] ??= this.#createRow(index)).map((control) => control.render())}
      <span class="moves">
        ${button('up', translate`Move Up`, index - 1)}
        ${button('down', translate`Move Down`, index + 1)}
        ${button('close', translate`Remove`, Math.min(index, items.length - 2))}
      </span>
    </div>`;
  }

  #createRow(index: number): PropertyControl[] {
    return (this.#property.field.list as ListShape).parts.map(
      ({ name, field }, column) =>
        new PropertyControl({
          property: new Cell(this.#property, field, { index, name }),
          id: `${this.#id}-${this.#edits}-${index}-${column}`,
          redraw: this.#redraw,
        }),
    );
  }

  /** Gives the snips another list, as one undo step, and takes the focus to where the user goes on. */
  async #change(
    { currentTarget }: Event,
    edit: (items: readonly Json[]) => Json[],
    goal: string,
  ): Promise<void> {
    const list = (currentTarget as Element).closest('.list') as Element;
    this.leave();
    const items = edit(itemsOf(this.#property) ?? []);
    this.#problem = this.#property.write(items, `inspector ${this.#id} list ${++this.#edits}`);
    this.#redraw();
    await ((list.getRootNode() as ShadowRoot).host as LitElement).updateComplete;
    (list.querySelector<HTMLElement>(goal) ?? list.querySelector<HTMLElement>('.add'))?.focus();
  }
}
