import {
  ByteBuilder,
  bytesOf,
  DecodedBuilder,
  decodeLoosely,
  type Codec,
  type Decoded,
} from './codec.js';
import type { Decoder } from './platform.js';

const MULTI_BYTE = ['shift_jis', 'euc-jp', 'gbk', 'gb18030', 'big5', 'euc-kr'];
const REPLACEMENT = 0xfffd;
/** Feeds and logs cut characters in half. A stray byte is kept, if there are so many sound ones for each. */
const CHARACTERS_PER_STRAY = 20;
/** The Big5 codes that stand for Ê or ê and a combining mark, with that mark. */
const BIG5_MARKS: Readonly<Record<number, number>> = {
  0x8862: 0x304,
  0x8864: 0x30c,
  0x88a3: 0x304,
  0x88a5: 0x30c,
};
/** The characters that the standard writes with the last of their Big5 codes. */
const BIG5_LAST = [0xf9f9, 0xf9e9, 0xf9eb, 0xf9ea, 0xa451, 0xa4ca];

/**
 * An encoding that extends ASCII. No tables are shipped: they are made by asking the platform's
 * decoder about every code, which is a character's bytes as one big-endian number.
 */
export class LegacyCodec implements Codec {
  readonly #decoder: Decoder;
  readonly #isBig5: boolean;
  /** GBK reads GB18030's four-byte codes too, but never chooses one. */
  readonly #hasLongCodes: boolean;
  readonly #isGb18030: boolean;
  /** Code points by code, for codes of one or two bytes; 0 where there is none. */
  readonly #points = new Uint32Array(0x10000);
  readonly #longPoints = new Map<number, number>();
  /** The usual code of each code point. */
  readonly #codes = new Uint32Array(0x30000);

  constructor(decoder: Decoder) {
    const { encoding } = decoder;
    this.#decoder = decoder;
    this.#isBig5 = encoding === 'big5';
    this.#hasLongCodes = encoding.startsWith('gb');
    this.#isGb18030 = encoding === 'gb18030';
    // GB18030 reads 0x80 as the euro sign only for GBK's sake, and writes it otherwise.
    for (let code = this.#isGb18030 ? 0x81 : 0x80; code <= 0xff; code++) this.#learn(code);
    if (!MULTI_BYTE.includes(encoding)) return;
    // Windows writes IBM's codes, which come last, for the characters that NEC's rows repeat.
    if (encoding === 'shift_jis') this.#learnRows(0, [0x81, 0xec], [0xf0, 0xfc]);
    if (this.#isBig5) {
      for (const code of BIG5_LAST) this.#learn(code);
      this.#learnRows(0, [0xa1, 0xfe]);
    }
    this.#learnRows(0, [0x81, 0xfe]);
    // Not every browser reads these four.
    if (this.#isBig5) {
      for (const code of Object.keys(BIG5_MARKS))
        this.#points[+code] = +code < 0x88a0 ? 0xca : 0xea;
    }
    if (encoding === 'euc-jp') this.#learnRows(0x8f0000, [0xa1, 0xfe]);
    if (!this.#isGb18030) return;
    this.#learn(0x80);
    for (let pointer = 0; pointer < 39_420; pointer++) this.#learn(fourByteCode(pointer));
  }

  decode(bytes: Uint8Array): Decoded | null {
    const builder = new DecodedBuilder();
    let credit = 0;
    for (let at = 0; at < bytes.length; at++) {
      const lead = bytes[at] ?? 0;
      if (lead < 0x80) {
        builder.add(lead);
        continue;
      }
      let [code, end, point] = [lead, at, this.#pointOf(lead)];
      while (point === 0 && code <= 0xffffff && ++end < bytes.length) {
        code = code * 256 + (bytes[end] ?? 0);
        point = this.#pointOf(code);
      }
      if (point === 0) {
        credit -= CHARACTERS_PER_STRAY;
        // Giving up early keeps a large file in another encoding from filling the memory.
        if (credit < -100 * CHARACTERS_PER_STRAY) return null;
        builder.add(REPLACEMENT, lead);
        continue;
      }
      const mark = this.#isBig5 && BIG5_MARKS[code];
      builder.add(point, mark || this.#codeOf(point) === code ? 0 : code);
      if (mark) builder.add(mark);
      at = end;
      credit++;
    }
    return credit < 0 ? null : builder.finish();
  }

  encode(raw: string): Uint8Array | string {
    const bytes = new ByteBuilder(raw.length);
    for (let at = 0; at < raw.length; at++) {
      const point = raw.codePointAt(at) ?? 0;
      if (point > 0xffff) at++;
      let code = point < 0x80 ? point : this.#codeOf(point);
      if (code === 0 && point !== 0) return String.fromCodePoint(point);
      if (this.#isBig5 && (point === 0xca || point === 0xea)) {
        // Each has its two codes with a mark just before its own.
        const marked = [code - 4, code - 2].find((c) => BIG5_MARKS[c] === raw.charCodeAt(at + 1));
        if (marked) [code, at] = [marked, at + 1];
      }
      if (code > 0xffffff) bytes.add(code >>> 24);
      if (code > 0xffff) bytes.add(code >>> 16);
      if (code > 0xff) bytes.add(code >>> 8);
      bytes.add(code);
    }
    return bytes.finish();
  }

  spells(spelling: number, character: string): boolean {
    const point = this.#pointOf(spelling) || (spelling <= 0xff && REPLACEMENT);
    return spelling > 0x7f && point === character.codePointAt(0);
  }

  #pointOf(code: number): number {
    if (code <= 0xffff) return this.#points[code] ?? 0;
    const isLong = this.#hasLongCodes && code > 0xffffff;
    return this.#longPoints.get(code) ?? (isLong ? this.#ask(code) : 0);
  }

  #codeOf(point: number): number {
    if (this.#isGb18030 && point > 0xffff) return fourByteCode(189_000 + point - 0x10000);
    return this.#codes[point] ?? 0;
  }

  #learnRows(prefix: number, ...rows: [first: number, last: number][]): void {
    for (const [first, last] of rows) {
      for (let lead = first; lead <= last; lead++) {
        for (let trail = 0x40; trail < 0xff; trail++) this.#learn(prefix + lead * 256 + trail);
      }
    }
  }

  #learn(code: number): void {
    const point = this.#ask(code);
    if (point === 0) return;
    if (code <= 0xffff) this.#points[code] = point;
    else this.#longPoints.set(code, point);
    this.#codes[point] ||= code;
  }

  /** The one character that a code stands for, or 0. */
  #ask(code: number): number {
    const text = decodeLoosely(this.#decoder, bytesOf(code));
    const point = text.codePointAt(0) ?? 0;
    const isValid = point !== REPLACEMENT || code === GB18030_REPLACEMENT;
    return isValid && point > 0x7f && text.length === (point > 0xffff ? 2 : 1) ? point : 0;
  }
}

const GB18030_REPLACEMENT = 0x8431a437;

/** GB18030's four-byte codes count in the bases 126, 10, 126 and 10. */
function fourByteCode(pointer: number): number {
  const digit = (unit: number, base: number): number => Math.floor(pointer / unit) % base;
  const high = digit(12_600, 126) * 256 + digit(1260, 10);
  return 0x81308130 + high * 0x10000 + digit(10, 126) * 256 + digit(1, 10);
}
