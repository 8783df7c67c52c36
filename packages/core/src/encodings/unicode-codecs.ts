import { DecodedBuilder, type Codec, type Decoded } from './codec.js';

const REPLACEMENT = 0xfffd;

/** Reads bytes that are wholly valid in a Unicode encoding, and gives `null` for others. */
export function decodeStrictly(bytes: Uint8Array, encoding: string): Decoded | null {
  try {
    const raw = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
    return { raw, spellings: [] };
  } catch (error) {
    if (error instanceof TypeError) return null;
    throw error;
  }
}

/** UTF-8. A stray byte, as in a log that was cut short, is read as U+FFFD and written back. */
export const utf8: Codec = {
  decode: (bytes) => decodeStrictly(bytes, 'utf-8') ?? decodeDamaged(bytes),
  encode: (raw) => findLoneSurrogate(raw) ?? new TextEncoder().encode(raw),
  spells: (spelling, character) => character === '\uFFFD' && spelling > 0x7f && spelling <= 0xff,
};

/** UTF-16 in one byte order. */
export function createUtf16(encoding: string): Codec {
  const isLittleEndian = encoding === 'utf-16le';
  return {
    decode: (bytes) => decodeStrictly(bytes, encoding),
    encode(raw) {
      const view = new DataView(new ArrayBuffer(raw.length * 2));
      for (let at = 0; at < raw.length; at++) {
        view.setUint16(at * 2, raw.charCodeAt(at), isLittleEndian);
      }
      return findLoneSurrogate(raw) ?? new Uint8Array(view.buffer);
    },
    spells: () => false,
  };
}

/** The first half of a character that stands alone, if any. */
export function findLoneSurrogate(raw: string): string | undefined {
  // The first search is much the faster, and usually settles it.
  return /[\uD800-\uDFFF]/.test(raw) ? /\p{Surrogate}/u.exec(raw)?.[0] : undefined;
}

function decodeDamaged(bytes: Uint8Array): Decoded {
  const builder = new DecodedBuilder();
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at] ?? 0;
    const length = lead < 0x80 ? 1 : Math.clz32(~lead << 24);
    const point = lead < 0x80 ? lead : readSequence(bytes, at, length);
    if (point < 0) builder.add(REPLACEMENT, lead);
    else builder.add(point);
    at += point < 0 ? 1 : length;
  }
  return builder.finish();
}

function readSequence(bytes: Uint8Array, at: number, length: number): number {
  if (length < 2 || length > 4) return -1;
  let point = (bytes[at] ?? 0) & (0x7f >> length);
  for (let index = 1; index < length; index++) {
    const byte = bytes[at + index] ?? 0;
    if (byte >> 6 !== 2) return -1;
    point = (point << 6) | (byte & 0x3f);
  }
  const least = length === 2 ? 0x80 : length === 3 ? 0x800 : 0x10000;
  return point < least || point > 0x10ffff || point >> 11 === 0x1b ? -1 : point;
}
