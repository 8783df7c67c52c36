import { Refusal } from '../base/refusal.js';
import type { Input, Key, KeyInput, Modifier } from './driver.js';
import { editingCommand, isMac } from './editing-keys.js';
import { keyCap, namedKeys, type KeyCap } from './layout.js';

/** A key and the modifiers held with it. */
export interface Stroke {
  key: Key;
  modifiers: Modifier[];
}

/** Reads keys in CodeMirror's notation, such as `Mod-s` or `Ctrl-x Ctrl-f`. */
export function parseKeys(notation: string): Stroke[] {
  const parts = notation === ' ' ? ['Space'] : notation.trim().split(/\s+/);
  return parts.map((part) => {
    const words = part.split(/-(?!$)/);
    const last = words.pop() ?? '';
    const name = last === 'Space' ? ' ' : last;
    const cap = keyCap(name);
    if (!cap) {
      throw new Refusal(
        `${JSON.stringify(last)} is not a key. Write a character, F1 to F24, Space, ` +
          `${Object.keys(namedKeys).join(', ')}, after modifiers as in Mod-Shift-z. For text, use type().`,
      );
    }
    return stroke(name, cap, words);
  });
}

/** The strokes that type a text. */
export function strokesFor(text: string): Stroke[] {
  return Array.from(text.replace(/\r\n?/g, '\n'), (character) => {
    const name = { '\n': 'Enter', '\t': 'Tab' }[character] ?? character;
    const cap = keyCap(name);
    if (!cap) throw new Refusal(`No key types ${JSON.stringify(character)}. Use paste(text).`);
    return stroke(name, cap, []);
  });
}

/** Reads modifier names. `NoShift` and the like take one away, and later names win. */
export function parseModifiers(words: readonly string[]): Modifier[] {
  const held = new Set<Modifier>();
  for (const word of words) {
    const modifier = modifierNamed(word.toLowerCase().replace(/^no/, ''));
    if (!modifier) {
      throw new Refusal(`${JSON.stringify(word)} is not Mod, Ctrl, Alt, Shift, Meta or Cmd.`);
    }
    if (/^no/i.test(word)) held.delete(modifier);
    else held.add(modifier);
  }
  return [...held];
}

/** Presses and releases a key, with its modifiers around it. */
export function press({ key, modifiers }: Stroke): Input[] {
  // A modifier pressed on its own counts as held in its own keydown.
  const own = /^(Alt|Control|Meta|Shift)$/.test(key.key) ? [key.key as Modifier] : [];
  return holding(modifiers, [
    { type: 'keyDown', ...key, modifiers: [...modifiers, ...own] },
    { type: 'keyUp', ...key, modifiers },
  ]);
}

/** Presses modifiers before some input, and releases them after it. */
export function holding(modifiers: Modifier[], inputs: Input[]): Input[] {
  const change = (type: KeyInput['type'], key: Modifier, count: number): KeyInput => ({
    type,
    key,
    code: `${key}Left`,
    keyCode: namedKeys[key] ?? 0,
    text: '',
    modifiers: modifiers.slice(0, count),
  });
  return [
    ...modifiers.map((key, index) => change('keyDown', key, index + 1)),
    ...inputs,
    ...modifiers.map((key, index) => change('keyUp', key, index)).reverse(),
  ];
}

function stroke(name: string, { code, keyCode, plain, shifted }: KeyCap, words: string[]): Stroke {
  const modifiers = parseModifiers(name === plain ? words : ['Shift', ...words]);
  const key = modifiers.includes('Shift') ? shifted : name;
  const character = key === 'Enter' ? '\r' : /^.$/su.test(key) ? key : '';
  const text = modifiers.every((modifier) => modifier === 'Shift') ? character : '';
  return {
    key: { key, code, keyCode, text, command: editingCommand(plain, modifiers) },
    modifiers,
  };
}

function modifierNamed(word: string): Modifier | null {
  if (word === 'mod') return isMac() ? 'Meta' : 'Control';
  if (/^(c|ctrl|control)$/.test(word)) return 'Control';
  if (/^(m|meta|cmd)$/.test(word)) return 'Meta';
  if (/^(a|alt)$/.test(word)) return 'Alt';
  return /^(s|shift)$/.test(word) ? 'Shift' : null;
}
