import type { Platform } from '../application/platform.js';
import { isComposing } from './composing.js';
import { isForeign, isTyped, usCharacters } from './key-places.js';
import { ALT, CTRL, isCharacter, isSymbol, META, SHIFT, type Stroke } from './stroke.js';

/** The parts of a `KeyboardEvent` that choose a binding. A mouse button is a key too. */
export interface KeyPress {
  readonly key: string;
  readonly code?: string;
  readonly keyCode?: number;
  readonly isComposing?: boolean;
  readonly ctrlKey?: boolean;
  readonly altKey?: boolean;
  readonly shiftKey?: boolean;
  readonly metaKey?: boolean;
  getModifierState?(modifier: string): boolean;
  /** @internal The elements that the press passes through, innermost first. */
  composedPath?(): readonly object[];
  /** @internal For a mouse button: where it was pressed, which the command gets as its argument. */
  readonly place?: string;
}

/** One thing that a press may stand for. */
export interface Reading {
  readonly key: string;
  readonly down: number;
  /** It is the key under a shifted symbol, and fits only a binding that names Shift. */
  readonly isUnshifted?: boolean;
  /** It is what the key of a foreign character types on a US keyboard. */
  readonly isByPlace?: boolean;
}

/** What decides how a press is read. */
export interface Layout {
  readonly platform: Platform;
  readonly isOptionMeta: boolean;
  /** Whether the press continues a sequence, and so cannot be text. */
  readonly isInSequence: boolean;
}

const NOT_A_STROKE = /^(Control|Shift|Alt|AltGraph|Meta|OS|CapsLock|NumLock|Process)$/;

/** What a press may stand for, best first. It is nothing for a modifier or part of a composition. */
export function readPress(press: KeyPress, layout: Layout): Reading[] {
  const { code = '' } = press;
  // WebKitGTK has no name for Tab while Shift is down.
  const key = press.key === 'Unidentified' && code === 'Tab' ? code : press.key;
  if (isComposing(press) || NOT_A_STROKE.test(key)) return [];
  const down = heldModifiers(press, layout);
  const isMacOption = layout.platform === 'mac' && (down & ALT) !== 0;
  if (key === 'Dead' && !isMacOption) return [];
  const button = /^(\w+Button)(Double|Triple|)$/.exec(key);
  if (button) return namesOfClick(button[1] ?? '', button[2]).map((key) => ({ key, down }));

  const isNumpad = code.startsWith('Numpad') && isCharacter(key);
  const name = /^[ \u00a0]$/.test(key) ? 'Space' : isCharacter(key) ? key.toLowerCase() : key;
  const names = key === 'Unidentified' ? [] : [...(isNumpad ? [code] : []), name];
  const readings: Reading[] = names.map((key) => ({ key, down }));
  const [plain, shifted] = usCharacters(code);
  if (!plain || name === plain) return readings;

  // A Latin letter is known by its character, as Dvorak needs; any other by the place of its key.
  const isByPlace = isForeign(press);
  // Windows reports AltGr as Ctrl and Alt, and then the character is what was meant.
  const mayBeAltGr = layout.platform === 'windows' && (down & (CTRL | ALT)) === (CTRL | ALT);
  const isShortcut = (layout.isInSequence || (down & ~SHIFT) !== 0) && !mayBeAltGr;
  if (!isShortcut && !(isByPlace && cannotType(press, down))) return readings;
  if (isByPlace || (isMacOption && !/^[a-z]$/.test(name))) {
    readings.push({ key: (down & SHIFT && shifted) || plain, down, isByPlace });
  }
  if (down & SHIFT && shifted && (isByPlace || isSymbol(key))) {
    readings.push({ key: plain, down, isUnshifted: true });
  }
  return readings;
}

/** Whether a stroke accepts a reading. */
export function accepts(stroke: Stroke, { key, down, isUnshifted }: Reading): boolean {
  if (stroke.key !== key || (isUnshifted && !(stroke.down & SHIFT))) return false;
  return (down & stroke.down) === stroke.down && (down & stroke.up) === 0;
}

/** The modifiers that are held, apart from those that only help to type the character. */
function heldModifiers(press: KeyPress, { platform, isOptionMeta }: Layout): number {
  const down =
    (press.ctrlKey ? CTRL : 0) |
    (press.altKey ? ALT : 0) |
    (press.shiftKey ? SHIFT : 0) |
    (press.metaKey ? META : 0);
  if (!isTyped(press.key) && press.key !== 'Dead') return down;
  if (platform === 'mac') return isOptionMeta || down & (CTRL | META) ? down : down & ~ALT;
  const isAltGr = press.altKey && press.getModifierState?.('AltGraph');
  return isAltGr ? down & ~(CTRL | ALT) : down;
}

function namesOfClick(button: string, count: string | undefined): string[] {
  return [...(count ? [button + count] : []), button, `${button}Seq`];
}

/** Whether a press went to something that takes no text, with no key held to reach another character. */
function cannotType(press: KeyPress, down: number): boolean {
  const target: { isContentEditable?: boolean; localName?: string } | undefined =
    press.composedPath?.()[0];
  if (!target || target.isContentEditable) return false;
  const isField = /^(input|textarea|select)$/.test(target.localName ?? '');
  return !isField && !(press.altKey && !(down & ALT)) && !press.getModifierState?.('AltGraph');
}
