import { isRecord } from 'mortise/core';
import { definePreference, type Preference } from 'mortise/prefs';
import { keywordControls } from './keyword-controls.js';

/** The ways in which a form's body is indented. */
export const INDENT_CLASSES = ['begin', 'define', 'lambda', 'for/fold'] as const;

/** A way in which a form's body is indented. */
export type IndentClass = (typeof INDENT_CLASSES)[number];

/** The keywords of each class: by name, and failing that by a regular expression. */
export type IndentKeywords = Readonly<
  Record<IndentClass, { readonly names: readonly string[]; readonly pattern: string | null }>
>;

const words = (text: string): string[] => text.trim().split(/\s+/).sort();

function defaultKeywords(): IndentKeywords {
  const typed = (text: string): string =>
    words(text)
      .map((name) => `${name} ${name}:`)
      .join(' ');
  const splicing = `let let-syntax let-syntaxes let-values letrec letrec-syntax letrec-syntaxes
    letrec-syntaxes+values letrec-values local parameterize syntax-parameterize`;
  return {
    begin: {
      names:
        words(`${typed('case-lambda')} compound-unit cond delay inherit match-lambda match-lambda*
        override pcase-lambda: private public require syntax-parser unit
        with-module-reading-parameterization with-output-to-bytes with-output-to-string`),
      pattern: '^begin',
    },
    define: {
      names: words(`local match-define match-define-values pattern pdefine: ${typed('struct')}`),
      pattern: '^def',
    },
    lambda: {
      names:
        words(`${typed('do lambda λ let let* let-values let*-values let/cc let/ec letrec letrec-values opt-lambda')}
        ${words(splicing)
          .map((name) => `splicing-${name}`)
          .join(' ')}
        big-bang call-with-input-file call-with-input-file* call-with-output-file case cases class
        class* datum-case define-record fluid-let for-all instantiate interface kernel-syntax-case
        lambda/kw let-struct let-syntax letrec-syntax letrec-syntaxes+values make-object match match*
        match-let match-let* match-letrec mixin module module* module+ parameterize parameterize*
        plambda: popt-lambda: quasisyntax/loc rec recur send* shared super-instantiate syntax-case
        syntax-case* syntax-id-rules syntax-parameterize syntax-parse syntax-rules syntax/loc
        type-case unless when with-continuation-mark with-handlers with-input-from-file
        with-input-from-string with-method with-output-to-file with-syntax with-syntax*`),
      pattern: '^(for\\*?(/|$)|with-)',
    },
    'for/fold': { names: words(typed('for/fold for*/fold for/lists for*/lists')), pattern: null },
  };
}

function isKeywordTable(value: unknown): boolean {
  return INDENT_CLASSES.every((name) => {
    const entry = isRecord(value) ? value[name] : null;
    if (!isRecord(entry) || !Array.isArray(entry.names)) return false;
    return entry.names.every((each) => typeof each === 'string') && isPattern(entry.pattern);
  });
}

function isPattern(source: unknown): boolean {
  try {
    return source === null || (typeof source === 'string' && Boolean(new RegExp(source)));
  } catch {
    return false;
  }
}

/** Which keywords indent their bodies in which way. The defaults are Racket's. */
export const indentKeywords: Preference<IndentKeywords> = definePreference({
  name: 'scheme:indent-keywords',
  panel: 'Indentation',
  label: 'Indentation keywords',
  default: /* @__PURE__ */ defaultKeywords(),
  validate: isKeywordTable,
  controls: /* @__PURE__ */ keywordControls(),
});

const classifiers = new WeakMap<IndentKeywords, (word: string) => IndentClass | null>();

/** What tells the class of a word, by a table. */
export function classifierFor(table: IndentKeywords): (word: string) => IndentClass | null {
  const known = classifiers.get(table);
  if (known) return known;
  const byName = new Map(
    INDENT_CLASSES.flatMap((kind) => table[kind].names.map((name) => [name, kind])),
  );
  const patterns = INDENT_CLASSES.flatMap((kind) => {
    const { pattern } = table[kind];
    return pattern ? { kind, pattern: new RegExp(pattern) } : [];
  });
  const classify = (word: string): IndentClass | null =>
    byName.get(word) ?? patterns.find(({ pattern }) => pattern.test(word))?.kind ?? null;
  classifiers.set(table, classify);
  return classify;
}
