import { ensureSyntaxTree } from '@codemirror/language';
import { languages } from '@codemirror/language-data';
import { compose } from 'mortise/core';
import { expect, it } from 'vitest';
import { Moded, Modes, StandardText } from '../../index.js';
import { listLanguageModes } from '../../languages.js';

async function parse(text) {
  const editor = new (compose(StandardText, Moded))({ text });
  editor.app.get(Modes).add(...listLanguageModes());
  await editor.setMode('Markdown');
  return ensureSyntaxTree(editor.state, text.length, Infinity);
}

it.each([
  ['quotations', `${'>'.repeat(5000)} a\n`.repeat(2)],
  ['lists', `${'> 1. '.repeat(3000)}a`],
  ['a run of emphasis', `${'**'.repeat(5000)}a${'**'.repeat(5000)}`],
  ['emphasised words', `${'*a '.repeat(5000)}${'a* '.repeat(5000)}`],
  ['deletions', `${'~~a '.repeat(5000)}${'a~~ '.repeat(5000)}`],
  ['images', `${'!['.repeat(5000)}a${'](b)'.repeat(5000)}`],
])('keeps the tree of %s shallow, and reads on', async (_kind, nested) => {
  const tree = await parse(`${nested}\n\n# After`);
  let [depth, deepest] = [0, 0];
  tree.iterate({ enter: () => void (deepest = Math.max(deepest, ++depth)), leave: () => depth-- });
  expect(deepest).toBeLessThan(350);
  expect(tree.topNode.lastChild.name).toBe('ATXHeading1');
});

it('reads ordinary Markdown as CodeMirror does', async () => {
  const text = '# A\n\n> - *b* **c** [d](e) ![f](g)\n>   1. `h` _i_\n\n```\nj\n```';
  const { language } = await languages.find(({ name }) => name === 'Markdown').load();
  expect(String(await parse(text))).toBe(String(language.parser.parse(text)));
});
