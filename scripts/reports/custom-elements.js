import { readFileSync } from 'node:fs';
// @ts-expect-error Its declarations lack `create`.
import { create, ts } from '@custom-elements-manifest/analyzer';
import { readExports } from '../lib/entries.js';
import { listSources } from '../lib/sources.js';

/** @typedef {{ name: string, privacy?: string, static?: boolean, default?: string }} Member */
/** @typedef {{ name: string, members?: Member[], superclass?: { name: string } }} Declaration */

/** The custom-elements manifest: the public elements, under the modules that users import. */
export function reportElements() {
  const modules = listSources()
    .sort()
    .map((path) =>
      ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true),
    )
    .filter(({ text }) => /tagName: string|extends MortiseElement/.test(text));
  /** @type {Declaration[]} */
  const classes = create({ modules }).modules.flatMap(
    (/** @type {{ declarations: Declaration[] }} */ { declarations }) => declarations,
  );
  const elements = readExports().exports.flatMap(({ entry, name }) => {
    const found = classes.find((each) => each.name === name);
    const tag = found?.members?.find((member) => member.name === 'tagName')?.default;
    if (!found || !tag || name === 'MortiseElement') return [];
    const members = found.members?.filter(
      (member) => !member.name.startsWith('#') && !member.privacy && !member.static,
    );
    return {
      path: entry.script,
      declaration: { ...found, members, customElement: true, tagName: tag.slice(1, -1) },
    };
  });
  // So that moving a file changes nothing here.
  elements.sort((a, b) => a.declaration.name.localeCompare(b.declaration.name, 'en'));
  const manifest = {
    schemaVersion: '1.0.0',
    readme: 'README.md',
    modules: [...new Set(elements.map(({ path }) => path))].sort().map((path) => {
      const declarations = elements
        .filter((each) => each.path === path)
        .map(({ declaration }) => declaration);
      return {
        kind: 'javascript-module',
        path,
        declarations,
        exports: declarations.map(({ name }) => ({ kind: 'js', name, declaration: { name } })),
      };
    }),
  };
  // The analyzer's references name source files, which users cannot import.
  return `${JSON.stringify(manifest, (key, value) => (key === 'module' ? undefined : value), 2)}\n`;
}
