import { platform } from '#encoding-platform';
import { phrase, type Wording } from '../application/phrase.js';
import { UserError } from '../application/user-error.js';
import { bytesOf, concatenate, type Codec, type Decoded } from './codec.js';
import { guessEncodings, guessUtf16, hasControls, isBinary, isMostlyUtf8 } from './detection.js';
import { getEncoding, isRare } from './encodings.js';
import { LegacyCodec } from './legacy-codec.js';
import { normalizeLineEnds } from './line-ends.js';
import { moveOddities } from './moved-oddities.js';
import type { LineEnd, TextFormat } from './text-format.js';
import { createUtf16, decodeStrictly, utf8 } from './unicode-codecs.js';

/** A text holds a character that its encoding has no bytes for. */
export class UnencodableError extends UserError {
  override readonly name: string = 'UnencodableError';
  /** Where the first such character is. */
  readonly position: number;

  constructor(message: Wording, position: number) {
    super(message);
    this.position = position;
  }
}

interface Reading extends Decoded {
  readonly encoding: string;
  readonly hasBom?: boolean;
  readonly isGuess?: boolean;
}

/** UTF-32 comes first, as its mark can start with that of UTF-16. */
const BOMS: Readonly<Record<string, readonly number[]>> = {
  'utf-32le': [0xff, 0xfe, 0, 0],
  'utf-32be': [0, 0, 0xfe, 0xff],
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};

const codecs = /* @__PURE__ */ new Map<string, Codec>();

/**
 * Reads a file's bytes as text with `\n` line ends, in the given encoding or else a detected one.
 * `encodeText` turns the result back into the same bytes. What is not text is a `UserError`.
 * In a browser, rare encodings are read and detected once `loadEncodings` has fetched them.
 */
export function decodeText(
  bytes: Uint8Array,
  options: { readonly encoding?: string } = {},
): { text: string; format: TextFormat } {
  const reading = options.encoding === undefined ? detect(bytes) : insist(bytes, options.encoding);
  const { encoding, hasBom = false, isGuess, spellings } = reading;
  const { text, lineEnd, lineEnds } = normalizeLineEnds(reading.raw);
  const isOdd = lineEnds.length + spellings.length > 0;
  const format = {
    encoding,
    hasBom,
    lineEnd,
    ...(isGuess && { isGuess }),
    ...(isOdd && { oddities: { text, lineEnds, spellings } }),
  };
  return { text, format };
}

/** Writes text with `\n` line ends as bytes. Throws an {@link UnencodableError} rather than alter it. */
export function encodeText(text: string, format: TextFormat): Uint8Array {
  const { name, label } = getEncoding(format.encoding);
  const codec = codecFor(name);
  const chunks: Uint8Array[] = [Uint8Array.from((format.hasBom && BOMS[name]) || [])];
  let pieces: string[] = [];
  let [start, done] = [0, 0];
  const add = (raw: string): void => {
    // An edit can bring a CR and an LF together, and they would be read as one line end.
    if (raw.startsWith('\n') && pieces.at(-1)?.endsWith('\r')) pieces.push('\r');
    if (raw) pieces.push(raw);
  };
  const addUpTo = (to: number): void => {
    const plain = text.slice(done, to);
    add(format.lineEnd === '\n' ? plain : plain.split('\n').join(format.lineEnd));
  };
  const flush = (): void => {
    const bytes = codec.encode(pieces.join(''));
    if (typeof bytes === 'string') throw unencodable(text, { start, character: bytes, label });
    chunks.push(bytes);
    pieces = [];
  };
  for (const { at, character, value } of listOddCharacters(text, format, codec)) {
    if (at < done) continue;
    addUpTo(at);
    done = at + character.length;
    if (typeof value === 'string') add(value);
    else {
      flush();
      chunks.push(bytesOf(value));
      start = done;
    }
  }
  addUpTo(text.length);
  flush();
  const bytes = concatenate(chunks.filter((chunk) => chunk.length > 0));
  return codec.finish?.(bytes) ?? bytes;
}

function codecFor(encoding: string): Codec {
  const codec = codecs.get(encoding) ?? createCodec(encoding);
  codecs.set(encoding, codec);
  return codec;
}

