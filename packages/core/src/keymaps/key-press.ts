import type { Platform } from '../application/platform.js';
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
  /** @internal For a mouse button: where it was pressed, which the command gets as its argument. */
  readonly place?: string;
}

/** One thing that a press may stand for. */
export interface Reading {
  readonly key: string;
  readonly down: number;
  /** It is the key under a shifted symbol, and fits only a binding that names Shift. */
  readonly isUnshifted?: boolean;
}

/** What decides how a press is read. */
export interface Layout {
  readonly platform: Platform;
  readonly isOptionMeta: boolean;
  /** Whether the press continues a sequence, and so cannot be text. */
  readonly isInSequence: boolean;
}

/** Browsers report this key code for every key that an input method consumes. */
const IME_KEY_CODE = 229;
const NOT_A_STROKE = /^(Control|Shift|Alt|AltGraph|Meta|OS|CapsLock|NumLock|Process|Unidentified)$/;
/** The US keyboard's punctuation, plain and shifted. */
const US_SYMBOLS: Readonly<Record<string, string>> = {
  Backquote: '`~',
  Minus: '-_',
  Equal: '=+',
  BracketLeft: '[{',
  BracketRight: ']}',
  Backslash: '\\|',
  Semicolon: ';:',
  Quote: `'"`,
  Comma: ',<',
  Period: '.>',
  Slash: '/?',
};

/** What a press may stand for, best first. It is nothing for a modifier or part of a composition. */
export function readPress(press: KeyPress, layout: Layout): Reading[] {
  const { key, code = '' } = press;
  if (press.isComposing || press.keyCode === IME_KEY_CODE || NOT_A_STROKE.test(key)) return [];
  const down = heldModifiers(press, layout);
  const isMacOption = layout.platform === 'mac' && (down & ALT) !== 0;
  if (key === 'Dead' && !isMacOption) return [];
  const button = /^(\w+Button)(Double|Triple|)$/.exec(key);
  if (button) return namesOfClick(button[1] ?? '', button[2]).map((key) => ({ key, down }));

  const isNumpad = code.startsWith('Numpad') && isCharacter(key);
  const name = /^[ \u00a0]$/.test(key) ? 'Space' : isCharacter(key) ? key.toLowerCase() : key;
  const readings: Reading[] = [...(isNumpad ? [{ key: code, down }] : []), { key: name, down }];
  const [plain, shifted] = usCharacters(code);
  const isShortcut = layout.isInSequence || (down & ~SHIFT) !== 0;
  // Windows reports AltGr as Ctrl and Alt, and then the character is what was meant.
  const mayBeAltGr = layout.platform === 'windows' && (down & (CTRL | ALT)) === (CTRL | ALT);
  if (!plain || !isShortcut || mayBeAltGr || name === plain) return readings;

  // A Latin letter is known by its character, as Dvorak needs; any other by the place of its key.
  const isForeign = /^(?!\p{Script=Latin})\p{L}$/u.test(key);
  if (isForeign || (isMacOption && !/^[a-z]$/.test(name))) {
    readings.push({ key: (down & SHIFT && shifted) || plain, down });
  }
  if (down & SHIFT && shifted && (isForeign || isSymbol(key))) {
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
  if (!isCharacter(press.key) && press.key !== 'Dead') return down;
  if (platform === 'mac') return isOptionMeta || down & (CTRL | META) ? down : down & ~ALT;
  const isAltGr = press.altKey && press.getModifierState?.('AltGraph');
  return isAltGr ? down & ~(CTRL | ALT) : down;
}

function namesOfClick(button: string, count: string | undefined): string[] {
  return [...(count ? [button + count] : []), button, `${button}Seq`];
}

function usCharacters(code: string): [plain?: string, shifted?: string] {
  const [, letter, digit] = /^(?:Key([A-Z])|Digit(\d))$/.exec(code) ?? [];
  if (letter) return [letter.toLowerCase()];
  if (digit) return [digit, ')!@#$%^&*('[Number(digit)]];
  return [US_SYMBOLS[code]?.[0], US_SYMBOLS[code]?.[1]];
}
