import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { ESLint } from 'eslint';
import { describe, expect, it } from 'vitest';
import { root } from '../lib/process.js';
import { stacks } from './folders.js';

// The project's own configuration, so this also fails if the rule is off or cannot resolve a path.
const eslint = new ESLint({
  cwd: root,
  overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
  ruleFilter: ({ ruleId }) =>
    ['import-x/no-restricted-paths', 'no-restricted-syntax'].includes(ruleId),
});

async function problems(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/${file}.ts` });
  return messages.map(({ message }) => message).join('\n');
}

describe('the linter', () => {
  const text = "'../../text/model/text-editor.js'";

  it.each([
    `import { TextEditor } from ${text};`,
    `import type { TextEditor } from ${text};`,
    `export { TextEditor } from ${text};`,
    `await import(${text});`,
  ])('refuses from below: %s', async (code) => {
    expect(await problems('editor/src/documents/files/new', code)).toMatch('point down the stack');
    expect(await problems('editor/src/boxes/model/new', code)).toBe('');
  });

  it.each([
    ['core/src/application/new', '../commands/commands.js', 'point down'],
    ['editor/src/base/new', '../index.js', 'point down'],
    ['editor/src/text/display/new', '../styles/styled.js', 'point down'],
    ['frame/src/base/new', '../shell/on-demand.js', 'point down'],
    ['test-harness/src/dom/new', '../targets/find.js', 'point down'],
    ['editor/src/pasteboard/model/new', '../../text/model/text-editor.js', 'point down'],
    ['editor/src/text/model/commands/new', '../../../base/view/theme.js', 'A model never'],
    ['editor/src/pasteboard/model/new', '../../snips/view/snip-view.js', 'A model never'],
    ['editor/src/base/new', './view/theme.js', 'A model never'],
  ])('keeps %s from importing %s', async (file, path, reason) => {
    expect(await problems(file, `import '${path}';`)).toMatch(reason);
  });

  it('lets a feature give a model a view', async () => {
    expect(await problems('editor/src/text/display/new', "import '../view/range-layer.js';")).toBe(
      '',
    );
  });

  it('refuses an import type that it could not follow', async () => {
    const code = `export type Text = import(${text}).TextEditor;`;
    expect(await problems('editor/src/documents/files/new', code)).toMatch('Use `import type`');
  });
});

describe.each(stacks)('the stack of $parent', ({ parent, folders }) => {
  it('names every folder', () => {
    const found = readdirSync(join(root, parent), { recursive: true })
      .filter((path) => path.includes(sep) && /\.[jt]s$/.test(path))
      .map((path) => path.split(sep)[0])
      .filter((name) => name !== 'testing');
    expect(new Set(found)).toEqual(new Set(folders));
  });

  it('stands in the manual, in its order', () => {
    const manual = readFileSync(join(root, 'docs/start/architecture.md'), 'utf8');
    // A stack runs along one line, or down the first column of a table.
    const names = folders.map((name) => `\`${name}/\``);
    expect(manual).toMatch(new RegExp(`${names.join('.*')}|${names.join('.*\\n\\| ')}`));
  });
});
