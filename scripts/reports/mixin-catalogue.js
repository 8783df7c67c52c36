import { format } from 'prettier';
import ts from 'typescript';
import { readExports } from '../lib/entries.js';

const INTRODUCTION = `# Catalogue of mixins

A mixin comes after what it requires, and after what that requires in turn. It adds members for you to use, and hooks for
you to override; those that start with \`can\` are [vetoes](../start/mixins.md#vetoes). \`npm run reports\` writes this page from the code.
`;

/** @param {string[]} names */
const list = (names) => names.map((name) => `\`${name}\``).join(', ');

/** The manual's page that lists every public mixin. */
export async function reportMixins() {
  const { checker, exports } = readExports();
  const values = await Promise.all(
    exports.map(async ({ entry, name }) => (await import(entry.name))[name]),
  );
  /** @param {unknown} value */
  const nameOf = (value) => exports[values.indexOf(value)]?.name ?? 'unknown';
  /** @param {ts.Node | undefined} node */
  const commentOn = (node) =>
    (node ? ts.getJSDocCommentsAndTags(node) : [])
      .map(({ comment }) => ts.getTextOfJSDocComment(comment))
      .join(' ')
      .replaceAll('\n', ' ');

  const rows = exports.flatMap(({ entry, name, symbol }, index) => {
    const mixin = values[index];
    if (typeof mixin !== 'function' || !('requires' in mixin)) return [];
    const members =
      symbol.flags & ts.SymbolFlags.Interface
        ? checker.getDeclaredTypeOfSymbol(symbol).getProperties()
        : [];
    const hooks = members.filter(({ declarations }) =>
      /^(Veto h|H)ook/.test(commentOn(declarations?.[0])),
    );
    const purpose = commentOn(symbol.valueDeclaration).replace(`\`${mixin.id}\`: `, '');
    const cells = [
      `\`${name}\`<br>\`${mixin.id}\``,
      purpose.charAt(0).toUpperCase() + purpose.slice(1),
      list(mixin.requires.map(nameOf)),
      list(members.filter((member) => !hooks.includes(member)).map((member) => member.name)),
      list(hooks.map((hook) => hook.name)),
    ];
    return { entry: entry.name, line: `| ${cells.join(' | ')} |` };
  });
  const sections = [...new Set(rows.map(({ entry }) => entry))].map((entry) => {
    const lines = rows.filter((row) => row.entry === entry).map(({ line }) => line);
    return `## ${entry}\n\n<!-- prettier-ignore -->\n| Mixin and id | Purpose | Requires | Adds | Hooks |\n| --- | --- | --- | --- | --- |\n${lines.sort().join('\n')}\n`;
  });
  return format([INTRODUCTION, ...sections].join('\n'), { parser: 'markdown' });
}
