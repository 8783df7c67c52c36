import { expect, it } from 'vitest';
import { SchemeText } from 'mortise/editor/scheme';
import { after, marked, testApp } from '../../testing/set-up.js';

it.each([
  ['select-forward-sexp', "‸ '(a b) c", "‸ '(a b)‸ c"],
  ['select-up-sexp', '(a (b‸))', '(a ‸(b‸))'],
  ['down-sexp', '‸a (b)', 'a (‸b)'],
  ['forward-sexp', '‸(a]', '‸(a]'],
  ['forward-sexp', '‸#<<E\n)\nE\nx', '#<<E\n)\nE‸\nx'],
  ['backward-sexp', 'a |b\n(|c #| #| ( |# |#‸', 'a ‸|b\n(|c #| #| ( |# |#'],
  ['transpose-sexp', '(f (a)‸ "b")', '(f "b" (a)‸)'],
  ['remove-sexp', '(a‸ (b c) d)', '(a‸ d)'],
  ['remove-parens-forward', '‸ [a (b)]', '‸ a (b)'],
  ['toggle-comment', '‸a\n b\n‸c', ';‸a\n; b\n‸c'],
  ['toggle-comment', ' ;;a‸', ' ;a‸'],
  ['insert-return', '(define x  ‸ 1)', '(define x\n  ‸1)'],
  ['insert-return', '("a ‸b")', '("a \n‸b")'],
  ['tabify', '(a b\n‸   c)', '(a b\n   ‸c)'],
  [
    'tabify-all',
    '‸(for/fold ([a 1])\n([b c])\n\nd)',
    '‸(for/fold ([a 1])\n          ([b c])\n\n  d)',
  ],
  ['tabify-all', '‸(#:a 1\nb)\n(x ...\ny)', '‸(#:a 1\n b)\n(x ...\n y)'],
  ['balance-parens )', '(let ([a #\\(‸', '(let ([a #\\(]‸'],
  ['select-click-word 2', '(a->b? c)‸', '(‸a->b?‸ c)'],
])('%s turns %j into %j', (command, before, expected) => {
  expect(after(marked(SchemeText, before), command)).toBe(expected);
});

it('flashes the quote that a typed one closes', () => {
  const editor = marked(SchemeText, 'a ‸');
  expect([after(editor, 'balance-quotes'), editor.getHighlights()]).toEqual(['a "‸', []]);
  editor.runCommand('balance-quotes');
  expect(editor.getHighlights()).toMatchObject([{ from: 2, to: 3 }]);
});

it('indents by the keywords that the user enters', async () => {
  const { app, questions } = testApp({ 0: '', 1: '', 2: '/^my-/ other', 3: '' });
  const editor = marked(SchemeText, '‸(my-let a\nb)', app);
  await editor.runCommand('edit-indent-keywords');
  expect(after(editor, 'tabify-all')).toBe('‸(my-let a\n  b)');
  expect(questions[0].fields[0].findProblem('/(/')).toContain('Invalid regular expression');
});

it('can leave a new line unindented', () => {
  class Flat extends SchemeText {
    shouldTabifyOnReturn() {
      return false;
    }
  }
  expect(after(marked(Flat, '(a‸'), 'insert-return')).toBe('(a\n‸');
});
