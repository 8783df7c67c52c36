import { TextDecoder as StandardDecoder } from '@exodus/bytes/encoding.js';
import fc from 'fast-check';
import { decodeText, DEFAULT_TEXT_FORMAT, encodeText } from 'mortise/core';
import { expect, it } from 'vitest';

const encoding = 'iso-2022-jp';
const bytesOf = (text) => new TextEncoder().encode(text.replaceAll('^', '\x1B'));
const standard = (bytes) =>
  new StandardDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');

it.each([
  ['the escapes of 1978', '^$@$"$$^(J\r\nabc^$@$"^(J\r\n'],
  ['half-width katakana', 'a^(I12^(B'],
  ['a yen sign and a backslash', '^(J\\1^(B\\'],
  ['escapes that change nothing', '^(Ba^$B$"^$B$$^(Bb^(B'],
  ['no return to ASCII', '^$B$"'],
  ["a character's second code", '^$B"b-p^(B'],
])('keeps %s, also after an edit', (_, file) => {
  const { text, format } = decodeText(bytesOf(file));
  expect([text, format.encoding]).toEqual([standard(bytesOf(file)), encoding]);
  expect(encodeText(text, format)).toEqual(bytesOf(file));
  expect(encodeText(`new\\${text}`, format)).toEqual(bytesOf(`new\\${file}`));
});

it('reads as the standard does, gives the bytes back, and writes any edit soundly', () => {
  const run = fc.constantFrom(
    '^(Ba\\',
    '^(Ja\\~',
    '^(B\n',
    '^(J\r\n',
    '^$B$"',
    '^$@$$-p',
    '^(I1',
    '$"',
    '^(B',
    '\n',
  );
  const addition = fc.constantFrom('', 'x', '\\', '¥', '漢', 'ｱ', '\n');
  let opened = 0;
  fc.assert(
    fc.property(
      fc.array(run, { maxLength: 6 }),
      addition,
      fc.nat(),
      fc.nat(2),
      (runs, added, place, cut) => {
        const bytes = bytesOf(runs.join(''));
        let read;
        try {
          read = decodeText(bytes, { encoding });
        } catch (error) {
          expect(error.message).toBe('It is not valid ISO-2022-JP text.');
          return;
        }
        opened++;
        const { text, format } = read;
        expect(text).toBe(standard(bytes));
        expect(encodeText(text, format)).toEqual(bytes);
        const at = place % (text.length + 1);
        const edited = text.slice(0, at) + added + text.slice(at + cut);
        expect(standard(encodeText(edited, format))).toBe(edited);
      },
    ),
    { seed: 1, numRuns: 3000 },
  );
  expect(opened).toBeGreaterThan(1500);
});

it.each(['é', '丂', '\x1B', '😀'])('has no %j', (character) => {
  expect(() => encodeText(`あ${character}`, { ...DEFAULT_TEXT_FORMAT, encoding })).toThrow(
    `ISO-2022-JP has no “${character}”`,
  );
});
