import type { Decoder } from './platform.js';
import type { OddRun } from './text-format.js';

/** A file's characters, with its own line ends. */
export interface Decoded {
  readonly raw: string;
  /** Positions count a CRLF as one. */
  readonly spellings: OddRun<number>[];
}

/** One encoding. It reads only what it can write back. */
export interface Codec {
  /** Gives `null` if the bytes are not valid. */
  decode(bytes: Uint8Array): Decoded | null;
  /** Gives the bytes, or else the first character that has none. */
  encode(raw: string): Uint8Array | string;
  /** Whether `spelling` is a way to write `character`. */
  spells(spelling: number, character: string): boolean;
  /** For an encoding with states: makes a file of all that `encode` gave and the spellings between. */
  finish?(bytes: Uint8Array): Uint8Array;
}

/**
 * The platform's reading of some bytes, with U+FFFD for those that are invalid or cut short.
 * Streaming keeps a browser's build, run in Node, from reading Windows-1252 as ISO-8859-1.
 */
export function decodeLoosely(decoder: Decoder, bytes: Uint8Array): string {
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The bytes of a big-endian number, without leading zeros. */
export function bytesOf(code: number): Uint8Array {
  const bytes = [code & 0xff];
  for (let rest = code >>> 8; rest > 0; rest >>>= 8) bytes.unshift(rest & 0xff);
  return Uint8Array.from(bytes);
}

/** Joins pieces of a file. */
export function concatenate(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1 && chunks[0]) return chunks[0];
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let used = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, used);
    used += chunk.length;
  }
  return bytes;
}

/** Collects encoded bytes. */
export class ByteBuilder {
  #bytes: Uint8Array;
  #used = 0;

  constructor(expected: number) {
    this.#bytes = new Uint8Array(expected + 1);
  }

  /** Adds the lowest byte of a number. */
  add(byte: number): void {
    if (this.#used === this.#bytes.length) this.#bytes = concatenate([this.#bytes, this.#bytes]);
    this.#bytes[this.#used++] = byte;
  }

  /** All that was added. */
  finish(): Uint8Array {
    return this.#bytes.slice(0, this.#used);
  }
}

/** Collects decoded characters, and the places of those that are spelt oddly. */
export class DecodedBuilder {
  readonly #units = new Uint16Array(8192);
  readonly #chunks: string[] = [];
  readonly #spellings: OddRun<number>[] = [];
  #used = 0;
  #position = 0;
  #previous = 0;

  /** Adds a code point, with its bytes if they are not the usual ones. */
  add(point: number, spelling = 0): void {
    const from = this.#position;
    if (this.#used + 2 > this.#units.length) this.#flush();
    if (point > 0xffff) {
      this.#units[this.#used++] = 0xd7c0 + (point >> 10);
      this.#position++;
    }
    this.#units[this.#used++] = point > 0xffff ? 0xdc00 + (point & 0x3ff) : point;
    if (point !== 0x0a || this.#previous !== 0x0d) this.#position++;
    this.#previous = point;
    if (spelling) this.#spellings.push({ from, to: this.#position, value: spelling });
  }

  /** All that was added. */
  finish(): Decoded {
    this.#flush();
    return { raw: this.#chunks.join(''), spellings: this.#spellings };
  }

  #flush(): void {
    const units = this.#units.subarray(0, this.#used);
    this.#chunks.push(Reflect.apply(String.fromCharCode, null, units) as string);
    this.#used = 0;
  }
}
