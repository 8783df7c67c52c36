import type { KeyPress } from 'mortise/core';

/** What keymaps call each mouse button, by its number. */
export const BUTTONS: readonly string[] = ['LeftButton', 'MiddleButton', 'RightButton'];

/** A mouse event as a key, with the place that its command gets. */
export function mousePress(event: MouseEvent, key: string, place: string): KeyPress {
  const { ctrlKey, altKey, shiftKey, metaKey } = event;
  return { key, place, ctrlKey, altKey, shiftKey, metaKey };
}
