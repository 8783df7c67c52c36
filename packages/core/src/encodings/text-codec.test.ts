import fc from 'fast-check';
import {
  decodeText,
  DEFAULT_TEXT_FORMAT,
  encodeText,
  listEncodings,
  UserError,
} from 'mortise/core';
import { describe, expect, it } from 'vitest';

const hex = (digits) => new Uint8Array(Buffer.from(digits.replaceAll(' ', ''), 'hex'));
const ascii = (text) => new TextEncoder().encode(text);
const inEncoding = (text, encoding) => encodeText(text, { ...DEFAULT_TEXT_FORMAT, encoding });

describe('decodeText and encodeText', () => {
  it.each([
    ['', '', 'utf-8'],
    ['efbbbf', '', 'utf-8'],
    ['efbbbf efbbbf 61', '\uFEFFa', 'utf-8'],
    ['fffe 6100 0d00 0a00 3dd800de', 'a\n😀', 'utf-16le'],
    ['feff 0061 000d', 'a\n', 'utf-16be'],
    ['6100', 'a', 'utf-16le'],
    ['0068 0069', 'hi', 'utf-16be'],
    ['636166e9 20 80 20 93 78 94', 'café € “x”', 'windows-1252'],
    ['352080', '5 €', 'windows-1252'],
    ['a9 2032303230 0a', '© 2020\n', 'windows-1252'],
    ['cff0e8e2e5f2', 'Привет', 'windows-1251'],
    ['82b182f182c982bf82cd 0d0a 7f', 'こんにちは\n\x7F', 'shift_jis'],
    ['c4e3bac3 cac0bde7', '你好世界', 'gbk'],
    ['c3a9c3a9c3a9c3a9 0d0a e282', 'éééé\n\uFFFD\uFFFD', 'utf-8'],
    ['fffe0000 61000000 00f60100', 'a😀', 'utf-32le'],
    ['0000feff 00000061 0000000d', 'a\n', 'utf-32be'],
    ['61000000 0a000000', 'a\n', 'utf-32le'],
    ['00006f22 00005b57', '漢字', 'utf-32be'],
    ['604f 0a00', '你\n', 'utf-16le'],
    ['1b2442 2422 1b2842 0a', 'あ\n', 'iso-2022-jp'],
    ['1b2842 1b5b6d 6f6b', '\x1B(B\x1B[mok', 'utf-8'],
    ['1b5b306d 07 6f6b 0a', '\x1B[0m\x07ok\n', 'utf-8'],
  ])('reads %s, and writes it back', (digits, expected, encoding) => {
    const { text, format } = decodeText(hex(digits));
    expect([text, format.encoding]).toEqual([expected, encoding]);
    expect(encodeText(text, format)).toEqual(hex(digits));
  });

  it.each([
    ['Déjà vu, à la carte', 'windows-1252'],
    ['Größe: 5 m², Preis: 10 €', 'windows-1252'],
    ['The naïve résumé. Grüße aus Köln', 'windows-1252'],
    ['Zażółć gęślą jaźń', 'windows-1250'],
    ['Сегодня хорошая погода', 'windows-1251 koi8-r ibm866 utf-16le utf-16be'],
    ['Сегодня Хорошая Погода', 'iso-8859-5 x-mac-cyrillic ibm855 utf-32le utf-32be'],
    ['Привет, мир. Сегодня хорошая погода.', 'gbk shift_jis euc-kr'],
    ['Її батьки живуть у Києві', 'windows-1251 koi8-u'],
    ['Άλλη μια όμορφη μέρα', 'windows-1253 iso-8859-7'],
    ['الطقس جميل في المدينة اليوم', 'windows-1256 iso-8859-6'],
    ['מזג האוויר יפה היום', 'windows-1255'],
    ['วันนี้อากาศดีมาก', 'windows-874'],
    ['Šiandien labai gražus oras, eikime į mišką', 'windows-1257'],
    ['Die Größe der Bücher ändert sich', 'windows-1252 macintosh'],
    ['It isn’t much', 'windows-1252'],
    ['Καλημέρα σε όλους', 'windows-1253'],
    ['今日は天気がいいですね。', 'shift_jis euc-jp iso-2022-jp utf-16le utf-16be'],
    ['我们今天去公园散步。', 'gbk utf-16le utf-16be'],
    ['我們今天去公園散步。', 'big5'],
    ['오늘은 날씨가 좋습니다', 'euc-kr utf-16le'],
  ])('guesses the encoding of %s, alone and in long files', (line, encodings) => {
    for (const encoding of encodings.split(' ')) {
      for (const text of [line, `${line}\n`.repeat(300), `${'plain\n'.repeat(20_000)}${line}`]) {
        const read = decodeText(inEncoding(text, encoding));
        expect(read.format).toMatchObject({ encoding, isGuess: true });
        expect(read.text === text).toBe(true);
      }
    }
  });

  it('reads a short text with one NUL as the text that it is', () => {
    for (const line of [
      'ab',
      'abc',
      'hello',
      'Hello, world\n',
      'id=42',
      'name,age\nAda,36\n',
      'NOTE 1',
      'café au lait',
    ]) {
      for (let at = 0; at <= line.length; at++) {
        const text = `${line.slice(0, at)}\0${line.slice(at)}`;
        for (const encoding of ['utf-8', 'windows-1252']) {
          expect(decodeText(inEncoding(text, encoding)).text).toBe(text);
        }
      }
    }
  });

  it.each([
    ['σήμερα είναι μια όμορφη μέρα', 'Άλλη', 'iso-8859-7'],
    ['сейчас очень тепло и сухо', 'Завтра', 'x-mac-cyrillic'],
    ['сегодня хорошая погода', 'їжак', 'koi8-u'],
  ])('tells near relatives apart by one late word after %s', (line, word, encoding) => {
    const text = `${line}\n`.repeat(2000) + word;
    expect(decodeText(inEncoding(text, encoding)).format.encoding).toBe(encoding);
  });

  it('believes a declared encoding where the text leaves room for doubt, and only there', () => {
    const read = (declared, text, encoding) =>
      decodeText(inEncoding(`<?xml version="1.0" encoding="${declared}"?>\n${text}`, encoding))
        .format.encoding;
    expect(read('ISO-8859-15', '5 €', 'iso-8859-15')).toBe('iso-8859-15');
    expect(read('ISO-8859-1', 'Сегодня хорошая погода', 'koi8-r')).toBe('koi8-r');
  });

  it.each(['shift_jis', 'euc-jp', 'gbk'])(
    'keeps a character that was cut in half in %s',
    (encoding) => {
      const line =
        encoding === 'gbk'
          ? '我们今天去公园散步，天气很好，很多人在那里看花和说话。\n'
          : '今日は天気がいいので、みんなで公園へ散歩に行きました。\n';
      const whole = inEncoding(line, encoding);
      const bytes = Uint8Array.of(...whole, whole[0], 10, ...whole);
      const { text, format } = decodeText(bytes);
      expect([text, format.encoding]).toEqual([`${line}\uFFFD\n${line}`, encoding]);
      expect(encodeText(`a${text}`, format)).toEqual(Uint8Array.of(97, ...bytes));
      expect(() => decodeText(Uint8Array.of(whole[0], 10), { encoding })).toThrow('not valid');
    },
  );

  it('does not call valid UTF-8 or a marked file a guess', () => {
    expect(decodeText(ascii('é\n')).format).toEqual(DEFAULT_TEXT_FORMAT);
    expect(decodeText(hex('fffe6100')).format.isGuess).toBeUndefined();
  });

  it('gives back the bytes of every file that opens, in any encoding', () => {
    const piece = fc.oneof(
      fc.constantFrom([10], [13], [97], [0x81, 0x30]),
      fc.array(fc.integer({ min: 0x80, max: 0xff }), { minLength: 1, maxLength: 2 }),
      fc.array(fc.nat(255), { maxLength: 2 }),
    );
    const encodings = fc.constantFrom(undefined, ...listEncodings().map(({ name }) => name));
    let opened = 0;
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 8 }), encodings, (pieces, encoding) => {
        const bytes = Uint8Array.from(pieces.flat());
        let read;
        try {
          read = decodeText(bytes, { encoding });
        } catch (error) {
          expect(error).toBeInstanceOf(UserError);
          return;
        }
        opened++;
        expect(read.text).not.toContain('\r');
        expect(encodeText(read.text, read.format)).toEqual(bytes);
      }),
      { seed: 1, numRuns: 3000 },
    );
    expect(opened).toBeGreaterThan(1500);
  }, 60_000);

  it('keeps both codes of a character that has two, and writes the usual one for new text', () => {
    const bytes = hex('81e0 0d0a 8790 ed40 fa5c');
    const { text, format } = decodeText(bytes, { encoding: 'sjis' });
    expect(text).toBe('≒\n≒纊纊');
    expect(encodeText(text, format)).toEqual(bytes);
    expect(encodeText(`纊${text}`, format)).toEqual(Uint8Array.of(0xfa, 0x5c, ...bytes));
  });

  it('writes all of Unicode in GB18030', () => {
    expect(inEncoding('€\x80😀', 'gb18030')).toEqual(hex('a2e3 81308130 9439fc36'));
    expect(decodeText(hex('9439fc36'), { encoding: 'gb18030' }).text).toBe('😀');
  });

  it.each([
    ['new\na\nb\nc\nd\n', 'new\r\na\r\nb\nc\r\nd\r\n'],
    ['a\nb\nc\nd\nnew\n', 'a\r\nb\nc\r\nd\r\nnew\r\n'],
    ['AA\nBB\nc\nDD\n', 'AA\r\nBB\nc\r\nDD\r\n'],
    ['other', 'other'],
  ])('keeps odd line ends on their lines in the edited text %j', (edited, expected) => {
    const { format } = decodeText(ascii('a\r\nb\nc\r\nd\r\n'));
    expect(encodeText(edited, format)).toEqual(ascii(expected));
  });

  it('names a character that the encoding lacks, its line and the way out', () => {
    expect(() => inEncoding('é\nx😀', 'windows-1252')).toThrow(
      'Windows-1252 has no “😀” (U+1F600), which is on line 2. Remove it, or convert the document to UTF-8.',
    );
    expect(() => inEncoding('😀\n\uD83D', 'utf-8')).toThrow('Line 2 holds half of a character');
    expect(() => inEncoding('\uDE00', 'utf-16le')).toThrow('half of a character');
  });

  it('refuses what is not text, and says why', () => {
    for (const digits of [
      '89504e470d0a1a0a0000000d49484452',
      '00000000',
      '7f454c4602010100',
      '61006200 63',
    ]) {
      expect(() => decodeText(hex(digits))).toThrow('It is a binary file, not text.');
    }
    for (const noise of fc.sample(fc.noBias(fc.uint8Array({ minLength: 512, maxLength: 512 })), {
      seed: 1,
      numRuns: 30,
    })) {
      expect(() => decodeText(noise)).toThrow('binary');
    }
    expect(() => decodeText(hex('fffe000061'))).toThrow('It is not valid UTF-32 LE text.');
    expect(() => decodeText(hex('fffe61'))).toThrow('It is not valid UTF-16 LE text.');
    expect(() => decodeText(hex('61'), { encoding: 'ebcdic' })).toThrow(
      '“ebcdic” is not supported',
    );
  });
});
