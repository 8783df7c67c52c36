import { Lexer, type Token, type TokensList } from 'marked';

/** More than anyone writes, and far less than fills the stack. */
const DEEPEST = 16;
/** How often a text may be read over. A quotation that unwinds line by line doubles that at each level. */
const MOST_READINGS = 64;

/** Marked's lexer recurses once for each level of nesting. This one leaves deep levels as text. */
export class ShallowLexer extends Lexer {
  #depth = 0;
  #charactersLeft = 0;

  override lex(source: string): TokensList {
    this.#charactersLeft = source.length * MOST_READINGS;
    return super.lex(source);
  }

  override blockTokens(source: string, tokens?: Token[], isClipped?: boolean): TokensList {
    const into = tokens ?? [];
    return this.#descend(source, into, () =>
      super.blockTokens(source, into, isClipped),
    ) as TokensList;
  }

  override inlineTokens(source: string, tokens: Token[] = []): Token[] {
    return this.#descend(source, tokens, () => super.inlineTokens(source, tokens));
  }

  #descend(source: string, tokens: Token[], read: () => Token[]): Token[] {
    this.#charactersLeft -= source.length;
    if (this.#depth === DEEPEST || (this.#depth > 0 && this.#charactersLeft < 0)) {
      tokens.push({ type: 'text', raw: source, text: source });
      return tokens;
    }
    this.#depth++;
    const found = read();
    this.#depth--;
    return found;
  }
}
