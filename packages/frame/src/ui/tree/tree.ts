import { html, nothing, type CSSResult, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import { Platform } from 'mortise/core';
import { MortiseElement } from 'mortise/editor';
import { logicalKey } from '../controls/focus.js';
import { icon } from '../controls/icons.js';
import { TreeCursor, type Selecting } from './tree-cursor.js';
import { isNode, TreeModel, type Note, type Row, type TreeNode } from './tree-model.js';
import type { TreeOptions } from './tree-options.js';
import { treeStyles } from './tree-styles.js';

/** The height of a row, in pixels, for a mouse and for a finger. */
const ROW_HEIGHTS = { fine: 26, coarse: 36 };
/** Rows drawn beyond each edge, so that scrolling shows no gap. */
const SPARE_ROWS = 8;
/** Browsers cut taller elements short. Past it, a pixel of scrolling passes more than one of rows. */
const MOST_HEIGHT = 8_000_000;

/**
 * Items within items, as the ARIA tree pattern has them. Only the rows in sight, and the one that the
 * keyboard is on, have elements.
 * @csspart row - A row.
 */
export class Tree<Item> extends MortiseElement {
  static override readonly tagName: string = 'mortise-tree';

  readonly #options: TreeOptions<Item>;
  readonly #model: TreeModel<Item>;
  readonly #cursor: TreeCursor<Item>;
  readonly #resizing = new ResizeObserver(() => this.#onResize());
  readonly #rowHeight = ROW_HEIGHTS[matchMedia('(pointer: coarse)').matches ? 'coarse' : 'fine'];
  readonly #elementIds = new WeakMap<Row<Item>, string>();
  #idCount = 0;
  #height = 0;
  #scrollTop = 0;
  #reveals = 0;

  constructor(options: TreeOptions<Item>) {
    super();
    this.#options = options;
    this.#model = new TreeModel(options, (loading) => {
      if (loading) options.app.track(loading);
      this.requestUpdate();
    });
    this.#cursor = new TreeCursor(this.#model, options);
  }

  /** The ids of the selected items, loaded or not. Setting them does not call `onSelect`. */
  get selection(): string[] {
    return [...this.#cursor.selected];
  }

  set selection(ids: readonly string[]) {
    if (ids.length > 1 && !this.#options.isMultiple)
      throw new RangeError('A tree without isMultiple has one selected item at most.');
    this.#cursor.selected = new Set(ids);
    this.requestUpdate();
  }

  /** Asks again for labels, and for the children of all that is expanded, or of one item. */
  refresh(id?: string): Promise<void> {
    const branch = id === undefined ? this.#model.root : this.#model.find(id);
    this.requestUpdate();
    return branch?.isExpanded ? this.#model.load(branch) : Promise.resolve();
  }

  /** Expands or collapses an item that is in a row. Resolves once its children are there. */
  async setExpanded(id: string, isExpanded: boolean): Promise<void> {
    if (!this.#model.root.children) await this.#loadRoot();
    const node = this.#model.find(id);
    if (!node) throw new RangeError(`No row of the tree has the id "${id}".`);
    if (isExpanded) await this.#model.expand(node);
    else this.#model.collapse(node);
  }

  /**
   * Follows ids down from the top, expanding as it goes, and scrolls the keyboard's place to the last.
   * Resolves to `false` if there is no such item, or a later call has taken over.
   */
  async reveal(path: readonly string[]): Promise<boolean> {
    const turn = ++this.#reveals;
    let node: TreeNode<Item> | undefined;
    for (const id of path) {
      await (node ? this.#model.expand(node) : this.#loadRoot());
      node = this.#model.find(id);
      if (!node || turn !== this.#reveals) return false;
    }
    if (node) this.#go(node, 'keep');
    return node !== undefined;
  }

  override focus(): void {
    if (this.isConnected) this.performUpdate();
    this.#scroller?.focus();
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), treeStyles];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizing.observe(this);
    void this.#loadRoot();
    // An element that leaves the page forgets how it was scrolled.
    this.#scroller?.scrollTo(0, this.#scrollTop);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizing.disconnect();
  }

  override render(): unknown {
    const { app, label, emptyText, isMultiple } = this.#options;
    const { rows, root } = this.#model;
    const current = this.#cursor.row;
    const rowHeight = this.#rowHeight;
    const top = Math.min(this.#scrollTop, this.#scrollRange) * this.#scale;
    const first = Math.max(0, Math.floor(top / rowHeight) - SPARE_ROWS);
    const last = Math.ceil((top + (this.#height || innerHeight)) / rowHeight) + SPARE_ROWS;
    const drawn = rows.slice(first, last);
    if (current && current.rank < first) drawn.unshift(current);
    else if (current && current.rank >= last) drawn.push(current);
    const shift = top - top / this.#scale;
    const height = Math.min(rows.length * rowHeight, MOST_HEIGHT);
    const place = (row: Row<Item>): number =>
      Math.min(row.rank * rowHeight - shift, height - rowHeight);
    return html`<div
        role="tree"
        tabindex="0"
        aria-label=${app.translate(label)}
        aria-multiselectable=${isMultiple ? 'true' : nothing}
        aria-busy=${root.children === null && root.failure === null}
        aria-activedescendant=${current ? this.#elementIdOf(current) : nothing}
        aria-describedby=${rows.length === 0 && emptyText ? 'empty' : nothing}
        @scroll=${() => this.#onScroll()}
        @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}
      >
        <div
          class="rows ${this.#options.hasChildren ? '' : 'flat'}"
          style=${styleMap({ height: `${height}px`, '--_row': `${rowHeight}px` })}
        >
          ${repeat(
            drawn,
            (row) => row,
            (row) => this.#renderRow(row, { isCurrent: row === current, top: place(row) }),
          )}
        </div>
      </div>
      ${rows.length === 0 && emptyText ? html`<p class="empty" id="empty">${app.translate(emptyText)}</p>` : nothing}`;
  }

  get #scroller(): HTMLElement | null {
    return this.shadowRoot?.querySelector('[role=tree]') ?? null;
  }

  get #scrollRange(): number {
    const height = Math.min(this.#model.rows.length * this.#rowHeight, MOST_HEIGHT);
    return Math.max(0, height - this.#height);
  }

  /** How many pixels of rows pass for each that is scrolled. */
  get #scale(): number {
    const height = this.#model.rows.length * this.#rowHeight;
    return height > MOST_HEIGHT ? (height - this.#height) / this.#scrollRange : 1;
  }

  #loadRoot(): Promise<void> {
    const { root } = this.#model;
    return root.loading ?? (root.children || root.failure ? Promise.resolve() : this.refresh());
  }

  /** It stays with its row, so that a screen reader hears of a move and of nothing else. */
  #elementIdOf(row: Row<Item>): string {
    const id = this.#elementIds.get(row) ?? `row-${++this.#idCount}`;
    this.#elementIds.set(row, id);
    return id;
  }

  #renderRow(row: Row<Item>, place: { isCurrent: boolean; top: number }): TemplateResult {
    const node = isNode(row) ? row : null;
    const { failure, children } = row.parent;
    const label = isNode(row) ? this.#options.getLabel(row.item) : this.#describeNote(row);
    const face = node ? this.#options.getIcon?.(node.item) : failure && 'warning';
    const isExpandable = node !== null && this.#model.isExpandable(node);
    return html`<div
      role="treeitem"
      part="row"
      id=${this.#elementIdOf(row)}
      class=${classMap({ current: place.isCurrent, note: !node, failure: failure !== null })}
      style=${styleMap({ top: `${place.top}px`, '--_depth': String(row.level - 1) })}
      aria-level=${row.level}
      aria-posinset=${(node?.position ?? 0) + 1}
      aria-setsize=${(node && children?.nodes.length) ?? 1}
      aria-expanded=${isExpandable ? node.isExpanded : nothing}
      aria-selected=${node ? this.#cursor.selected.has(node.id) : nothing}
      aria-busy=${node?.isExpanded && node.loading && !node.children ? 'true' : nothing}
      @click=${(event: MouseEvent) => this.#onClick(event, row)}
      @dblclick=${(event: MouseEvent) => this.#onDoubleClick(event, row)}
      @pointerenter=${explain}
    >
      <span class="twisty"
        >${isExpandable ? icon(node.isExpanded ? 'down' : 'chevron') : nothing}</span
      >
      ${typeof face === 'string' ? icon(face) : face}
      <span class="label" dir="auto" role=${failure ? 'alert' : nothing}>${label}</span>
    </div>`;
  }

  #describeNote({ parent: { failure, children } }: Note<Item>): string {
    const { translate } = this.#options.app;
    if (failure) return translate`Could not load: ${failure.error}`;
    return children ? translate`Empty` : translate`Loading…`;
  }

  #onResize(): void {
    this.#height = this.#scroller?.clientHeight ?? 0;
    this.requestUpdate();
  }

  #onScroll(): void {
    this.#scrollTop = this.#scroller?.scrollTop ?? 0;
    this.requestUpdate();
  }

  #go(row: Row<Item> | undefined, how: Selecting): void {
    if (!row) return;
    this.#cursor.moveTo(row, how);
    this.requestUpdate();
    if (!this.isConnected) return;
    // The scroller must have its new height before it can go there.
    this.performUpdate();
    const scroller = this.#scroller;
    if (!scroller) return;
    this.#height = scroller.clientHeight;
    const top = row.rank * this.#rowHeight;
    const least = Math.ceil((top + this.#rowHeight - this.#height) / this.#scale);
    scroller.scrollTop = Math.min(
      Math.max(scroller.scrollTop, least),
      Math.floor(top / this.#scale),
    );
    this.#onScroll();
  }

  #toggle(node: TreeNode<Item>): void {
    if (node.isExpanded) this.#model.collapse(node);
    else void this.#model.expand(node);
  }

  /** An item with children opens, and a failure is tried again. */
  #activate(row: Row<Item>): void {
    if (!isNode(row)) return void (row.parent.failure && this.#model.load(row.parent));
    if (this.#model.isExpandable(row)) return this.#toggle(row);
    const work = this.#options.onActivate?.(row.item);
    if (work instanceof Promise) this.#options.app.track(work);
  }

  #hasModifier(event: MouseEvent | KeyboardEvent): boolean {
    return this.#options.app.get(Platform) === 'mac' ? event.metaKey : event.ctrlKey;
  }

  #onClick(event: MouseEvent, row: Row<Item>): void {
    this.#cursor.stopTyping();
    if (isNode(row) && isOnTwisty(event) && this.#model.isExpandable(row)) {
      this.#go(row, 'keep');
      return this.#toggle(row);
    }
    const how = event.shiftKey ? 'range' : this.#hasModifier(event) ? 'toggle' : 'only';
    this.#go(row, how);
    const activates = this.#options.activatesOnClick === true || !isNode(row);
    if (activates && how === 'only' && event.detail < 2) this.#activate(row);
  }

  #onDoubleClick(event: MouseEvent, row: Row<Item>): void {
    const isPlain = !event.shiftKey && !this.#hasModifier(event) && !isOnTwisty(event);
    if (isPlain && isNode(row) && !this.#options.activatesOnClick) this.#activate(row);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const row = this.#cursor.row;
    if (!row || ['Shift', 'Control', 'Meta', 'Alt'].includes(event.key)) return;
    if (this.#type(event) || this.#move(event, row) || this.#act(event, row)) {
      event.preventDefault();
      this.requestUpdate();
    }
  }

  #type(event: KeyboardEvent): boolean {
    const { key, timeStamp } = event;
    const cursor = this.#cursor;
    const isPlain = !(event.ctrlKey || event.metaKey || event.altKey);
    const isText = /^.$/u.test(key) && (isPlain || event.getModifierState('AltGraph'));
    if (!isText || ('* '.includes(key) && !cursor.isTyping(timeStamp))) {
      cursor.stopTyping();
      return false;
    }
    this.#go(cursor.findTyped(key, timeStamp), 'only');
    return true;
  }

  #move(event: KeyboardEvent, row: Row<Item>): boolean {
    const { rows } = this.#model;
    const page = Math.max(1, Math.floor(this.#height / this.#rowHeight) - 1);
    const steps: Partial<Record<string, number>> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      Home: -Infinity,
      End: Infinity,
    };
    const step = steps[event.key];
    if (step === undefined || event.altKey) return false;
    const how = event.shiftKey ? 'range' : this.#hasModifier(event) ? 'keep' : 'only';
    this.#go(rows[Math.max(0, Math.min(rows.length - 1, row.rank + step))], how);
    return true;
  }

  #act(event: KeyboardEvent, row: Row<Item>): boolean {
    const model = this.#model;
    const key = logicalKey(event);
    const hasModifier = this.#hasModifier(event);
    if (event.altKey) return false;
    if (key === ' ') this.#go(row, event.shiftKey ? 'range' : 'toggle');
    else if (hasModifier && this.#options.isMultiple && /^a$/i.test(key))
      this.#cursor.choose(model.rows);
    else if (event.ctrlKey || event.metaKey) return false;
    else if (key === 'Enter') this.#activate(row);
    else if (key === '*')
      for (const each of row.parent.children?.nodes ?? []) void model.expand(each);
    else if (key === 'ArrowRight') this.#goIn(row);
    else if (key === 'ArrowLeft') this.#goOut(row);
    else return false;
    return true;
  }

  #goIn(row: Row<Item>): void {
    if (!isNode(row)) return;
    const next = this.#model.rows[row.rank + 1];
    if (!row.isExpanded) void this.#model.expand(row);
    else if (next?.parent === row) this.#go(next, 'only');
  }

  #goOut(row: Row<Item>): void {
    if (isNode(row) && row.isExpanded) this.#model.collapse(row);
    else if (isNode(row.parent)) this.#go(row.parent, 'only');
  }
}

function isOnTwisty({ target }: Event): boolean {
  return (target as Element).closest('.twisty') !== null;
}

/** A label that is cut short can be read in a tooltip. */
function explain({ currentTarget }: Event): void {
  const label = (currentTarget as Element).querySelector<HTMLElement>('.label');
  if (label) label.title = label.scrollWidth > label.clientWidth ? label.textContent : '';
}
