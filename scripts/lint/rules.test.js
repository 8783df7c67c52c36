import { ESLint } from 'eslint';
import { describe, expect, it } from 'vitest';
import { root } from '../lib/process.js';

// The project's own configuration, so this also fails if the rules are switched off.
const eslint = new ESLint({
  cwd: root,
  // On CI the parser would otherwise expect to see each file once.
  overrideConfig: {
    languageOptions: { parserOptions: { disallowAutomaticSingleRunInference: true } },
  },
  ruleFilter: ({ ruleId }) => ruleId.startsWith('browsers/'),
});

/** What the rules say of some code in a package. */
async function lint(code) {
  const [{ messages }] = await eslint.lintText(code, {
    filePath: 'packages/core/src/application/json.ts',
  });
  return messages;
}

const problems = async (code) => (await lint(code)).map(({ message }) => message.split(/\. /)[0]);

describe('scripts', () => {
  it.each([
    ['const board = navigator.clipboard; board.read();', 'api.Clipboard.read', 'Firefox 125'],
    ['const { write } = navigator.clipboard;', 'api.Clipboard.write', 'Firefox 125'],
    ['ClipboardItem.name;', 'api.ClipboardItem', 'Firefox 125'],
    ['requestIdleCallback(() => {});', 'api.Window.requestIdleCallback', 'Safari 17.5'],
    ['globalThis.requestIdleCallback(() => {});', 'api.Window.requestIdleCallback', 'Safari 17.5'],
    ['URL.parse("");', 'api.URL.parse_static', 'Chrome 123, Firefox 125, Safari 17.5'],
    ['class A extends HTMLElement { a = this.currentCSSZoom }', 'api.Element.currentCSSZoom', ''],
    ['document.body.moveBefore(document.body, null);', 'api.Element.moveBefore', ''],
    ['document.body.addEventListener("scrollend", () => {});', 'api.Element.scrollend_event', ''],
    ['html`<p @scrollend=${stop}></p>`;', 'api.Element.scrollend_event', 'Safari 17.5'],
    ['document.body.focus({ focusVisible: true });', 'options_focusVisible_parameter', ''],
  ])('refuses %s', async (code, feature, browsers) => {
    expect(await problems(code)).toEqual([
      expect.stringContaining(`${feature} is missing from ${browsers}`),
    ]);
  });

  it.each([
    'navigator.clipboard.writeText("");',
    'const file = { read() {} }; file.read();',
    'let item: ClipboardItem;',
    'if ("read" in navigator.clipboard) navigator.clipboard.read();',
    'if (typeof requestIdleCallback === "function") requestIdleCallback(() => {});',
    'const page: Partial<Document> = document; page.caretPositionFromPoint?.(0, 0);',
  ])('accepts %s', async (code) => {
    expect(await problems(code)).toEqual([]);
  });
});

describe('styles', () => {
  it.each([
    ['css`a { user-select: none; }`', 'css.properties.user-select'],
    ['/* css */ `a { print-color-adjust: exact; }`', 'css.properties.print-color-adjust'],
    ['css`a { top: 0; b:hover { field-sizing: content; } }`', 'css.properties.field-sizing'],
    ['css`a { text-wrap: pretty; }`', 'css.properties.text-wrap.pretty'],
    ['css`a { color: contrast-color(red); }`', 'css.types.color.contrast-color'],
    ['css`a { width: 2rcap; }`', 'css.types.length.rcap'],
    ['css`a:open { top: 0; }`', 'css.selectors.open'],
    ['css`@scope (a) { b { top: 0; } }`', 'css.at-rules.scope'],
    ['EditorView.theme({ "&": { userSelect: "none" } })', 'css.properties.user-select'],
    ['EditorView.theme({ "a:open": {} })', 'css.selectors.open'],
    ['styleMap({ fieldSizing: "content" })', 'css.properties.field-sizing'],
    ['Object.assign(a.style, { userSelect: "none" })', 'css.properties.user-select'],
    ['a.style.textWrap = "pretty"', 'css.properties.text-wrap.pretty'],
  ])('refuses %s', async (code, feature) => {
    expect(await problems(code)).toEqual([expect.stringContaining(`${feature} is missing from`)]);
  });

  it.each([
    'css`a { -webkit-user-select: none; user-select: none; }`',
    'css`a { text-wrap: wrap; text-wrap: pretty; }`',
    'css`@supports (field-sizing: content) { a { field-sizing: content; } }`',
    'css`${shared} a { color: light-dark(${light}, #000); }`',
    'EditorView.theme({ a: { WebkitUserSelect: "none", userSelect: "none" } })',
  ])('accepts %s', async (code) => {
    expect(await problems(code)).toEqual([]);
  });

  it('points at the line, past expressions', async () => {
    const code = 'css`\n${[\n]} a {\n  top: ${top}px;\n  user-select: none;\n}`';
    expect(await lint(code)).toMatchObject([{ line: 5, column: 3 }]);
  });

  it('does not pass what it cannot read', async () => {
    expect(await problems('css`a { top 0 }`')).toEqual([expect.stringContaining('cannot be read')]);
  });
});
