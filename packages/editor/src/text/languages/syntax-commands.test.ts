import { ensureSyntaxTree, indentService, syntaxTree } from '@codemirror/language';
import { afterEach, expect, it, vi } from 'vitest';
import { compose } from 'mortise/core';
import { Moded, Modes, StandardText } from 'mortise/editor';
import { installLanguage, listLanguageModes } from 'mortise/editor/languages';
import { after, marked, shown, testApp } from '../../testing/set-up.js';

afterEach(() => vi.restoreAllMocks());

/** A text whose first parse was cut short, as on a busy machine. After that the clock stands. */
async function barelyParsed(mode, text) {
  const { app } = testApp();
  app.get(Modes).add(...listLanguageModes());
  const editor = marked(compose(StandardText, Moded), text, app);
  let now = Date.now();
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 25));
  await editor.setMode(mode);
  expect(syntaxTree(editor.state).length).toBeLessThan(editor.getSelection().to);
  clock.mockImplementation(() => now);
  return editor;
}

const statements = (length) => 'a();\n'.repeat(length / 5);

it.each([100, 50_000])('indents a new line after %i characters', async (length) => {
  const editor = await barelyParsed('JavaScript', `${statements(length)}if (a) {‸\n}`);
  const before = shown(editor);
  expect(after(editor, 'insert-return').slice(length)).toBe('if (a) {\n  ‸\n}');
  expect(after(editor, 'undo')).toBe(before);
});

it('opens a pair that has only blanks between', async () => {
  const editor = await barelyParsed('JavaScript', `${statements(100)}if (a) {‸ }`);
  expect(after(editor, 'insert-return').slice(100)).toBe('if (a) {\n  ‸\n}');
});

it('keeps the indentation rather than make Enter wait for a long parse', async () => {
  const editor = await barelyParsed('JavaScript', `${statements(500_000)}  if (a) {‸\n}`);
  expect(after(editor, 'insert-return').slice(500_000)).toBe('  if (a) {\n  ‸\n}');
  expect(syntaxTree(editor.state).length).toBeLessThan(100_000);
});

it.each(['JavaScript', 'C#'])('reindents far past what is parsed in %s', async (mode) => {
  const editor = await barelyParsed(mode, `${statements(120_000)}‸if (a) {\nb();\n}‸`);
  editor.runCommand('tabify');
  expect(editor.getText().slice(120_000)).toBe('if (a) {\n  b();\n}');
});

it('comments in the language that is at the caret', async () => {
  const editor = await barelyParsed('HTML', `${'<p>a</p>\n'.repeat(20)}<script>\na();‸\n</script>`);
  expect(after(editor, 'toggle-comment')).toContain('\n// a();‸\n');
});

it.each(['parse', 'indent'])('changes nothing if Reindent takes too long to %s', async (step) => {
  const text = `‸${statements(5000)}if (a) {\nb();\n}‸`;
  const editor = await barelyParsed('JavaScript', text);
  if (step === 'indent') ensureSyntaxTree(editor.state, editor.length);
  let now = Date.now();
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 1000));
  expect(() => editor.runCommand('tabify')).toThrow('took too long');
  expect(shown(editor)).toBe(text);
  expect(syntaxTree(editor.state).length === editor.length).toBe(step === 'indent');

  editor.setSelection(editor.length - 2);
  clock.mockImplementation(() => now);
  expect(after(editor, 'tabify').slice(5000)).toBe('if (a) {\n  b();‸\n}');
});

it('reindents by an indent service, where there is no parser', () => {
  const editor = marked(StandardText, '‸a');
  installLanguage(
    editor,
    indentService.of(() => 4),
  );
  expect(after(editor, 'tabify')).toBe('    ‸a');
});
