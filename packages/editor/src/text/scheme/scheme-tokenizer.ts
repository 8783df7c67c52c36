import type { Lexeme, Tokenizer } from '../coloring/tokenizer.js';
import { classifierFor, indentKeywords } from './keywords.js';

/** Nothing; `"` in a string; `|` in a symbol's bars; a block comment's depth; or `<` and an end mark. */
type State = '' | '"' | '|' | number | `<${string}`;

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const BLANKS = /\s+/y;
const OPEN = /(?:#(?:\d*|hash(?:eqv?|alw)?|s|v?u8|f[lx]\d*))?[([{]/y;
const PREFIX = /#?(?:['`]|,@?)|#[;&]|#c[is]\b/y;
const STRING_START = /(?:#(?:[rp]x#?)?)?"/y;
const CHARACTER = /#\\(?:\p{L}[\p{L}\d]*|[0-7]{3}|.|$)/uy;
const SYMBOL_PART = /(?:[^\s()[\]{}",'`;|\\]|\\.?)*/y;
const DIRECTIVE = /#lang +\S+|#![ /].*/y;
const CONSTANT =
  /^(?:#[tf]$|#true$|#false$|#[xX][-+\da-fA-F./]+$|(?:#[eibod])*[-+]?(?:\.?\d[\d./e+i-]*|(?:inf|nan)\.0)$)/;
const CORE_FORMS = /^(?:if|and|or|else|set!|quote|quasiquote|provide|import|export|library)$/;

/** Reads Scheme and Racket. Quote marks and `#;` have the type `prefix`. */
export const schemeTokenizer: Tokenizer<State> = {
  start: '',
  next(line, column, state) {
    if (typeof state === 'number') return readComment(line, column, state);
    if (state === '"') return readString(line, column);
    if (state === '|') return readSymbol(line, column, true);
    if (state === '') return readCode(line, column);
    const isEnd = line === state.slice(1);
    return { end: line.length, type: 'string', state: isEnd ? '' : state, isUnfinished: !isEnd };
  },
};

function endOf(pattern: RegExp, line: string, column: number): number {
  pattern.lastIndex = column;
  return pattern.test(line) ? pattern.lastIndex : 0;
}

function readCode(line: string, column: number): Lexeme<State> {
  const first = line.charAt(column);
  let end;
  if ((end = endOf(BLANKS, line, column))) return { end, type: 'white-space' };
  if (')]}'.includes(first)) return { end: column + 1, type: 'parenthesis', closes: first };
  if ((end = endOf(OPEN, line, column)))
    return { end, type: 'parenthesis', opens: CLOSERS[line.charAt(end - 1)] };
  if (first === ';') return { end: line.length, type: 'comment' };
  if ((end = endOf(PREFIX, line, column))) return { end, type: 'prefix' };
  if ((end = endOf(STRING_START, line, column))) return readString(line, end);
  if (first !== '#') return readSymbol(line, column, false);
  if (line.startsWith('#|', column)) return readComment(line, column + 2, 1);
  if (line.startsWith('#<<', column)) {
    return {
      end: line.length,
      type: 'string',
      state: `<${line.slice(column + 3)}`,
      isUnfinished: true,
    };
  }
  if ((end = endOf(CHARACTER, line, column))) return { end, type: 'constant' };
  if ((end = endOf(DIRECTIVE, line, column))) return { end, type: 'keyword' };
  return readSymbol(line, column, false);
}

function readString(line: string, column: number): Lexeme<State> {
  let end = column;
  while (end < line.length && line[end] !== '"') end += line[end] === '\\' ? 2 : 1;
  if (end < line.length) return { end: end + 1, type: 'string', state: '' };
  return { end: line.length, type: 'string', state: '"', isUnfinished: true };
}

function readComment(line: string, column: number, outerDepth: number): Lexeme<State> {
  let depth = outerDepth;
  for (const mark of line.slice(column).matchAll(/#\||\|#/g)) {
    depth += mark[0] === '#|' ? 1 : -1;
    if (depth === 0) return { end: column + mark.index + 2, type: 'comment', state: '' };
  }
  return { end: line.length, type: 'comment', state: depth, isUnfinished: true };
}

function readSymbol(line: string, column: number, startsInBars: boolean): Lexeme<State> {
  let end = column;
  for (let isInBars = startsInBars; ; isInBars = true) {
    if (isInBars) end = line.indexOf('|', end) + 1;
    if (isInBars && end === 0)
      return { end: line.length, type: 'symbol', state: '|', isUnfinished: true };
    end = endOf(SYMBOL_PART, line, end);
    if (line[end] !== '|') break;
    end++;
  }
  return { end, type: startsInBars ? 'symbol' : typeOfWord(line, column, end), state: '' };
}

function typeOfWord(line: string, from: number, to: number): string {
  const word = line.slice(from, to);
  if (word.startsWith('#:')) return 'name';
  if (CONSTANT.test(word)) return 'constant';
  const isHead = Object.hasOwn(CLOSERS, line.charAt(from - 1));
  const isKeyword =
    isHead && (CORE_FORMS.test(word) || classifierFor(indentKeywords.default)(word));
  return isKeyword ? 'keyword' : 'symbol';
}
