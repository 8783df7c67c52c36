import { expect, it } from 'vitest';
import { indentKeywords, SchemeText } from 'mortise/editor/scheme';
import keywords from './fixtures/scheme-indent-keywords.json' with { type: 'json' };
import indents from './fixtures/scheme-indent.json' with { type: 'json' };
import sexps from './fixtures/scheme-sexp.json' with { type: 'json' };

it("has Racket's keywords", () => {
  expect(indentKeywords.default).toEqual(keywords);
});

it('indents as Racket does, all at once and line by line', () => {
  for (const { text, indented } of indents) {
    const [whole, single] = [new SchemeText({ text }), new SchemeText({ text })];
    whole.tabifyAll();
    for (let number = 1; number <= single.state.doc.lines; number++)
      single.tabify(single.state.doc.line(number));
    expect([whole.getText(), single.getText()]).toEqual([indented, indented]);
  }
});

it.each([
  ['forward', 'getForwardSexp'],
  ['backward', 'getBackwardSexp'],
  ['up', 'findUpSexp'],
  ['down', 'findDownSexp'],
])('goes %s as Racket does', (direction, method) => {
  for (const each of sexps) {
    const editor = new SchemeText({ text: each.text });
    expect(
      each[direction].map((_, position) => editor[method](position)),
      each.text,
    ).toEqual(each[direction]);
  }
});
