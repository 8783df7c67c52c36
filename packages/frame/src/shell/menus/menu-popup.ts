import { html, nothing, type CSSResult, type TemplateResult } from 'lit';
import { charactersOf } from 'mortise/core';
import { MortiseElement } from 'mortise/editor';
import { isMirrored, logicalKey, stepIndex } from '../../ui/controls/focus.js';
import { icon } from '../../ui/controls/icons.js';
import type { LiveEntry, LiveItem } from './live-items.js';
import { popupStyles } from './menu-styles.js';
import type { MenuCommand } from './menus.js';
import { assignMnemonics, renderMnemonic } from './mnemonics.js';

/** What a menu shows, and how it talks to whatever opened it. */
export interface MenuPopupOptions {
  readonly label: string;
  readonly entries: readonly LiveEntry[];
  /** Takes the whole menu down and gives the focus back, before a command runs or instead. */
  dismiss(): void;
  /** Escape was pressed in this menu. */
  back(): void;
  /** Left or Right was pressed where no submenu had a use for it. */
  sideways(step: -1 | 1): void;
}

/** Which item has the focus when a menu opens. */
export type MenuStart = 'first' | 'last' | 'none';

/** The event by which a menu tells its frame the help for the item in focus, or `null`. */
export const MENU_HELP = 'mortise-menu-help';

const EDGE_MARGIN = 4;
/** The border and padding above a menu's first item. */
const TOP_INSET = 6;

/** An open menu, following the ARIA menu pattern. Each submenu is another, inside it. */
export class MenuPopup extends MortiseElement {
  static override readonly tagName: string = 'mortise-menu';

  readonly #options: MenuPopupOptions;
  #submenu: { item: LiveItem; popup: MenuPopup } | null = null;
  readonly #mnemonics: ReadonlyMap<string, LiveItem>;
  #needsClick = false;

  constructor(options: MenuPopupOptions) {
    super();
    this.#options = options;
    this.#mnemonics = assignMnemonics(this.#items);
    this.setAttribute('part', 'menu');
    this.setAttribute('exportparts', 'menu, menu-item');
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
    this.addEventListener('pointerdown', () => (this.#needsClick = true));
  }

  /**
   * Shows the menu below or beside `anchor`, or on its other side where there is no room.
   * With `isReleased`, no press that opened the menu can go on to choose an item.
   */
  open(
    parent: ParentNode,
    at: { anchor: DOMRect; side: 'below' | 'beside'; start: MenuStart; isReleased?: boolean },
  ): void {
    this.#needsClick = at.isReleased ?? false;
    Object.assign(this, { popover: 'manual', role: 'menu', tabIndex: -1 });
    this.ariaLabel = this.#options.label;
    this.toggleAttribute('by-key', at.start !== 'none' && !at.isReleased);
    parent.append(this);
    this.performUpdate();
    this.showPopover();
    this.#place(at.anchor, at.side);
    const item = at.start === 'none' ? this : this.#itemElements.at(at.start === 'first' ? 0 : -1);
    item?.focus();
  }

  override remove(): void {
    this.#tellHelp(null);
    super.remove();
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), popupStyles];
  }

