import type { Text } from '@codemirror/state';
import type { TextRange } from '../../base/text-range.js';
import { TokenIndex } from './token-index.js';
import type { Token, Tokenizer } from './tokenizer.js';

type Direction = 'forward' | 'backward';

const indexes = new WeakMap<Tokenizer, TokenIndex>();

/** The index that all users of a tokenizer share. */
export function indexFor(tokenizer: Tokenizer): TokenIndex {
  const index = indexes.get(tokenizer) ?? new TokenIndex(tokenizer);
  indexes.set(tokenizer, index);
  return index;
}

/** Answers questions about the tokens and parentheses of one version of a text. It is cheap to make. */
export class ParenMatcher {
  /** The text that it answers for. */
  readonly doc: Text;
  readonly #index: TokenIndex;

  constructor(doc: Text, tokenizer: Tokenizer) {
    this.doc = doc;
    this.#index = indexFor(tokenizer);
  }

  /** The tokens, but for blanks, that end after a position or start before it, nearest first. */
  tokens(position: number, direction: Direction): Generator<Token> {
    return this.#walk(position, direction, {});
  }

  /** The type of the token that holds the character after a position, or `null` at the end. */
  classifyPosition(position: number): string | null {
    const [next] = this.tokens(position, 'forward');
    if (next && next.from <= position) return next.type;
    if (position === this.doc.length) return null;
    const [last] = this.tokens(position, 'backward');
    return last?.isUnfinished ? last.type : 'white-space';
  }

  /** The nearest token in a direction that is no comment. */
  nextToken(position: number, direction: Direction): Token | null {
    for (const token of this.tokens(position, direction))
      if (token.type !== 'comment') return token;
    return null;
  }

  /** Passes blanks, and comments unless told not to. */
  skipWhitespace(position: number, direction: Direction, { comments = true } = {}): number {
    const [token] = comments
      ? [this.nextToken(position, direction)]
      : this.tokens(position, direction);
    return direction === 'forward'
      ? Math.max(position, token?.from ?? this.doc.length)
      : Math.min(position, token?.to ?? 0);
  }

  /** The end of the next expression, or `null` if there is none, it is broken, or it passes `cutoff`. */
  forwardMatch(position: number, cutoff: number = this.doc.length): number | null {
    let last = this.nextToken(position, 'forward');
    if (last?.closes !== undefined) return null;
    if (last?.opens !== undefined && last.from >= position) {
      const close = this.#findLoose(last.to, 'forward', cutoff);
      last = close?.closes === last.opens ? close : null;
    }
    while (last?.isUnfinished) [last = null] = this.tokens(last.to, 'forward');
    return last && last.to <= cutoff ? last.to : null;
  }

  /** The start of the last expression, or `null` if there is none, it is broken, or it passes `cutoff`. */
  backwardMatch(position: number, cutoff = 0): number | null {
    let first = this.nextToken(position, 'backward');
    if (first?.closes !== undefined) {
      const open = this.#findLoose(first.from, 'backward', cutoff);
      first = open?.opens === first.closes ? open : null;
    } else if (first?.opens !== undefined) return null;
    for (const before of first ? this.tokens(first.from, 'backward') : []) {
      if (!before.isUnfinished) break;
      first = before;
    }
    return first && first.from >= cutoff ? first.from : null;
  }

  /** The parenthesis that opens the expression around a position. */
  findOpenParen(position: number, cutoff = 0): Token | null {
    return this.#findLoose(position, 'backward', cutoff);
  }

  /** Where the first item of the expression around a position starts; with none before, the position. */
  backwardContaining(position: number, cutoff = 0): number | null {
    const open = this.findOpenParen(position, cutoff);
    return open && Math.min(position, this.skipWhitespace(open.to, 'forward'));
  }

  /** Whether a range holds only whole expressions. */
  isBalanced({ from, to }: TextRange = { from: 0, to: this.doc.length }): boolean {
    let position: number | null = from;
    while (position !== null && this.skipWhitespace(position, 'forward') < to) {
      position = this.forwardMatch(position, to);
    }
    const [last] = this.tokens(to, 'backward');
    return position !== null && !last?.isUnfinished;
  }

  /** The first parenthesis that nothing on the way matches, unless a wrong pair comes first. */
  #findLoose(position: number, direction: Direction, cutoff: number): Token | null {
    const [entering, leaving] =
      direction === 'forward' ? (['opens', 'closes'] as const) : (['closes', 'opens'] as const);
    const entered: string[] = [];
    for (const token of this.#walk(position, direction, { cutoff, isLeaping: true })) {
      const [enters, leaves] = [token[entering], token[leaving]];
      if (enters !== undefined) entered.push(enters);
      if (leaves === undefined) continue;
      if (entered.length === 0)
        return token.from >= cutoff || direction === 'forward' ? token : null;
      if (entered.pop() !== leaves) return null;
    }
    return null;
  }

  /** When it `isLeaping`, it sees only the loose parentheses of each block after the first. */
  *#walk(
    position: number,
    direction: Direction,
    options: { cutoff?: number; isLeaping?: boolean },
  ): Generator<Token> {
    const { length } = this.doc;
    if (!Number.isInteger(position) || position < 0 || position > length) {
      throw new RangeError(`${position} is not a position in a text of length ${length}.`);
    }
    const isForward = direction === 'forward';
    const { cutoff = isForward ? length : 0, isLeaping } = options;
    for (
      let at = position;
      isForward ? at <= Math.min(cutoff, length) : at >= Math.max(cutoff, 0);
    ) {
      const block = this.#index.blockAt(this.doc, at);
      if (!block) return;
      const tokens =
        isLeaping && at !== position
          ? this.#index.looseParensOf(block)
          : this.#index.tokensOf(block);
      const passed = countWhile(tokens, ({ from, to }) =>
        isForward ? to <= position : from < position,
      );
      const step = isForward ? 1 : -1;
      for (let index = isForward ? passed : passed - 1; tokens[index]; index += step)
        yield tokens[index] as Token;
      at = isForward ? block.to + 1 : block.from - 1;
    }
  }
}

function countWhile(tokens: readonly Token[], holds: (token: Token) => boolean): number {
  let [low, high] = [0, tokens.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(tokens[middle] as Token)) low = middle + 1;
    else high = middle;
  }
  return low;
}