function createCodec(encoding: string): Codec {
  const { createDecoder, rareCodecs } = platform;
  if (isRare(encoding)) {
    if (rareCodecs) return rareCodecs.create(encoding, createDecoder);
    const { label } = getEncoding(encoding);
    throw new UserError(phrase`${label} is not loaded. Check the connection, and try again.`);
  }
  if (encoding.startsWith('utf-')) return encoding === 'utf-8' ? utf8 : createUtf16(encoding);
  return new LegacyCodec(createDecoder(encoding));
}

function startsWith(bytes: Uint8Array, start: readonly number[] | undefined): boolean {
  return start?.every((byte, index) => bytes[index] === byte) ?? false;
}

function read(bytes: Uint8Array, encoding: string): Reading | null {
  const hasBom = startsWith(bytes, BOMS[encoding]);
  const decoded = codecFor(encoding).decode(bytes.subarray(hasBom ? BOMS[encoding]?.length : 0));
  return decoded && { ...decoded, encoding, hasBom };
}

function insist(bytes: Uint8Array, encoding: string): Reading {
  const { name, label } = getEncoding(encoding);
  const reading = read(bytes, name);
  if (!reading) throw new UserError(phrase`It is not valid ${label} text.`);
  return reading;
}

function detect(bytes: Uint8Array): Reading {
  const marked = Object.keys(BOMS).find((encoding) => startsWith(bytes, BOMS[encoding]));
  if (marked) return insist(bytes, marked);
  const { createDecoder, rareCodecs, fullDetector = guessEncodings } = platform;
  const rare = guess(bytes, rareCodecs?.sniff(bytes) ?? []);
  if (rare) return rare;
  const valid = decodeStrictly(bytes, 'utf-8');
  if (valid && !hasControls(bytes)) return { ...valid, encoding: 'utf-8' };
  const isText = !isBinary(bytes, valid !== null);
  const isWide = valid ?? (!isText || bytes.subarray(0, 2048).includes(0));
  let reading = isWide ? guess(bytes, guessUtf16(bytes)) : null;
  if (isText) {
    reading ??= valid
      ? { ...valid, encoding: 'utf-8' }
      : guess(bytes, isMostlyUtf8(bytes) ? ['utf-8'] : fullDetector(bytes, createDecoder));
  }
  if (!reading) throw new UserError('It is a binary file, not text.');
  return reading;
}

/** The reading in the first of some encodings that suits the whole file. */
function guess(bytes: Uint8Array, encodings: readonly string[]): Reading | null {
  for (const encoding of encodings) {
    const reading = read(bytes, encoding);
    // GBK can read GB18030's long codes, but could not write new ones.
    const isTooSmall = encoding === 'gbk' && reading?.spellings.some(({ value }) => value > 0xffff);
    if (reading && !isTooSmall) return { ...reading, isGuess: true };
  }
  return null;
}

/** The oddities that still fit their characters, in order. */
function listOddCharacters(
  text: string,
  format: TextFormat,
  codec: Codec,
): { at: number; character: string; value: LineEnd | number }[] {
  if (!format.oddities) return [];
  const { lineEnds, spellings } = moveOddities(format.oddities, text);
  const found = [];
  for (const { from, to, value } of [...lineEnds, ...spellings]) {
    let at = from;
    for (const character of text.slice(from, to)) {
      const fits = typeof value === 'string' ? character === '\n' : codec.spells(value, character);
      if (fits) found.push({ at, character, value });
      at += character.length;
    }
  }
  return found.sort((a, b) => a.at - b.at);
}

function unencodable(
  text: string,
  { start, character, label }: { start: number; character: string; label: string },
): UnencodableError {
  const hex = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  // A plain search would also find a surrogate that is half of a whole pair.
  const position = start + text.slice(start).search(new RegExp(`\\u{${hex}}`, 'u'));
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < position; at = text.indexOf('\n', at + 1))
    line++;
  const message = /\p{Surrogate}/u.test(character)
    ? phrase`Line ${line} holds half of a character (U+${hex}), which no encoding can store. Delete it.`
    : phrase`${label} has no “${character}” (U+${hex}), which is on line ${line}. Remove it, or convert the document to UTF-8.`;
  return new UnencodableError(message, position);
}