  override render(): unknown {
    return this.#options.entries.map((entry) =>
      entry === 'separator' ? html`<div role="separator"></div>` : this.#renderItem(entry),
    );
  }

  get #items(): LiveItem[] {
    return this.#options.entries.filter((entry) => entry !== 'separator');
  }

  get #itemElements(): HTMLElement[] {
    return [...this.renderRoot.querySelectorAll<HTMLElement>('.item')];
  }

  #renderItem(item: LiveItem): TemplateResult {
    const isSubmenu = typeof item.action !== 'function';
    const mark = item.isChecked ? 'check' : (item.entry as MenuCommand).icon;
    return html`<div
      class="item"
      part="menu-item"
      tabindex="-1"
      role=${item.role}
      title=${item.help ?? nothing}
      aria-disabled=${item.isEnabled ? nothing : 'true'}
      aria-checked=${item.isChecked ?? nothing}
      aria-haspopup=${isSubmenu ? 'menu' : nothing}
      aria-expanded=${isSubmenu ? this.#submenu?.item === item : nothing}
      @focus=${() => this.#tellHelp(item.help)}
      @pointermove=${() => this.#point(item)}
      @pointerup=${(event: PointerEvent) => this.#onRelease(event, item)}
      @click=${() => this.#choose(item, 'none')}
    >
      <span class="mark">${mark && icon(mark)}</span>
      <bdi class="label">${renderMnemonic(item, this.#mnemonics)}</bdi>
      <span class="hint" aria-hidden="true"
        >${isSubmenu ? icon('chevron') : html`<bdi dir="ltr">${item.shortcut}</bdi>`}</span
      >
    </div>`;
  }

  #place(anchor: DOMRect, side: 'below' | 'beside'): void {
    const { width, height: fullHeight } = this.getBoundingClientRect();
    const { clientWidth, clientHeight } = this.ownerDocument.documentElement;
    const viewHeight = this.ownerDocument.defaultView?.innerHeight ?? clientHeight;
    const mirrored = isMirrored(this);
    let left = mirrored ? anchor.right - width : anchor.left;
    let top = anchor.bottom;
    let height = fullHeight;
    if (side === 'beside') {
      const isAfter = mirrored
        ? !keepsSide(width, anchor.left, clientWidth - anchor.right)
        : keepsSide(width, clientWidth - anchor.right, anchor.left);
      left = isAfter ? anchor.right : anchor.left - width;
      top = anchor.top - TOP_INSET;
    } else if (!this.#needsClick) {
      // A menu that covered its title would take the release of the press that opened it.
      const [below, above] = [viewHeight - anchor.bottom - EDGE_MARGIN, anchor.top - EDGE_MARGIN];
      const isBelow = keepsSide(fullHeight, below, above);
      const room = isBelow ? below : above;
      this.style.maxHeight = `${room}px`;
      height = Math.min(fullHeight, room);
      if (!isBelow) top = anchor.top - height;
    } else if (top + height > viewHeight && anchor.top > height) top = anchor.top - height;
    const within = (start: number, room: number): string =>
      `${Math.max(EDGE_MARGIN, Math.min(start, room - EDGE_MARGIN))}px`;
    this.style.left = within(left, clientWidth - width);
    this.style.top = within(top, viewHeight - height);
  }

  #tellHelp(detail: string | null): void {
    this.dispatchEvent(new CustomEvent(MENU_HELP, { detail, bubbles: true, composed: true }));
  }

  #point(item: LiveItem): void {
    if (this.#submenu?.item === item) return;
    this.#elementOf(item)?.focus({ preventScroll: true });
    this.#closeSubmenu();
    if (typeof item.action !== 'function') this.#choose(item, 'none');
  }

  /** A press on the bar, dragged down and released on an item, chooses it. No click follows. */
  #onRelease(event: PointerEvent, item: LiveItem): void {
    if (!this.#needsClick && event.button === 0) this.#choose(item, 'none');
  }

  #choose(item: LiveItem, start: MenuStart): void {
    if (!item.isEnabled) return;
    if (typeof item.action === 'function') {
      this.#options.dismiss();
      item.action();
      return;
    }
    const element = this.#elementOf(item);
    if (!element || (this.#submenu?.item === item && start === 'none')) return;
    element.focus();
    this.#closeSubmenu();
    const back = (): void => {
      element.focus();
      this.#closeSubmenu();
    };
    const popup = new MenuPopup({
      ...this.#options,
      label: item.label,
      entries: item.action,
      back,
      sideways: (step) => (step < 0 ? back() : this.#options.sideways(step)),
    });
    this.#submenu = { item, popup };
    popup.open(this.renderRoot, { anchor: element.getBoundingClientRect(), side: 'beside', start });
    this.requestUpdate();
  }

  #closeSubmenu(): void {
    this.#submenu?.popup.remove();
    this.#submenu = null;
    this.requestUpdate();
  }

  #elementOf(item: LiveItem): HTMLElement | undefined {
    return this.#itemElements[this.#items.indexOf(item)];
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented) return;
    // A shortcut pressed in an open menu goes on to the frame.
    if (event.ctrlKey || event.metaKey || event.altKey) {
      if (charactersOf(event).length > 0) this.#options.dismiss();
      return;
    }
    event.preventDefault();
    this.toggleAttribute('by-key', true);
    const key = logicalKey(event);
    const elements = this.#itemElements;
    const index = elements.findIndex((element) => element === this.shadowRoot?.activeElement);
    const item = this.#items[index];
    const next = stepIndex(event, index, { length: elements.length, axis: 'column' });
    if (next !== null) elements[next]?.focus();
    else if (key === 'Escape') this.#options.back();
    else if (key === 'Tab' || event.code === 'Tab' || key === 'F10') this.#options.dismiss();
    else if (item && (key === 'Enter' || key === ' ')) this.#choose(item, 'first');
    else if (item && key === 'ArrowRight' && typeof item.action !== 'function')
      this.#choose(item, 'first');
    else if (key === 'ArrowRight' || key === 'ArrowLeft')
      this.#options.sideways(key === 'ArrowLeft' ? -1 : 1);
    else charactersOf(event).some((letter) => this.#typeLetter(letter, index));
  }

  /** In a long menu letters run out, and one that several items start with steps through them. */
  #typeLetter(letter: string, from: number): boolean {
    const items = this.#items;
    const chosen = this.#mnemonics.get(letter);
    if (chosen?.isEnabled && this.#mnemonics.size === items.length) {
      this.#choose(chosen, 'first');
      return true;
    }
    const found = [...items.slice(from + 1), ...items].find(({ label }) =>
      label.toLowerCase().startsWith(letter),
    );
    if (found) this.#elementOf(found)?.focus();
    return found !== undefined;
  }
}

/** Whether a menu stays on its usual side: it fits there, or the other side has no more room. */
function keepsSide(size: number, room: number, otherRoom: number): boolean {
  return size <= room || otherRoom <= room;
}
