import { decodeLoosely } from './codec.js';
import { listLanguages, type Language } from './languages.js';
import type { CreateDecoder } from './platform.js';
import { surpriseIn, surpriseInAny } from './surprise.js';

const SAMPLE_SIZE = 2048;
/** How much of a file's start decides whether it is binary. */
const HEAD_SIZE = 65_536;
/** Random bytes, read as UTF-16, cost about 20 bits a character, and real text 5 to 12. */
const MAX_UTF16_BITS = 14;

/** How many bits it takes to write a file's sample, if it is in an encoding. */
export interface Score {
  readonly encoding: string;
  readonly bits: number;
}

/** Whether a file starts with more than plain text's characters. */
export function hasControls(bytes: Uint8Array): boolean {
  return bytes.subarray(0, HEAD_SIZE).some(isControl);
}

/** Whether a file has too many control characters to be text in an encoding that extends ASCII. */
export function isBinary(bytes: Uint8Array, isUtf8 = false): boolean {
  const head = bytes.subarray(0, HEAD_SIZE);
  const count = (test: (byte: number) => boolean): number => head.filter(test).length;
  // One NUL is a slip, such as the end of a C string. No binary format stops at one control.
  if (count(isControl) < 2) return false;
  if (isUtf8) return count((byte) => byte === 0) > head.length / 100;
  return head.includes(0) || count(isControl) > 1 + head.length / 25;
}

/** Whether a file that is not valid UTF-8 is UTF-8 with a few stray bytes. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(sampleOf(bytes));
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return count(/[^\p{ASCII}\uFFFD]/gu) > 3 * count(/\uFFFD/g);
}

/** The byte orders in which a file without a mark reads as UTF-16 text, likeliest first. */
export function guessUtf16(bytes: Uint8Array): string[] {
  if (bytes.length % 2 === 1) return [];
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  const count = (test: (byte: number) => boolean): number => sample.filter(test).length;
  const zero = sample.indexOf(0);
  const isSevenBit = count((byte) => byte > 0x7f) === 0;
  const hasSlip = zero >= 0 && sample.length > 2 && count(isControl) === 1;
  const isLatin = isSevenBit || count((byte) => byte > 0x60 && byte < 0x7b) > sample.length * 0.6;
  // One NUL among Latin letters is a slip, unless it may be half of a line end.
  if (hasSlip && isLatin && sample[zero ^ 1] !== 0x0a) return [];
  // Without a zero byte the text has no ASCII at all, so it must make a better case.
  const limit = (sample.length / 2) * MAX_UTF16_BITS - (zero < 0 || (hasSlip && isLatin) ? 8 : 0);
  const ideographic = listLanguages().filter(({ kind }) => kind === 'ideographic');
  const scores = ['utf-16le', 'utf-16be'].map((encoding) => {
    const text = new TextDecoder(encoding).decode(sample, { stream: true });
    const costs = ideographic.map((language) => surpriseIn(text, language));
    return { encoding, bits: Math.min(surpriseInAny(text), ...costs) };
  });
  // Pairs of ASCII letters are often everyday ideographs, as in a log with one control character.
  const isAscii =
    zero < 0 &&
    isSevenBit &&
    count((byte) => byte === 0x20 || byte === 0x0a) > sample.length / 12 &&
    count(isControl) < sample.length / 4;
  return isAscii ? [] : ranked(scores.filter(({ bits }) => bits <= limit));
}

/** The encodings that a file which is not UTF-8 may be in, likeliest first. */
export function guessEncodings(bytes: Uint8Array, createDecoder: CreateDecoder): string[] {
  return ranked(scoreEncodings(bytes, listLanguages(), createDecoder));
}

/** A score for each encoding of each language, and for UTF-16 if it is plausible. */
export function scoreEncodings(
  bytes: Uint8Array,
  languages: readonly Language[],
  createDecoder: CreateDecoder,
): Score[] {
  const sample = sampleOf(bytes);
  const scores = languages.flatMap((language) =>
    language.encodings.map((encoding, index) => {
      const text = decodeLoosely(createDecoder(encoding), sample);
      return { encoding, bits: surpriseIn(text, language) + index };
    }),
  );
  // Ideographs in UTF-16 can do without a zero byte, if there is no space and no line end.
  if (bytes.length % 2 === 0 && bytes.length >= 4) {
    const head = bytes.subarray(0, SAMPLE_SIZE);
    for (const encoding of guessUtf16(bytes)) {
      const text = new TextDecoder(encoding).decode(head, { stream: true });
      const bits = Math.min(...listLanguages().map((language) => surpriseIn(text, language)));
      scores.push({ encoding, bits: ((bits + 6) * sample.length) / head.length });
    }
  }
  return scores;
}

/** The encodings that have scores, best first. */
export function ranked(scores: Score[]): string[] {
  return [...new Set(scores.sort((a, b) => a.bits - b.bits).map(({ encoding }) => encoding))];
}

/** Tabs, line ends, form feeds and the escapes of a terminal's colours are all found in text. */
function isControl(byte: number): boolean {
  return byte < 0x20 && (byte < 0x09 || byte > 0x0d) && byte !== 0x1b;
}

/** The parts of a file that are not ASCII, however far in they are, each with its neighbours. */
export function sampleOf(bytes: Uint8Array): Uint8Array {
  if (bytes.length <= SAMPLE_SIZE) return bytes;
  const sample = [];
  let lastHigh = -Infinity;
  for (let at = 0; at < bytes.length && sample.length < 2 * SAMPLE_SIZE; at++) {
    const byte = bytes[at] ?? 0;
    if (byte > 0x7f) lastHigh = at;
    // This byte is no part of a longer character.
    else if (sample.length >= SAMPLE_SIZE && byte < 0x30) break;
    if (at - lastHigh <= 3 || (bytes[at + 1] ?? 0) > 0x7f) sample.push(byte);
  }
  return Uint8Array.from(sample);
}
