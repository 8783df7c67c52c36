import type { Text } from '@codemirror/state';
import type { Token, Tokenizer, TokenizerState } from './tokenizer.js';

/** What is kept of a node of the text's tree, for one state at its start. */
interface Summary {
  readonly end: TokenizerState;
  /** For a leaf: the parentheses that it does not match itself, counted from its start. */
  readonly loose: readonly Token[];
}

/** A few whole lines, with the state at their start. */
export interface Block {
  readonly from: number;
  readonly to: number;
  readonly text: Text;
  readonly state: TokenizerState;
}

/** Tokens are kept only for the blocks last used. They are many, and quickly made again. */
const KEPT_BLOCKS = 64;

/**
 * A tokenizer's results, remembered by the nodes of CodeMirror's text tree. An edit leaves most
 * nodes as they were, so nothing is ever invalidated and only new nodes are read.
 */
export class TokenIndex {
  readonly #tokenizer: Tokenizer;
  readonly #summaries = new WeakMap<Text, Map<TokenizerState, Summary>>();
  readonly #kept = new Map<Text, { state: TokenizerState; from: number; tokens: Token[] }>();

  constructor(tokenizer: Tokenizer) {
    this.#tokenizer = tokenizer;
  }

  /** The block at a position, or `null` if the text before it could not be read by `deadline`. */
  blockAt(doc: Text, position: number, deadline = Infinity): Block | null {
    let [text, from, state] = [doc, 0, this.#tokenizer.start];
    while (text.children) {
      for (text of text.children) {
        if (position <= from + text.length) break;
        const summary = this.#summarize(text, state, deadline);
        if (!summary) return null;
        [from, state] = [from + text.length + 1, summary.end];
      }
    }
    return { from, to: from + text.length, text, state };
  }

  /** A block's tokens, without the blanks. */
  tokensOf({ from, text, state }: Block): readonly Token[] {
    let kept = this.#kept.get(text);
    if (kept?.state !== state || kept.from !== from) {
      kept = { state, from, tokens: this.#read(text, state, from).tokens };
    }
    this.#kept.delete(text);
    this.#kept.set(text, kept);
    const [oldest] = this.#kept.keys();
    if (oldest && this.#kept.size > KEPT_BLOCKS) this.#kept.delete(oldest);
    return kept.tokens;
  }

  /** The parentheses that a block does not match itself. */
  looseParensOf({ from, text, state }: Block): Token[] {
    const loose = this.#summarize(text, state, Infinity)?.loose ?? [];
    return loose.map((token) => ({ ...token, from: token.from + from, to: token.to + from }));
  }

  #summarize(text: Text, state: TokenizerState, deadline: number): Summary | null {
    const known = this.#summaries.get(text) ?? new Map<TokenizerState, Summary>();
    let summary = known.get(state);
    if (summary) return summary;
    if (text.children) {
      summary = { end: state, loose: [] };
      for (const child of text.children) {
        const end: TokenizerState | undefined = this.#summarize(child, summary.end, deadline)?.end;
        if (end === undefined) return null;
        summary = { end, loose: [] };
      }
    } else {
      if (performance.now() > deadline) return null;
      const { tokens, end } = this.#read(text, state, 0);
      summary = { end, loose: looseAmong(tokens) };
    }
    this.#summaries.set(text, known.set(state, summary));
    return summary;
  }

  #read(
    text: Text,
    start: TokenizerState,
    offset: number,
  ): { tokens: Token[]; end: TokenizerState } {
    const tokens: Token[] = [];
    let [state, base] = [start, offset];
    for (const line of text.iterLines()) {
      for (let column = 0; column < line.length;) {
        const lexeme = this.#tokenizer.next(line, column, state);
        const { end, type, opens, closes, isUnfinished } = lexeme;
        if (!(end > column && end <= line.length)) {
          throw new RangeError(
            `At column ${column} of a line of ${line.length}, the tokenizer gave the end ${end}.`,
          );
        }
        if (type !== 'white-space') {
          tokens.push({ from: base + column, to: base + end, type, opens, closes, isUnfinished });
        }
        [column, state] = [end, lexeme.state ?? state];
      }
      base += line.length + 1;
    }
    return { tokens, end: state };
  }
}

function looseAmong(tokens: readonly Token[]): Token[] {
  const loose: Token[] = [];
  for (const token of tokens) {
    if (token.closes !== undefined && loose.at(-1)?.opens === token.closes) loose.pop();
    else if ((token.opens ?? token.closes) !== undefined) loose.push(token);
  }
  return loose;
}
