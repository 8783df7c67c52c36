import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatAction } from '../index.js';

it('prints a line as a person would write it', () => {
  expect(formatAction({ name: 'click', args: [{ role: 'tab', name: /notes/i }, undefined] })).toBe(
    "await user.click({ role: 'tab', name: /notes/i });",
  );
  expect(formatAction({ name: 'buttonPush', args: ["Don't Save"] })).toBe(
    `await user.buttonPush("Don't Save");`,
  );
});

it('prints source that gives the same arguments back', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a\'"\\\n\u2028`$😀') });
  const file = fc.record({ name: text, content: fc.oneof(text, fc.uint8Array()) });
  fc.assert(
    fc.property(text, fc.array(file), (target, files) => {
      const line = formatAction({ name: 'dropFile', args: [target, files] });
      const replay = new Function('user', line.replace('await', 'return'));
      expect(replay({ dropFile: (...args) => args })).toEqual([target, files]);
    }),
    { seed: 1 },
  );
});
