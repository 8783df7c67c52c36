import type { Removal } from 'mortise/core';
import type { Frame } from '../../base/frame.js';
import type { Submenu } from './menus.js';
import { popUpMenu } from './pop-up-menu.js';

/** Opens and closes the menus of buttons that a frame draws. */
export class MenuButton {
  readonly #frame: Frame;
  #open: { id: string; close: Removal } | null = null;

  constructor(frame: Frame) {
    this.#frame = frame;
  }

  /** The id of the menu that is open. */
  get openId(): string | null {
    return this.#open?.id ?? null;
  }

  /** Handles a click on a button. */
  toggle(click: Event, { id, label, items }: Submenu): void {
    if (this.#open?.id === id) return this.#open.close();
    const onClose = (): void => {
      this.#open = null;
      this.#frame.requestUpdate();
    };
    this.#open = { id, close: () => close() };
    const close = popUpMenu(this.#frame, {
      label,
      items,
      at: click.currentTarget as HTMLElement,
      onClose,
    });
    this.#frame.requestUpdate();
  }
}
