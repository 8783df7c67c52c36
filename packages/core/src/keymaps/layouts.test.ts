import { describe, expect, it } from 'vitest';
import { Application, Commands, Keyboard, Keymap, Platform } from 'mortise/core';
import { isComposing } from './composing.js';
// `key:keyCode` of the keys A to Z, plain and shifted, recorded on Linux with `setxkbmap` and `xdotool`.
import layouts from './fixtures/layouts.json' with { type: 'json' };
import { charactersOf } from './key-places.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const onCanvas = { composedPath: () => [{ localName: 'canvas' }] };
const inField = { composedPath: () => [{ localName: 'input' }] };
const inText = { composedPath: () => [{ localName: 'div', isContentEditable: true }] };

/** Each binding runs a command of its own name. */
function setUp(allKeys, platform = 'linux') {
  const app = new Application({ name: 'A' });
  app.provide(Platform, platform);
  const keyboard = app.get(Keyboard);
  const keymap = new Keymap({ app });
  const commands = new Commands({ app, target: null });
  let ran;
  for (const keys of allKeys) {
    keymap.bind(keys, keys);
    commands.add({ [keys]: { run: () => (ran = keys) } });
  }
  const press = (event) => {
    ran = null;
    keyboard.dispatch(event, { keymaps: [keymap], commands });
    return ran;
  };
  return { keyboard, press };
}

const pressesOf = (layout, shiftKey = false) =>
  layouts[layout][Number(shiftKey)].split(' ').map((entry, index) => {
    const [, key, keyCode] = /^(.*):(\d+)$/u.exec(entry);
    return { key, keyCode: Number(keyCode), code: `Key${LETTERS[index].toUpperCase()}`, shiftKey };
  });
const isLatin = (layout) => /^(Dvorak|French|German|Brazilian)/.test(layout);
const { press } = setUp(LETTERS.flatMap((key) => [key, `Ctrl-${key}`, `Ctrl-Shift-${key}`]));

describe.each(Object.keys(layouts).filter((layout) => !isLatin(layout)))('%s', (layout) => {
  // Nothing tells the semicolon on the Greek Q from a Latin layout's.
  const expected = (prefix) =>
    LETTERS.map((key) => (layout.startsWith('Greek') && key === 'q' ? null : prefix + key));

  it('runs shortcuts by the places of their keys', () => {
    const ran = pressesOf(layout).map((event) => press({ ...event, ...inText, ctrlKey: true }));
    expect(ran).toEqual(expected('Ctrl-'));
  });

  it('runs bare letters only where they cannot be text', () => {
    const ranIn = (target) => pressesOf(layout).map((event) => press({ ...event, ...target }));
    expect(ranIn(onCanvas)).toEqual(expected(''));
    expect([inField, inText, {}].flatMap(ranIn).filter(Boolean)).toEqual([]);
  });
});

it.each(['Russian', 'Hindi', 'Thai', 'Arabic', 'Persian', 'Hebrew', 'Armenian', 'Georgian'])(
  'runs shortcuts with Shift on a %s layout',
  (name) => {
    const presses = pressesOf(`${name} in Chromium`, true);
    const ran = presses.map((event) => press({ ...event, ctrlKey: true }));
    expect(ran).toEqual(LETTERS.map((key) => `Ctrl-Shift-${key}`));
  },
);

it.each(Object.keys(layouts).filter(isLatin))('knows %s by its characters alone', (layout) => {
  for (const event of pressesOf(layout)) {
    const letter = LETTERS.includes(event.key) ? event.key : null;
    expect(press({ ...event, ...onCanvas })).toBe(letter);
    expect(press({ ...event, ctrlKey: true })).toBe(letter && `Ctrl-${letter}`);
  }
});

it.each([
  ['a ligature', { key: 'لا', code: 'KeyB' }, 'Ctrl-b'],
  ['a conjunct', { key: 'क्ष', code: 'Digit7', shiftKey: true }, 'Ctrl-Shift-7'],
  ['a Persian digit', { key: '۰', code: 'Digit0' }, 'Ctrl-0'],
  ['a key that types nothing', { key: 'Unidentified', code: 'KeyB' }, 'Ctrl-b'],
  ["Russian's full stop", { key: '.', code: 'Slash', keyCode: 191 }, 'Ctrl-/'],
  ["Turkish's full stop", { key: '.', code: 'Slash', keyCode: 190 }, null],
  ['an accented letter', { key: 'é', code: 'KeyB', keyCode: 66 }, null],
])('reads and records Ctrl with %s', (_name, event, keys) => {
  const { press, keyboard } = setUp(['Ctrl-b', 'Ctrl-Shift-7', 'Ctrl-0', 'Ctrl-/']);
  const held = { ...event, ctrlKey: true };
  expect(press(held)).toBe(keys);
  expect(setUp([keyboard.spell(held)]).press(held)).not.toBe(null);
  expect(keyboard.spell(event)).toBe(null);
});

it("prefers a binding of the layout's own letter", () => {
  expect(setUp(['к', 'r']).press({ key: 'к', code: 'KeyR', ...onCanvas })).toBe('к');
});

it('does not take a character typed with Option or AltGr for its key', () => {
  const pi = { key: 'π', code: 'KeyP', ...onCanvas };
  const altGr = { getModifierState: (name) => name === 'AltGraph' };
  expect(setUp(['p'], 'mac').press({ ...pi, altKey: true })).toBe(null);
  expect(setUp(['p']).press({ ...pi, ...altGr })).toBe(null);
});

it('reads Shift+Tab as WebKitGTK reports it', () => {
  const event = { key: 'Unidentified', code: 'Tab', keyCode: 9, shiftKey: true };
  expect(setUp(['Shift-Tab']).press(event)).toBe('Shift-Tab');
});

it('shows a prefix as the menus write it', () => {
  const { press, keyboard } = setUp(['Ctrl-x k']);
  press({ key: 'ं', code: 'KeyX', ctrlKey: true });
  expect(keyboard.prefix).toBe('Ctrl+X');
});

it('gives the characters of a press, its own first', () => {
  const keys = ['Ф', 'لا', 'Q', 'Enter', 'Dead'];
  expect(keys.map((key) => charactersOf({ key, code: 'KeyA' }))).toEqual([
    ['ф', 'a'],
    ['لا', 'a'],
    ['q'],
    [],
    [],
  ]);
});

it("knows an input method's keys, with the one that Safari sends after the end", () => {
  const presses = [{ isComposing: true, keyCode: 13 }, { keyCode: 229 }, { keyCode: 13 }];
  expect(presses.map((own) => isComposing({ key: 'Enter', ...own }))).toEqual([true, true, false]);
});
