import { readFileSync } from 'node:fs';
import { tokenize, tokenTypes } from 'css-tree';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { compactCss, compactTemplates } from './compact-templates.js';
import { listSources } from './sources.js';

function compile(code) {
  return ts
    .transpileModule(code, {
      compilerOptions: { target: ts.ScriptTarget.ES2022, alwaysStrict: false },
      transformers: { before: [compactTemplates] },
    })
    .outputText.replace('"use strict";', '')
    .trim();
}

it.each([
  ['a ,\n b {\n  color: red; /* Why. */\n}\n', 'a,b{color:red}'],
  ['a :hover, a [b] .c { }', 'a :hover,a [b] .c{}'],
  ['a { width: calc( 1px + (2px - 1%) ) }', 'a{width:calc(1px + (2px - 1%))}'],
  ['@media (a: b) and (c) { }', '@media (a:b) and (c){}'],
  [`a { content: ' /* ; } */ "0" ' }`, `a{content:' /* ; } */ "0" '}`],
  ["a { /* It's so. */ b: 'c, d' }", "a{b:'c, d'}"],
])('shortens the style sheet %j', (text, compact) => {
  expect(compactCss(text)).toBe(compact);
});

it('keeps the values and the escapes of a template', () => {
  expect(compile("css`\n  a {\n    b: ${1} ${2};\n    c: '\\\\2022';\n  }\n`")).toBe(
    "css `a{b:${1} ${2};c:'\\\\2022'}`;",
  );
});

it('keeps one space wherever markup shows one, in nested templates too', () => {
  expect(compile('html`<p\n  a=${1}\n>\n  b  ${html`<i\n  >c</i\n  >`}\n</p>`')).toBe(
    'html `<p a=${1}> b  ${html `<i>c</i>`} </p>`;',
  );
});

it.each(['translate `a\n  b`;', 'html `<pre>a\n  b</pre>`;', 'css `a { /* ${1} */ }`;'])(
  'leaves %j alone',
  (code) => {
    expect(compile(code)).toBe(code);
  },
);

it('takes only spaces, comments and last semicolons from the styles of the packages', () => {
  const tokensOf = (text) => {
    const tokens = [];
    tokenize(text, (type, from, to) => {
      if (type !== tokenTypes.WhiteSpace && type !== tokenTypes.Comment)
        tokens.push(text.slice(from, to));
    });
    return tokens.filter((token, index) => token !== ';' || tokens[index + 1] !== '}');
  };
  const sheets = listSources().flatMap(
    (file) => readFileSync(file, 'utf8').match(/(?<= css`)[^`]*/g) ?? [],
  );
  expect(sheets.length).toBeGreaterThan(30);
  for (const sheet of sheets) expect(tokensOf(compactCss(sheet))).toEqual(tokensOf(sheet));
});
