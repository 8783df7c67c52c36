import type { Removal } from 'mortise/core';
import type { Frame } from '../../base/frame.js';
import { toLiveEntries } from './live-items.js';
import { MenuFocus } from './menu-focus.js';
import { MenuPopup } from './menu-popup.js';
import type { MenuEntry } from './menus.js';

/** A menu that is not on the bar. */
export interface PopUpMenuOptions {
  /** Its name, for assistive technology. */
  readonly label: string;
  readonly items: readonly MenuEntry[];
  /** The element to open next to, which handles presses on itself, or a point in the viewport. */
  readonly at: HTMLElement | { readonly x: number; readonly y: number };
  /** Called once, when the menu has gone. */
  onClose?(): void;
}

/** Shows a menu of a frame's commands, with the focus on its first item. Returns what closes it. */
export function popUpMenu(frame: Frame, options: PopUpMenuOptions): Removal {
  if (frame.disposables.isDisposed) throw new Error('A closed frame cannot show a menu.');
  const { at } = options;
  const label = frame.app.translate(options.label);
  const entries = toLiveEntries(options.items, frame);
  const close = (): void => focus.end();
  const popup = new MenuPopup({ label, entries, dismiss: close, back: close, sideways() {} });
  const opener = 'getBoundingClientRect' in at ? at : null;
  const anchor =
    'getBoundingClientRect' in at ? at.getBoundingClientRect() : new DOMRect(at.x, at.y);
  frame.ownerDocument.adoptNode(popup);
  const onEnd = (): void => {
    popup.remove();
    forget();
    options.onClose?.();
  };
  const focus = new MenuFocus(popup, onEnd, opener);
  const forget = frame.disposables.add(close);
  if (entries.length === 0) close();
  else popup.open(frame.renderRoot, { anchor, side: 'below', start: 'first', isReleased: true });
  return close;
}
