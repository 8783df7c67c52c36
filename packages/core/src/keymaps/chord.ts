import type { Platform } from '../application/platform.js';

/** The parts of a `KeyboardEvent` that choose a binding. */
export interface KeyPress {
  readonly key: string;
  readonly code?: string;
  readonly keyCode?: number;
  readonly isComposing?: boolean;
  readonly ctrlKey?: boolean;
  readonly altKey?: boolean;
  readonly shiftKey?: boolean;
  readonly metaKey?: boolean;
}

const MODIFIERS = ['Ctrl', 'Alt', 'Shift', 'Meta'] as const;
type Modifier = (typeof MODIFIERS)[number];
const MAC_SYMBOLS = { Ctrl: '⌃', Alt: '⌥', Shift: '⇧', Meta: '⌘' };
/** Browsers report this key code for every key that an input method consumes. */
const IME_KEY_CODE = 229;

/** Puts a chord in CodeMirror's notation, such as `Mod-Shift-s`, into its one spelling. */
export function canonicalChord(chord: string, platform: Platform): string {
  const parts = chord.split(/-(?!$)/);
  const key = parts.pop();
  if (!key) throw new SyntaxError('A key binding cannot be empty.');
  const held = parts.map((part) => {
    if (part === 'Mod') return platform === 'mac' ? 'Meta' : 'Ctrl';
    const modifier = MODIFIERS.find((name) => name === part);
    if (modifier) return modifier;
    throw new SyntaxError(`"${part}" in "${chord}" is not Mod, ${MODIFIERS.join(', ')}.`);
  });
  if (/^\p{Lu}$/u.test(key)) held.push('Shift');
  return spell(held, key);
}

/** The chords that a key press may stand for, best first. */
export function chordsOf(press: KeyPress): string[] {
  if (press.isComposing || press.keyCode === IME_KEY_CODE) return [];
  const flags = {
    Ctrl: press.ctrlKey,
    Alt: press.altKey,
    Shift: press.shiftKey,
    Meta: press.metaKey,
  };
  const held = MODIFIERS.filter((name) => flags[name]);
  const chords = [spell(held, press.key)];
  // On a layout without Latin letters, a shortcut is known by the place of its key.
  const letter = /^Key([A-Z])$/.exec(press.code ?? '')?.[1];
  const isShortcut = Boolean(press.ctrlKey || press.altKey || press.metaKey);
  if (letter && isShortcut && /^(?!\p{Script=Latin})\p{L}$/u.test(press.key)) {
    chords.push(spell(held, letter));
  }
  return chords;
}

/** Writes a canonical chord as the platform's menus do: `Ctrl+Shift+S` or `⇧⌘S`. */
export function formatChord(chord: string, platform: Platform): string {
  const parts = chord
    .split(/-(?!$)/)
    .map((part) => (part.length === 1 ? part.toUpperCase() : part));
  if (platform !== 'mac') return parts.join('+');
  return parts.map((part) => (MAC_SYMBOLS as Record<string, string>)[part] ?? part).join('');
}

function spell(held: readonly Modifier[], key: string): string {
  const name = key === ' ' ? 'Space' : key.length === 1 ? key.toLowerCase() : key;
  return [...MODIFIERS.filter((modifier) => held.includes(modifier)), name].join('-');
}
