import { TextDecoder as StandardDecoder } from '@exodus/bytes/encoding.js';
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import {
  decodeText,
  DEFAULT_TEXT_FORMAT,
  encodeText,
  getEncoding,
  listEncodings,
} from 'mortise/core';
import { expect, it } from 'vitest';

const hexOf = (bytes) => Buffer.from(bytes).toString('hex');
const write = (text, encoding) => encodeText(text, { ...DEFAULT_TEXT_FORMAT, encoding });
const read = (digits, encoding) => decodeText(Buffer.from(digits, 'hex'), { encoding });

it("has the standard's 39 encodings that can be read, UTF-32 and IBM855", () => {
  const names = listEncodings().map(({ name }) => name);
  const own = names.filter((name) => /^utf-32|ibm855/.test(name));
  const standard = names.filter((name) => !own.includes(name));
  expect(own).toEqual(['utf-32le', 'utf-32be', 'ibm855']);
  expect(new Set(standard.map((name) => new StandardDecoder(name).encoding)).size).toBe(39);
  expect(['CP855', 'UTF-32', 'tis-620', 'latin5'].map((alias) => getEncoding(alias).name)).toEqual([
    'ibm855',
    'utf-32le',
    'windows-874',
    'windows-1254',
  ]);
  expect(() => getEncoding('iso-2022-kr')).toThrow('not supported');
});

it.each([
  ['big5', '十卅═', 'a451a4caf9f9'],
  ['big5', 'Ê\u0304ê\u030CÊ', '886288a58866'],
  ['euc-kr', '똠', '8c63'],
  ['gbk', '€', '80'],
  ['koi8-u', 'ўЎ', 'aebe'],
  ['iso-8859-16', 'șț', 'bafe'],
  ['ibm855', 'ђЯ№', '80e0ef'],
  ['x-user-defined', '\uF780', '80'],
])('%s has %s as %s', (encoding, text, digits) => {
  expect(hexOf(write(text, encoding))).toBe(digits);
  expect(read(digits, encoding)).toEqual({ text, format: { ...DEFAULT_TEXT_FORMAT, encoding } });
});

it("has the standard's table of ISO-8859-16", () => {
  const bytes = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);
  expect(read(hexOf(bytes), 'iso-8859-16').text).toBe(
    new StandardDecoder('iso-8859-16').decode(bytes),
  );
});

it("reads GB18030's long codes in GBK, and writes back those alone", () => {
  const { text, format } = read('9439fc36', 'gbk');
  expect([text, hexOf(encodeText(text, format))]).toEqual(['😀', '9439fc36']);
  expect(() => write('😀', 'gbk')).toThrow('GBK has no');
});

it.each(['shift_jis', 'euc-jp', 'iso-2022-jp', 'gbk', 'gb18030', 'big5', 'euc-kr'])(
  "writes %s as the standard's encoder does, unless that would alter the text",
  (encoding) => {
    const encode = createMultibyteEncoder(encoding);
    const decoder = new StandardDecoder(encoding);
    // Every character that has a code of two bytes, and the Roman set's two.
    const codes = Array.from({ length: 0x8000 }, (_, code) => [
      0x80 | (code >> 8),
      code & 0xff,
      32,
    ]);
    const source = new StandardDecoder(encoding === 'iso-2022-jp' ? 'euc-jp' : encoding);
    const text = [...new Set(`${source.decode(Uint8Array.from(codes.flat()))}¥‾`)]
      .filter((character) => {
        try {
          return decoder.decode(encode(character)) === character;
        } catch {
          return false;
        }
      })
      .join('');
    expect(text.length).toBeGreaterThan(7000);
    expect(hexOf(write(text, encoding)) === hexOf(encode(text))).toBe(true);
  },
  30_000,
);
