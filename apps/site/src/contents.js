import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { root } from '../../../scripts/lib/process.js';

/**
 * @typedef {object} Page
 * @property {string} title
 * @property {string} source The file or folder that it shows, from the root of the checkout.
 * @property {string} markdown Its links start from the folder of `source`.
 */

/** @typedef {{ title: string, pages: Page[] }} Group */

/**
 * The text of a file of the checkout.
 * @param {string} path
 */
export const read = (path) => readFileSync(join(root, path), 'utf8');

/**
 * The groups of the manual, as the README lists them.
 * @returns {Group[]}
 */
export function listGroups() {
  return [...read('README.md').matchAll(/^### (.*)\n\n((?:- \[.*\n)+)/gm)].map(
    ([, title = '', list = '']) => ({
      title,
      pages: [...list.matchAll(/^- \[(.*?)\]\((.*?)\)/gm)].map(([, title = '', source = '']) => ({
        title,
        source,
        markdown: read(source),
      })),
    }),
  );
}

/** Each folder of `examples` that is an application, named and ordered as in its `index.html`. */
export function listExamples() {
  const listed = [
    ...read('examples/index.html').matchAll(
      /<a href="\.\/([\w-]+)\/">(.*?)<\/a>\s*<\/dt>\s*<dd>(.*?)<\/dd>/gs,
    ),
  ];
  return [
    ...new Set([...listed.map(([, name = '']) => name), ...readdirSync(join(root, 'examples'))]),
  ]
    .filter((name) => existsSync(join(root, 'examples', name, 'main.ts')))
    .map((name) => {
      const [, , title = name, summary = ''] = listed.find((entry) => entry[1] === name) ?? [];
      return { title, source: `examples/${name}`, summary: summary.replace(/\s+/g, ' ').trim() };
    });
}

/**
 * The code at or under a path, as Markdown. Other files are only named, and tests left out.
 * @param {string} source
 */
export function showSource(source) {
  const files = statSync(join(root, source)).isFile() ? [source] : listFiles(source);
  const code = files.filter((file) => /\.([jt]sx?|html|css)$/.test(file));
  if (code.length === 0) return files.map((file) => `- \`${file}\``).join('\n');
  return code
    .sort((a, b) => Number(b.endsWith('/main.ts')) - Number(a.endsWith('/main.ts')))
    .map((file) => {
      const heading = file === source ? '' : `## ${posix.relative(source, file)}\n\n`;
      return `${heading}\`\`\`\`${posix.extname(file).slice(1)}\n${read(file)}\`\`\`\`\n`;
    })
    .join('\n');
}

/**
 * @param {string} folder
 * @returns {string[]}
 */
function listFiles(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name).replaceAll(sep, '/');
    // An example's user may have saved files of their own in `files`.
    if (/^(node_modules|dist|testing|files|\..*)$|\.test\./.test(entry.name)) return [];
    return entry.isDirectory() ? listFiles(path) : path;
  });
}
