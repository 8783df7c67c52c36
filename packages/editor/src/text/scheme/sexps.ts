import type { ParenMatcher } from '../coloring/paren-matcher.js';

/** The end of the next S-expression. Quote marks belong to what follows them. */
export function forwardSexp(parens: ParenMatcher, position: number): number | null {
  let start = position;
  for (;;) {
    const token = parens.nextToken(start, 'forward');
    if (token?.type !== 'prefix') return parens.forwardMatch(start);
    start = token.to;
  }
}

/** The start of the last S-expression, with its quote marks. */
export function backwardSexp(parens: ParenMatcher, position: number): number | null {
  let start = parens.backwardMatch(position);
  while (start !== null) {
    const token = parens.nextToken(start, 'backward');
    if (token?.type !== 'prefix') break;
    start = token.from;
  }
  return start;
}

/** The position of the parenthesis that opens the S-expression around a position. */
export function upSexp(parens: ParenMatcher, position: number): number | null {
  return parens.findOpenParen(position)?.from ?? null;
}

/** The start of the first item in the next list. */
export function downSexp(parens: ParenMatcher, position: number): number | null {
  for (let end = forwardSexp(parens, position); end !== null; end = forwardSexp(parens, end)) {
    const isList = parens.nextToken(end, 'backward')?.closes !== undefined;
    if (isList) return parens.backwardContaining(end - 1);
  }
  return null;
}
