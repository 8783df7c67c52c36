import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseKeys, strokesFor } from './keys.js';

it.each([
  ['a', 'a KeyA'],
  ['A', 'Shift A KeyA'],
  ['Shift-1', 'Shift ! Digit1'],
  ['NoShift-A', 'A KeyA'],
  ['Ctrl-NoCtrl-NoAlt-Alt-x', 'Alt x KeyX'],
  ['Cmd--', 'Meta - Minus'],
  ['-', '- Minus'],
  ['Ctrl-x  F12', 'Control x KeyX, F12 F12'],
])('reads %s', (notation, expected) => {
  const strokes = parseKeys(notation).map(({ key, modifiers }) =>
    [...modifiers, key.key, key.code].join(' '),
  );
  expect(strokes.join(', ')).toBe(expected);
});

it.each(['', 'hello', 'Ctrl-', 'Hyper-a', 'constructor'])('refuses "%s"', (notation) => {
  expect(() => parseKeys(notation)).toThrow(/is not/);
});

it('types exactly the text it is given', () => {
  const unit = fc.oneof(fc.string({ minLength: 1 }), fc.string({ unit: 'grapheme' }));
  fc.assert(
    fc.property(
      unit,
      (text) =>
        strokesFor(text)
          .map(({ key }) => key.text)
          .join('') === text,
    ),
    { seed: 1 },
  );
});
