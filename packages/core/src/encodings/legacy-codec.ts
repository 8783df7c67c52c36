import { bytesOf, DecodedBuilder, decodeLoosely, type Codec, type Decoded } from './codec.js';

const MULTI_BYTE = ['shift_jis', 'euc-jp', 'gbk', 'gb18030', 'big5', 'euc-kr'];

/**
 * An encoding that extends ASCII. No tables are shipped: they are made by asking the platform's
 * decoder about every code, which is a character's bytes as one big-endian number.
 */
export class LegacyCodec implements Codec {
  readonly #decoder: InstanceType<typeof TextDecoder>;
  readonly #isGb18030: boolean;
  /** Code points by code, for codes of one or two bytes; 0 where there is none. */
  readonly #points = new Uint32Array(0x10000);
  readonly #longPoints = new Map<number, number>();
  /** The usual code of each code point. */
  readonly #codes = new Uint32Array(0x30000);

  constructor(encoding: string) {
    this.#decoder = new TextDecoder(encoding);
    this.#isGb18030 = encoding === 'gb18030';
    // GB18030 reads 0x80 as the euro sign only for GBK's sake, and writes it otherwise.
    for (let code = this.#isGb18030 ? 0x81 : 0x80; code <= 0xff; code++) this.#learn(code);
    if (!MULTI_BYTE.includes(encoding)) return;
    // Windows writes IBM's codes, which come last, for the characters that NEC's rows repeat.
    if (encoding === 'shift_jis') this.#learnRows(0, [0x81, 0xec], [0xf0, 0xfc]);
    if (encoding === 'big5') this.#learnRows(0, [0xa1, 0xfe]);
    this.#learnRows(0, [0x81, 0xfe]);
    if (encoding === 'euc-jp') this.#learnRows(0x8f0000, [0xa1, 0xfe]);
    if (!this.#isGb18030) return;
    this.#learn(0x80);
    for (let pointer = 0; pointer < 39_420; pointer++) this.#learn(fourByteCode(pointer));
  }

  decode(bytes: Uint8Array): Decoded | null {
    const builder = new DecodedBuilder();
    for (let at = 0; at < bytes.length;) {
      let code = bytes[at++] ?? 0;
      // Node's decoders shuffle some control characters, so ASCII never goes through them.
      if (code < 0x80) {
        builder.add(code);
        continue;
      }
      let point = this.#pointOf(code);
      while (point === 0) {
        if (code > 0xffffff || at === bytes.length) return null;
        code = code * 256 + (bytes[at++] ?? 0);
        point = this.#pointOf(code);
      }
      builder.add(point, this.#codeOf(point) === code ? 0 : code);
    }
    return builder.finish();
  }

  encode(raw: string): Uint8Array | string {
    let bytes = new Uint8Array(raw.length + 4);
    let used = 0;
    for (let at = 0; at < raw.length; at++) {
      if (used + 4 > bytes.length) {
        const larger = new Uint8Array(bytes.length * 2);
        larger.set(bytes);
        bytes = larger;
      }
      const point = raw.codePointAt(at) ?? 0;
      if (point > 0xffff) at++;
      const code = point < 0x80 ? point : this.#codeOf(point);
      if (code === 0 && point !== 0) return String.fromCodePoint(point);
      if (code > 0xffffff) bytes[used++] = code >>> 24;
      if (code > 0xffff) bytes[used++] = code >>> 16;
      if (code > 0xff) bytes[used++] = code >>> 8;
      bytes[used++] = code;
    }
    return bytes.slice(0, used);
  }

  spells(spelling: number, character: string): boolean {
    return spelling > 0x7f && this.#pointOf(spelling) === character.codePointAt(0);
  }

  #pointOf(code: number): number {
    if (code <= 0xffff) return this.#points[code] ?? 0;
    const isAstral = this.#isGb18030 && code >= 0x90308130;
    return this.#longPoints.get(code) ?? (isAstral ? this.#ask(code) : 0);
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
    const isValid = point !== 0xfffd || code === GB18030_REPLACEMENT;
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
