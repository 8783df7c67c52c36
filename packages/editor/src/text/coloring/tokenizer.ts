/** What a tokenizer remembers between tokens. States are compared with `===`. */
export type TokenizerState = string | number;

/** What a tokenizer found at a column. */
export interface Lexeme<State extends TokenizerState = TokenizerState> {
  /** The column after it, which must be past the one asked for. */
  readonly end: number;
  /** Decides its colour. Matching passes over `white-space` and `comment`. */
  readonly type: string;
  /** The state after it, if that is another. */
  readonly state?: State;
  /** For an opening parenthesis: the text that closes it. */
  readonly opens?: string;
  /** For a closing parenthesis: its text. */
  readonly closes?: string;
  /** Whether it goes on in the next line, as a long string does. */
  readonly isUnfinished?: boolean;
}

/** Splits lines into tokens. Its answers must depend on its arguments alone. */
export interface Tokenizer<State extends TokenizerState = TokenizerState> {
  /** The state at the start of a text. */
  readonly start: State;
  next(line: string, column: number, state: State): Lexeme<State>;
}

/** A token, with its place in the text. */
export interface Token extends Omit<Lexeme, 'end' | 'state'> {
  readonly from: number;
  readonly to: number;
}
