import { Language, LanguageSupport } from '@codemirror/language';

const DEEPEST_BLOCK = 64;
/** Each level of emphasis or link takes a mark, so this bounds their depth in one paragraph. */
const MOST_MARKS = 256;
const MARKS = '*_~^[!';
const OPEN_BRACKET = 91;

/** The part of `@lezer/markdown`'s parser that is used here. */
interface MarkdownParser {
  configure(extension: object): Language['parser'];
}

interface InlineContext {
  char(position: number): number;
}

/**
 * Markdown whose very deep parts stay uncoloured. Its parser, unlike CodeMirror's others, has no
 * limit, and the highlighter recurses once for each level.
 */
export function limitNesting({ language, support }: LanguageSupport): LanguageSupport {
  const marksSeen = new WeakMap<object, number>();
  const skipDeepLine = (context: { depth: number; nextLine(): boolean }): boolean => {
    if (context.depth < DEEPEST_BLOCK) return false;
    context.nextLine();
    return true;
  };
  const skipLateMark = (context: InlineContext, next: number, position: number): number => {
    if (!MARKS.includes(String.fromCharCode(next))) return -1;
    let end = position + 1;
    while (next !== OPEN_BRACKET && context.char(end) === next) end++;
    const seen = (marksSeen.get(context) ?? 0) + end - position;
    marksSeen.set(context, seen);
    return seen > MOST_MARKS ? end : -1;
  };
  const parser = (language.parser as unknown as MarkdownParser).configure({
    parseBlock: [{ name: 'TooDeep', before: 'Blockquote', parse: skipDeepLine }],
    parseInline: [{ name: 'TooDeep', before: 'Emphasis', parse: skipLateMark }],
  });
  return new LanguageSupport(new Language(language.data, parser, [], language.name), support);
}
