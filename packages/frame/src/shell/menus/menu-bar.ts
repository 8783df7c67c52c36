import { html, type CSSResult, type TemplateResult } from 'lit';
import { charactersOf, isComposing } from 'mortise/core';
import { MortiseElement } from 'mortise/editor';
import { controlStyles } from '../../ui/controls/control-styles.js';
import { keepFocus, stepIndex } from '../../ui/controls/focus.js';
import type { LiveEntry, LiveItem } from './live-items.js';
import { MenuFocus } from './menu-focus.js';
import { MenuPopup, type MenuStart } from './menu-popup.js';
import { barStyles } from './menu-styles.js';
import { assignMnemonics, renderMnemonic } from './mnemonics.js';

/** What a menu bar shows. */
export interface MenuBarOptions {
  readonly label: string;
  getEntries(): readonly LiveEntry[];
  /** The letters that run a command with Alt, and so cannot open a menu. */
  listTakenLetters(): readonly string[];
}

/** A menu bar, following the ARIA menubar pattern. It asks for its items each time a menu opens. */
export class MenuBar extends MortiseElement {
  static override readonly tagName: string = 'mortise-menu-bar';

  readonly #options: MenuBarOptions;
  #focus: MenuFocus | null = null;
  #popup: MenuPopup | null = null;
  #current = 0;

  constructor(options: MenuBarOptions) {
    super();
    this.#options = options;
    this.setAttribute('exportparts', 'menu, menu-item');
  }

  /** Moves the focus to the bar, or back to where it was if it is there already. */
  toggleFocus(): void {
    if (this.#focus) this.#focus.end();
    else this.#moveTo(0, null);
  }

  /** Draws at once. */
  redraw(): void {
    this.requestUpdate();
    if (this.isConnected) this.performUpdate();
  }

  /** Shows the mnemonics while Alt is held, and opens the menu whose letter is pressed with it. */
  followAlt(event: KeyboardEvent): void {
    const isHeld = event.altKey && !event.ctrlKey && !event.metaKey && !event.shiftKey;
    if (isHeld !== this.hasAttribute('alt-held')) {
      this.toggleAttribute('alt-held', isHeld);
      if (isHeld) this.requestUpdate();
    }
    if (isHeld && event.type === 'keydown' && !event.defaultPrevented && this.#openByLetter(event))
      event.preventDefault();
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), controlStyles, barStyles];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#focus?.end();
  }

  override render(): unknown {
    const menus = this.#menus;
    const isByKey = this.hasAttribute('alt-held') || this.#focus !== null;
    const mnemonics = isByKey ? this.#assignMnemonics(menus) : new Map<string, LiveItem>();
    return html`<div role="menubar" aria-label=${this.#options.label} @mousedown=${keepFocus}>
      ${menus.map((menu, index) => this.#renderTitle(renderMnemonic(menu, mnemonics), index))}
    </div>`;
  }

  get #menus(): LiveItem[] {
    return this.#options.getEntries().filter((entry) => entry !== 'separator');
  }

  #assignMnemonics(menus: readonly LiveItem[]): Map<string, LiveItem> {
    const taken = this.#options.listTakenLetters();
    return assignMnemonics(menus, (letter) => !taken.includes(letter));
  }

  #openByLetter(event: KeyboardEvent): boolean {
    const letters = charactersOf(event);
    if (letters.length === 0 || isComposing(event)) return false;
    const menus = this.#menus;
    const mnemonics = this.#assignMnemonics(menus);
    const [menu] = letters.flatMap((letter) => mnemonics.get(letter) ?? []);
    if (menu) this.#moveTo(menus.indexOf(menu), 'first');
    return menu !== undefined;
  }

  #renderTitle(label: unknown, index: number): TemplateResult {
    const isOpen = this.#popup !== null && index === this.#current;
    return html`<div
      role="menuitem"
      aria-haspopup="menu"
      aria-expanded=${isOpen}
      tabindex=${index === this.#current ? 0 : -1}
      @pointerdown=${(event: PointerEvent) => this.#onPress(event, index)}
      @pointermove=${(event: PointerEvent) => this.#onPoint(event, index)}
      @click=${(event: MouseEvent) => this.#onClick(event, index)}
      @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, index)}
    >
      ${label}
    </div>`;
  }

  #onPress(event: PointerEvent, index: number): void {
    if (event.button !== 0) return;
    if (this.#popup && index === this.#current) this.#focus?.end();
    else this.#moveTo(index, 'none');
  }

  #onPoint(event: PointerEvent, index: number): void {
    const isHovering = event.pointerType === 'mouse' && this.#popup !== null;
    if (isHovering && index !== this.#current) this.#moveTo(index, 'none');
  }

  /** Assistive technology clicks without pressing. */
  #onClick(event: MouseEvent, index: number): void {
    if (event.detail === 0) this.#moveTo(index, 'first');
  }

  #onKeyDown(event: KeyboardEvent, index: number): void {
    const { key } = event;
    const next = stepIndex(event, index, { length: this.#menus.length, axis: 'row' });
    if (next !== null) this.#moveTo(next, null);
    else if (key === 'ArrowDown' || key === 'Enter' || key === ' ') this.#moveTo(index, 'first');
    else if (key === 'ArrowUp') this.#moveTo(index, 'last');
    else if (key === 'Escape') this.#focus?.end();
    else if (event.ctrlKey || event.metaKey || event.altKey || !this.#openByLetter(event)) return;
    event.preventDefault();
  }

  /** Focuses a title and, unless `start` is `null`, opens its menu. */
  #moveTo(index: number, start: MenuStart | null): void {
    this.#focus ??= new MenuFocus(this, () => {
      this.#focus = null;
      this.#closePopup();
    });
    this.#current = index;
    this.redraw();
    const title = this.renderRoot.querySelectorAll<HTMLElement>('[role=menuitem]')[index];
    title?.focus();
    this.#closePopup();
    const menus = this.#menus;
    const menu = menus[index];
    if (!title || !menu || start === null) return;
    const { label, action } = menu;
    if (typeof action === 'function') {
      this.#focus.end();
      action();
      return;
    }
    this.#popup = new MenuPopup({
      label,
      entries: action,
      dismiss: () => this.#focus?.end(),
      // Someone who came by mouse wants to be back in the text, not on the bar.
      back: () => (start === 'none' ? this.#focus?.end() : this.#moveTo(index, null)),
      sideways: (step) => this.#moveTo((index + step + menus.length) % menus.length, 'first'),
    });
    this.#popup.open(this.renderRoot, {
      anchor: title.getBoundingClientRect(),
      side: 'below',
      start,
    });
  }

  #closePopup(): void {
    this.#popup?.remove();
    this.#popup = null;
    this.requestUpdate();
  }
}
