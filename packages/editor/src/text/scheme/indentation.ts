import { countColumn, type ChangeSpec, type Line } from '@codemirror/state';
import type { ParenMatcher } from '../coloring/paren-matcher.js';
import type { Token } from '../coloring/tokenizer.js';
import type { IndentClass } from './keywords.js';
import { backwardSexp, forwardSexp } from './sexps.js';

/** What indentation depends on. */
export interface IndentContext {
  readonly parens: ParenMatcher;
  readonly tabSize: number;
  classify(word: string): IndentClass | null;
}

/** How far the first argument lies from the keyword when it starts a line. */
const FIRST_ARGUMENT = { begin: 1, define: 1, lambda: 3, 'for/fold': 0 };

/** The changes that indent some lines. Among several, blank ones are left alone. */
export function indentLines(context: IndentContext, first: number, last: number): ChangeSpec[] {
  const { parens, tabSize } = context;
  const { doc } = parens;
  // Each line's column depends on those above it as they will be, not as they are.
  const planned = new Map<number, number>();
  const columnOf = (position: number): number => {
    const { number, from, text } = doc.lineAt(position);
    const before = text.slice(0, position - from);
    const indent = planned.get(number);
    return countColumn(
      indent === undefined ? before : ' '.repeat(indent) + before.replace(/^[ \t]+/, ''),
      tabSize,
    );
  };
  const changes: ChangeSpec[] = [];
  for (const { line, open } of linesWithOpeners(parens, first, last)) {
    const old = /^[ \t]*/.exec(line.text)?.[0] ?? '';
    const [above] = parens.tokens(line.from, 'backward');
    if (above?.isUnfinished || (first < last && old === line.text)) continue;
    const indent = open ? indentWithin(open, line, { ...context, columnOf }) : 0;
    planned.set(line.number, indent);
    const insert = ' '.repeat(indent);
    if (insert !== old) changes.push({ from: line.from, to: line.from + old.length, insert });
  }
  return changes;
}

/** Each line with the parenthesis that it starts within, found in one pass. */
function* linesWithOpeners(
  parens: ParenMatcher,
  first: number,
  last: number,
): Generator<{ line: Line; open: Token | null }> {
  const entered: Token[] = [];
  let outer = parens.findOpenParen(parens.doc.line(first).from);
  for (let number = first; number <= last; number++) {
    const line = parens.doc.line(number);
    yield { line, open: entered.at(-1) ?? outer };
    for (const token of number < last ? parens.tokens(line.from, 'forward') : []) {
      if (token.from > line.to) break;
      if (token.opens !== undefined) entered.push(token);
      else if (token.closes !== undefined && !entered.pop())
        outer &&= parens.findOpenParen(outer.from);
    }
  }
}

function indentWithin(
  open: Token,
  line: Line,
  context: IndentContext & { columnOf(position: number): number },
): number {
  const { parens } = context;
  const lineOf = (position: number): number => parens.doc.lineAt(position).number;
  const previous = backwardSexp(parens, line.from);
  if (previous === null) return context.columnOf(open.to);

  const head = parens.skipWhitespace(open.to, 'forward');
  const headEnd = forwardSexp(parens, head) ?? head;
  const word = parens.doc.sliceString(head, Math.min(headEnd, head + 200));
  const kind = context.classify(word);
  const headColumn = context.columnOf(head);
  if (previous === head) return headColumn + (kind ? FIRST_ARGUMENT[kind] : 0);
  if (kind === 'for/fold' && backwardSexp(parens, previous) === head)
    return context.columnOf(previous);
  if (kind && kind !== 'begin') return headColumn + 1;
  if (lineOf(previous) === lineOf(head)) {
    const second = parens.skipWhitespace(headEnd, 'forward', { comments: false });
    const isEllipsis =
      parens.doc.sliceString(second, forwardSexp(parens, second) ?? second) === '...';
    return word.startsWith('#:') || (isEllipsis && second === previous)
      ? headColumn
      : context.columnOf(second);
  }
  let leader = previous;
  for (
    let at = parens.backwardMatch(leader);
    at !== null && lineOf(at) === lineOf(previous);
    at = parens.backwardMatch(at)
  ) {
    leader = at;
  }
  return context.columnOf(leader);
}
