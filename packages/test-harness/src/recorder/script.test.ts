import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseKeys } from '../input/keys.js';
import { notationOf } from './notation.js';
import { toRecording } from './script.js';

it('joins runs of text, of one key, and of wheel turns that go the same way', () => {
  const wheel = (deltaY) => ({ name: 'wheel', args: ['List', { deltaY }] });
  const { script } = toRecording([
    ...['a', '\n'].map((text) => ({ name: 'type', args: [text] })),
    ...['End', 'End', 'Home'].map((key) => ({ name: 'keystroke', args: [key] })),
    ...[10, 20, -5].map(wheel),
  ]);
  expect(script.split('\n')).toEqual([
    "await user.type('a\\n');",
    "await user.keystroke('End End');",
    "await user.keystroke('Home');",
    "await user.wheel('List', { deltaY: 30 });",
    "await user.wheel('List', { deltaY: -5 });",
    '',
  ]);
});

it('keeps all of a note inside its comment', () => {
  expect(toRecording([{ missed: 'a\nb\rc\u2028d' }])).toEqual({
    actions: [],
    script: '// Not recorded: a b c d.\n',
  });
});

it('writes each key so that it is pressed the same way again', () => {
  const key = fc.constantFrom(...'aZ1!-_+/?é', 'Space', 'Enter', 'F10', 'ArrowUp');
  fc.assert(
    fc.property(fc.subarray(['Ctrl', 'Meta', 'Alt', 'Shift']), key, (held, name) => {
      fc.pre(name !== 'é' || !held.includes('Shift'));
      const [{ key, modifiers }] = parseKeys([...held, name].join('-'));
      const [ctrlKey, metaKey, altKey, shiftKey] = ['Control', 'Meta', 'Alt', 'Shift'].map((each) =>
        modifiers.includes(each),
      );
      const [again] = parseKeys(notationOf({ ...key, ctrlKey, metaKey, altKey, shiftKey }));
      expect([again.key, again.modifiers.sort()]).toEqual([key, modifiers.sort()]);
    }),
    { seed: 1 },
  );
});

it('names a shortcut on a Cyrillic layout by its Latin letter', () => {
  expect(notationOf({ key: 'ы', code: 'KeyS', altKey: true })).toBe('Alt-s');
});
