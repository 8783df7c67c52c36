import { DecodedBuilder, type Codec } from './codec.js';
import { findLoneSurrogate } from './unicode-codecs.js';

const SAMPLE_SIZE = 4096;

/** UTF-32 in one byte order. */
export function createUtf32(encoding: string): Codec {
  const isLittleEndian = encoding === 'utf-32le';
  return {
    decode(bytes) {
      if (bytes.length % 4 !== 0) return null;
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      const builder = new DecodedBuilder();
      for (let at = 0; at < bytes.length; at += 4) {
        const point = view.getUint32(at, isLittleEndian);
        if (point > 0x10ffff || point >> 11 === 0x1b) return null;
        builder.add(point);
      }
      return builder.finish();
    },
    encode(raw) {
      const view = new DataView(new ArrayBuffer(raw.length * 4));
      let used = 0;
      for (let at = 0; at < raw.length; at++, used += 4) {
        const point = raw.codePointAt(at) ?? 0;
        if (point > 0xffff) at++;
        view.setUint32(used, point, isLittleEndian);
      }
      return findLoneSurrogate(raw) ?? new Uint8Array(view.buffer.slice(0, used));
    },
    spells: () => false,
  };
}

/** The byte orders in which a file without a mark reads as UTF-32 text, likeliest first. */
export function guessUtf32(bytes: Uint8Array): string[] {
  return ['utf-32le', 'utf-32be'].filter((encoding) => {
    const text = createUtf32(encoding).decode(bytes.subarray(0, SAMPLE_SIZE))?.raw;
    // A table of small numbers is valid UTF-32 too, but full of controls.
    const odd = text?.match(/[^\P{Cc}\t-\r]|[\p{Cn}\p{Co}]/gu)?.length ?? 0;
    // So is one character and a line end in UTF-16, which has nothing below U+10000.
    return text && odd <= text.length / 25 && /[^\u{10000}-\u{10FFFF}]/u.test(text);
  });
}
