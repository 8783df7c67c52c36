import type { Lexeme, Tokenizer } from './tokenizer.js';

type Pair = readonly [open: string, close: string];

/** A language, as far as matching parentheses needs to know it. A backslash escapes any mark. */
export interface ParenSyntax {
  /** Marks that nest. The two of a pair may be the same. */
  readonly pairs: readonly Pair[];
  /** Marks within which all others are ignored, such as those of strings and block comments. */
  readonly quotes?: readonly Pair[];
  /** Marks that start a comment to the end of the line. */
  readonly comments?: readonly string[];
}

/** A state holds the open quote's number in its low bits, and above them a bit for each pair. */
const QUOTE_BITS = 8;
const MOST_PAIRS = 20;

/** Makes a tokenizer that knows only parentheses, quotes and comments. */
export function createTokenizer({
  pairs,
  quotes = [],
  comments = [],
}: ParenSyntax): Tokenizer<number> {
  const marks = [...pairs.flat(), ...quotes.map(([open]) => open), ...comments];
  if ([...marks, ...quotes.flat()].some((mark) => !/^\S+$/.test(mark))) {
    throw new TypeError('A parenthesis, quote or comment mark cannot be empty or hold blanks.');
  }
  if (Math.max(pairs.length, quotes.length) > MOST_PAIRS) {
    throw new RangeError(`A syntax can have at most ${MOST_PAIRS} pairs and ${MOST_PAIRS} quotes.`);
  }
  marks.sort((a, b) => b.length - a.length);
  const markAt = (line: string, column: number): string | undefined =>
    marks.find((mark) => line.startsWith(mark, column));

  const readQuoted = (line: string, column: number, state: number): Lexeme<number> => {
    const number = state % (1 << QUOTE_BITS);
    const close = quotes[number - 1]?.[1] ?? '';
    const end = skipUntil(line, column, (at) => line.startsWith(close, at));
    return end < line.length
      ? { end: end + close.length, type: 'string', state: state - number }
      : { end, type: 'string', state, isUnfinished: true };
  };

  return {
    start: 0,
    next(line, column, state) {
      if (state % (1 << QUOTE_BITS)) return readQuoted(line, column, state);
      const isBlank = (at: number): boolean => /\s/.test(line.charAt(at));
      if (isBlank(column))
        return { end: skipUntil(line, column, (at) => !isBlank(at)), type: 'white-space' };
      const mark = markAt(line, column);
      if (mark === undefined) {
        const end = skipUntil(line, column, (at) => isBlank(at) || markAt(line, at) !== undefined);
        return { end, type: 'symbol' };
      }
      if (comments.includes(mark)) return { end: line.length, type: 'comment' };
      const end = column + mark.length;
      const quote = quotes.findIndex(([open]) => open === mark);
      if (quote >= 0) return readQuoted(line, end, state + quote + 1);
      const index = pairs.findIndex((pair) => pair.includes(mark));
      const [open, close] = pairs[index] ?? [];
      const bit = open === close ? 1 << (QUOTE_BITS + index) : 0;
      const role = mark === open && !(state & bit) ? { opens: close } : { closes: close };
      return { end, type: 'parenthesis', state: state ^ bit, ...role };
    },
  };
}

function skipUntil(line: string, column: number, stops: (column: number) => boolean): number {
  let at = column;
  while (at < line.length && !stops(at)) at += line[at] === '\\' ? 2 : 1;
  return Math.min(at, line.length);
}
