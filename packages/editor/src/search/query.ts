import { messageOf, phrase, UserError } from 'mortise/core';

/** What to look for. */
export interface SearchQuery {
  readonly text: string;
  readonly isCaseSensitive?: boolean;
  readonly isWholeWord?: boolean;
  /** Reads the text as a JavaScript pattern, in which `^` and `$` fit each line. */
  readonly isRegExp?: boolean;
}

/** The pattern for a query. A bad one is a `UserError`. */
export function compileQuery(query: SearchQuery): RegExp {
  const source = query.isRegExp ? query.text : query.text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const compile = (unicode: string, word: string): RegExp => {
    const pattern = new RegExp(source, `gm${query.isCaseSensitive ? '' : 'i'}${unicode}`);
    const edge = `(?:(?<!${word})|(?!${word}))`;
    return query.isWholeWord ? new RegExp(`${edge}(?:${source})${edge}`, pattern.flags) : pattern;
  };
  try {
    return compile('u', '[\\p{L}\\p{M}\\p{N}_]');
  } catch {
    // Unicode patterns forbid needless escapes such as \-, which people write all the time.
  }
  try {
    return compile('', '\\w');
  } catch (cause) {
    throw new UserError(
      phrase`Bad pattern: ${messageOf(cause).replace(/^.*: /, '').toLowerCase()}`,
      {
        cause,
      },
    );
  }
}
