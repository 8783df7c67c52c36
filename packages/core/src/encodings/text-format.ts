/** What ends a line in a file. */
export type LineEnd = '\n' | '\r\n' | '\r';

/** A stretch of a text whose every character is written in an unusual way, which `value` gives. */
export interface OddRun<Value> {
  readonly from: number;
  readonly to: number;
  readonly value: Value;
}

/** Where a file departs from its format. Each list is in order. */
export interface Oddities {
  /** The text that the positions refer to. */
  readonly text: string;
  /** Line ends of another kind than the format's. */
  readonly lineEnds: readonly OddRun<LineEnd>[];
  /**
   * Characters whose bytes, given as one big-endian number, are not the usual ones: the second of
   * two codes for a character, or a stray byte, which is shown as U+FFFD. In ISO-2022-JP the
   * number is no file's bytes: it also stands for the unusual escapes around the character.
   */
  readonly spellings: readonly OddRun<number>[];
}

/** How a text is written as bytes. */
export interface TextFormat {
  /** The encoding's WHATWG name, in lower case. */
  readonly encoding: string;
  /** Whether the file starts with a byte-order mark. */
  readonly hasBom: boolean;
  /** What ends its lines, or most of them. */
  readonly lineEnd: LineEnd;
  /** Present if nothing but statistics says that the encoding is the right one. */
  readonly isGuess?: boolean;
  /** Present if the other properties alone would not give back the file's bytes. */
  readonly oddities?: Oddities;
}

/** The format of a new file. */
export const DEFAULT_TEXT_FORMAT: TextFormat = { encoding: 'utf-8', hasBom: false, lineEnd: '\n' };

/** Whether `value` is a {@link LineEnd}. */
export function isLineEnd(value: unknown): value is LineEnd {
  return value === '\n' || value === '\r\n' || value === '\r';
}
