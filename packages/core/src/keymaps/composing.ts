import type { KeyPress } from './key-press.js';

/** Browsers report this key code for every key that an input method consumes. */
const IME_KEY_CODE = 229;

/**
 * Whether a press belongs to an input method, so that a key handler must leave it alone. Safari
 * sends the Enter or Escape that ends a composition after the end, and only its key code tells.
 */
export function isComposing(press: KeyPress): boolean {
  return press.isComposing === true || press.keyCode === IME_KEY_CODE;
}
