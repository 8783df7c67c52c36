import { UserError } from '../application/user-error.js';

/** How a text was written as bytes. */
export interface TextFormat {
  /** The encoding's WHATWG name. */
  readonly encoding: 'utf-8';
  /** Whether the file starts with a byte-order mark. */
  readonly hasBom: boolean;
  /** What ends its lines. */
  readonly lineEnd: '\n' | '\r\n' | '\r';
}

/** The format of a new file. */
export const DEFAULT_TEXT_FORMAT: TextFormat = { encoding: 'utf-8', hasBom: false, lineEnd: '\n' };

const BOM = '\uFEFF';

/** Reads a file's bytes as text with `\n` line ends, or refuses what it could not write back. */
export function decodeText(bytes: Uint8Array): { text: string; format: TextFormat } {
  let raw: string;
  try {
    raw = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch (cause) {
    throw new UserError('It is not UTF-8 text.', { cause });
  }
  if (raw.includes('\0')) throw new UserError('It is a binary file, not text.');
  const hasBom = raw.startsWith(BOM);
  const ends = new Set(raw.match(/\r\n?|\n/g) as TextFormat['lineEnd'][] | null);
  if (ends.size > 1) throw new UserError('It mixes different kinds of line ends.');
  const [lineEnd = '\n'] = ends;
  const text = raw.slice(hasBom ? 1 : 0).replaceAll(lineEnd, '\n');
  return { text, format: { encoding: 'utf-8', hasBom, lineEnd } };
}

/** Writes text with `\n` line ends as bytes in `format`. */
export function encodeText(text: string, format: TextFormat): Uint8Array {
  const body = text.replaceAll('\n', format.lineEnd);
  return new TextEncoder().encode(format.hasBom ? BOM + body : body);
}
