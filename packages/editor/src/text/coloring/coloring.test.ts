import { Text } from '@codemirror/state';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compose } from 'mortise/core';
import { Coloring, createTokenizer, Highlighting, ParenMatcher, TextEditor } from 'mortise/editor';
import { marked, shown } from '../../testing/set-up.js';

const tokenizer = createTokenizer({
  pairs: [
    ['(', ')'],
    ['[', ']'],
    ['<!', '!>'],
    ['$', '$'],
  ],
  quotes: [
    ['"', '"'],
    ['/*', '*/'],
  ],
  comments: ['//'],
});
const matcher = (text) => new ParenMatcher(Text.of(text.split('\n')), tokenizer);
const Colored = compose(TextEditor, Highlighting, Coloring);

it.each([
  ['(a [b] c)', true],
  ['(a // )\n)', true],
  ['(")" /* ]\n\n */ \\))', true],
  ['<!a $b$!>', true],
  ['"a\n\nb"', true],
  ['(a [b) c]', false],
  ['("a)', false],
  ['((a)', false],
])('matches %j both ways: %j', (text, isWhole) => {
  const parens = matcher(text);
  expect(parens.isBalanced()).toBe(isWhole);
  expect(parens.forwardMatch(0)).toBe(isWhole ? text.length : null);
  expect(parens.backwardMatch(text.length) === 0).toBe(isWhole);
});

it('heeds a cutoff, classifies, and finds what contains a position', () => {
  const parens = matcher('( a "b\n\n" // c');
  expect([parens.forwardMatch(3, 8), parens.backwardMatch(9, 5)]).toEqual([null, null]);
  expect([0, 1, 2, 7, 11, 14].map((at) => parens.classifyPosition(at))).toEqual([
    'parenthesis',
    'white-space',
    'symbol',
    'string',
    'comment',
    null,
  ]);
  expect([parens.backwardContaining(9), parens.backwardContaining(0)]).toEqual([2, null]);
});

it('agrees with a plain stack over many blocks, after any edits', () => {
  const piece = fc.constantFrom(
    '(',
    ')',
    '[',
    ']',
    '(a)\n'.repeat(50),
    '\n'.repeat(40),
    '(\n[\n',
    ']\n)',
  );
  const check = (edits) => {
    let doc = Text.empty;
    for (const [at, insert] of edits) {
      doc = doc.replace(at % (doc.length + 1), at % (doc.length + 1), Text.of(insert.split('\n')));
      const text = doc.toString();
      const start = text.search(/[([]/);
      const open = [];
      let expected = null;
      for (let index = start; start >= 0 && index < text.length && expected === null; index++) {
        if ('(['.includes(text[index])) open.push(text[index] === '(' ? ')' : ']');
        else if (!')]'.includes(text[index])) continue;
        else if (open.pop() !== text[index]) break;
        else if (open.length === 0) expected = index + 1;
      }
      const parens = new ParenMatcher(doc, tokenizer);
      if (start >= 0) expect(parens.forwardMatch(start)).toBe(expected);
      if (expected) expect(parens.backwardMatch(expected)).toBe(start);
    }
  };
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(), piece), { minLength: 10, maxLength: 25 }), check),
    { seed: 2 },
  );
});

it('reads only the lines near an edit again', () => {
  let calls = 0;
  const counting = { start: 0, next: (...args) => (calls++, tokenizer.next(...args)) };
  const editor = new Colored({ text: `(${'(a b)\n'.repeat(20_000)})` });
  editor.startColorer(counting);
  editor.parens.forwardMatch(0);
  calls = 0;
  editor.insert('x', 60_002);
  expect(editor.parens.forwardMatch(0)).toBe(editor.length);
  expect(calls).toBeLessThan(1000);
});

it.each([
  ['[a‸', {}, '[a]‸', 1],
  ['[a‸', { fixUp: false }, '[a)‸', 0],
  ['["a‸', {}, '["a)‸', 0],
  ['[\\‸', {}, '[\\)‸', 0],
  ['<!a ‸b', { position: 3, flash: false }, '<!a!> ‸b', 0],
])('closes %j with %j', (text, options, expected, flashes) => {
  const editor = marked(Colored, text);
  editor.startColorer(tokenizer);
  editor.insertCloseParen(')', options);
  expect([shown(editor), editor.getHighlights().length]).toEqual([expected, flashes]);
  editor.setSelection(0);
  expect(editor.getHighlights()).toEqual([]);
});

it('names a tokenizer that is missing or makes no progress', () => {
  const editor = new Colored({ text: 'a' });
  expect(() => editor.classifyPosition(0)).toThrow('Call startColorer');
  editor.startColorer({ start: 0, next: () => ({ end: 0, type: 'x' }) });
  expect(() => editor.classifyPosition(0)).toThrow('gave the end 0');
});
