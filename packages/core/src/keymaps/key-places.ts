import type { KeyPress } from './key-press.js';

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
const SLASH_KEY_CODE = 191;
/** Another script's letters, marks, digits and signs, and the letters that belong to none. */
const FOREIGN = /[^\p{scx=Latin}\p{scx=Common}]|(?!\p{sc=Latin})[\p{L}\p{M}]/u;

/** What a key types on a US keyboard. */
export function usCharacters(code = ''): [plain?: string, shifted?: string] {
  const [, letter, digit] = /^(?:Key([A-Z])|Digit(\d))$/.exec(code) ?? [];
  if (letter) return [letter.toLowerCase()];
  if (digit) return [digit, ')!@#$%^&*('[Number(digit)]];
  return [US_SYMBOLS[code]?.[0], US_SYMBOLS[code]?.[1]];
}

/** Whether a key's value is text rather than a name. It may be several code points, as لا is. */
export function isTyped(key: string): boolean {
  return !/^([A-Z][A-Za-z\d]+)?$/.test(key);
}

/** Whether a press comes from a layout that is not Latin, and so is known by the place of its key. */
export function isForeign({ key, code = '', keyCode }: KeyPress): boolean {
  if (key === 'Unidentified' || FOREIGN.test(key)) return true;
  if (/\p{sc=Latin}/u.test(key)) return false;
  // Punctuation has no script. Hebrew's on a letter's key keeps that key's code, and Dvorak's does not.
  if (code.startsWith('Key')) return keyCode === code.charCodeAt(3);
  return code === 'Slash' && key === '.' && keyCode === SLASH_KEY_CODE;
}

/**
 * The characters that a press may stand for in a mnemonic or a shortcut, in lower case and best
 * first: its own and, on a layout that is not Latin, that of its key on a US keyboard. There are
 * none for a key such as Enter.
 */
export function charactersOf(press: KeyPress): string[] {
  const [plain] = isForeign(press) ? usCharacters(press.code) : [];
  return [...(isTyped(press.key) ? [press.key.toLowerCase()] : []), ...(plain ? [plain] : [])];
}
