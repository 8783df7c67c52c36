import type { Platform } from '../application/platform.js';
import { findKeyName, toMrEdName } from './key-names.js';
import {
  ALL_MODIFIERS,
  ALT,
  CTRL,
  isCharacter,
  isSymbol,
  META,
  MODIFIERS,
  SHIFT,
  type Stroke,
} from './stroke.js';

const CODEMIRROR_MODIFIERS: Readonly<Record<string, number>> = {
  ctrl: CTRL,
  control: CTRL,
  c: CTRL,
  alt: ALT,
  a: ALT,
  shift: SHIFT,
  s: SHIFT,
  meta: META,
  cmd: META,
  m: META,
};
const MRED_MODIFIERS: Readonly<Record<string, number>> = {
  c: CTRL,
  m: ALT,
  a: ALT,
  s: SHIFT,
  d: META,
};

/** Reads a sequence in CodeMirror's notation (`Ctrl-x Ctrl-s`) or MrEd's (`c:x;c:s`). */
export function parseKeys(keys: string, platform: Platform): Stroke[] {
  if (keys === '') throw new SyntaxError('A key binding cannot be empty.');
  try {
    return isMrEd(keys)
      ? keys.split(';').map(parseMrEd)
      : keys.split(/ (?!$)/).map((stroke) => parseCodeMirror(stroke, platform));
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new SyntaxError(`The keys "${keys}" cannot be read: ${reason}.`, { cause });
  }
}

/** The one spelling of a sequence: CodeMirror's where that can say it, and otherwise MrEd's. */
export function writeKeys(strokes: readonly Stroke[]): string {
  const isExact = strokes.every(({ key, down, up }) => up === othersThan(key, down));
  return isExact ? strokes.map(writeCodeMirror).join(' ') : strokes.map(writeMrEd).join(';');
}

/** Writes a sequence as the platform's menus do: `Ctrl+Shift+S` or `⇧⌘S`. */
export function labelKeys(strokes: readonly Omit<Stroke, 'up'>[], platform: Platform): string {
  const labels = strokes.map(({ key, down }) => {
    const name = isCharacter(key) ? key.toUpperCase() : key.replace(/^Arrow|(?<=Esc)ape$/, '');
    const held = MODIFIERS.filter(({ bit }) => down & bit);
    return platform === 'mac'
      ? [...held.map(({ symbol }) => symbol), name].join('')
      : [...held.map((modifier) => modifier.name), name].join('+');
  });
  return labels.join(' ');
}

/** A lone word is CodeMirror's only if it is spelled as CodeMirror spells it. */
function isMrEd(keys: string): boolean {
  if (/^[a-z\d]{2,}$/i.test(keys)) return findKeyName(keys) !== keys;
  return /^(:\S|~?[a-z]:|-;\S|[^\s;]*[^\s;-];\S)/i.test(keys);
}

function parseCodeMirror(text: string, platform: Platform): Stroke {
  const parts = text.split(/-(?!$)/);
  const { key, isCapital } = readKey(parts.pop() ?? '');
  let down = isCapital ? SHIFT : 0;
  for (const part of parts) {
    const name = part.toLowerCase();
    if (name === 'mod') down |= platform === 'mac' ? META : CTRL;
    else if (Object.hasOwn(CODEMIRROR_MODIFIERS, name)) down |= CODEMIRROR_MODIFIERS[name] ?? 0;
    else throw new Error(`"${part}" is not Mod, Ctrl, Alt, Shift or Meta`);
  }
  return { key, down, up: othersThan(key, down) };
}

function parseMrEd(text: string): Stroke {
  const [, colon, prefix = '', name = ''] = /^(:(?=.))?((?:~?[a-z]:)*)(.*)$/is.exec(text) ?? [];
  const { key, isCapital } = readKey(name);
  let [down, up] = [isCapital ? SHIFT : 0, 0];
  for (const [, tilde, letter = ''] of prefix.matchAll(/(~?)(.):/g)) {
    const bit = MRED_MODIFIERS[letter.toLowerCase()];
    if (!bit) throw new Error(`"${letter}:" is not s:, c:, m:, a: or d:`);
    if (tilde) up |= bit;
    else down |= bit;
  }
  if (down & up) throw new Error('a modifier cannot be both down and up');
  if (isCharacter(key) && !isSymbol(key)) up |= SHIFT & ~down;
  return { key, down, up: colon ? up | othersThan(key, down) : up };
}

function readKey(name: string): { key: string; isCapital: boolean } {
  if (name === ' ') return { key: 'Space', isCapital: false };
  if (isCharacter(name)) return { key: name.toLowerCase(), isCapital: name !== name.toLowerCase() };
  const key = findKeyName(name);
  if (key === null) throw new Error(name ? `there is no key called "${name}"` : 'a key is missing');
  return { key, isCapital: false };
}

/** The modifiers that an exact stroke wants up. */
export function othersThan(key: string, down: number): number {
  return ALL_MODIFIERS & ~down & ~(isSymbol(key) ? SHIFT : 0);
}

function writeCodeMirror({ key, down }: Stroke): string {
  return [...MODIFIERS.flatMap(({ bit, name }) => (down & bit ? name : [])), key].join('-');
}

function writeMrEd({ key, down, up }: Stroke): string {
  const prefixes = MODIFIERS.map(({ bit, letter }) =>
    down & bit ? `${letter}:` : up & bit ? `~${letter}:` : '',
  );
  return prefixes.join('') + toMrEdName(key);
}
