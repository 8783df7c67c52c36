import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { listGroups } from '../../apps/site/src/contents.js';
import { scenes } from '../../apps/site/src/pictures/scenes.js';
import { findRunnable } from '../../apps/site/src/runnable.js';
import { FOLLOWED_PAGES } from '../../scripts/install-check/pages.js';
import { listCodeBlocks } from '../../scripts/lib/code-blocks.js';
import { readExports } from '../../scripts/lib/entries.js';
import { root } from '../../scripts/lib/process.js';
import { listSources } from '../../scripts/lib/sources.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`),
];
const { checker, exports } = readExports();

/** The compiler's messages on files, some of them made up, against the declarations that users get. */
function compile(paths, madeUp = new Map()) {
  const options = {
    strict: true,
    noImplicitOverride: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
  };
  const real = ts.createCompilerHost(options);
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => madeUp.get(path) ?? real.readFile(path);
  host.fileExists = (path) => madeUp.has(path) || real.fileExists(path);
  host.directoryExists = () => true;
  const program = ts.createProgram([...paths, ...madeUp.keys()], options, host);
  expect(
    program.getSourceFiles().filter(({ fileName }) => /packages\/\w+\/src/.test(fileName)),
  ).toEqual([]);
  return ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, messageText }) =>
        `${relative(root, file?.fileName ?? '')}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
}

/** Imports each public name that a short block uses and does not bring itself. */
function withImports(code) {
  const isOwn = (name) =>
    new RegExp(
      `(class|const|interface|function) (\\{ )?${name}\\b|import \\{[^}]*\\b${name}\\b`,
    ).test(code);
  const used = exports.filter(({ name }) => new RegExp(`\\b${name}\\b`).test(code) && !isOwn(name));
  const lines = used.map(({ name, entry }) => `import { ${name} } from '${entry.name}';`);
  return [...lines, code, 'export {};'].join('\n');
}

it('has code that compiles', () => {
  const files = new Map();
  // The install check compiles these, with the packages that they install.
  for (const page of pages.filter((each) => !FOLLOWED_PAGES.includes(each))) {
    const folder = join(import.meta.dirname, page).replaceAll('\\', '/');
    // From the last, so that a file's final version is the one that others import.
    for (const [index, { file, language, code }] of [
      ...listCodeBlocks(read(page)).entries(),
    ].reverse()) {
      if (language !== 'ts') continue;
      const path = `${folder}/${file ?? `block-${index + 1}.ts`}`;
      const isWhole = file || code === findRunnable({ source: page, markdown: read(page) })?.code;
      files.set(
        files.has(path) ? `${path}-${index + 1}.ts` : path,
        isWhole ? code : withImports(code),
      );
    }
  }
  expect(files.size).toBeGreaterThan(30);
  expect(compile([join(import.meta.dirname, 'context.d.ts')], files)).toEqual([]);
});

it('has a demo and examples that need nothing but the public declarations', () => {
  const examples = readdirSync(join(root, 'examples')).map((name) =>
    join(root, 'examples', name, 'main.ts'),
  );
  expect(
    compile([join(root, 'apps/demo-editor/src/main.ts'), ...examples.filter(existsSync)]),
  ).toEqual([]);
});

it("lists each page once in the README, in its folder's group", () => {
  const listed = listGroups().flatMap(({ title, pages }) =>
    pages.map(({ source }) => `${title.toLowerCase()}: ${source}`),
  );
  const present = pages.filter((page) => page.startsWith('docs/'));
  expect(listed.sort()).toEqual(present.map((page) => `${page.split('/')[1]}: ${page}`).sort());
});

it('never has npm fetch our name from a registry, where it would be another package', () => {
  const fetches = /\b(npx|npm (exec|install|i|add|create|init))( -[\w-]+)* mortise(?![\w-])/;
  expect(
    [...pages, 'templates/common/README.md'].filter((page) => fetches.test(read(page))),
  ).toEqual([]);
});

it('has links that lead somewhere', () => {
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^#)]*)#?([^)]*)\)/g)].flatMap(
      ([link, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor))
          ? []
          : `${page} ${link}`;
      },
    ),
  );
  expect(broken).toEqual([]);
});

it('shows each picture, with words for those who cannot see it, and can take it again', () => {
  const shown = pages.flatMap((page) => [...read(page).matchAll(/!\[(.*?)\]\(.*?([^/]+?)\)/gs)]);
  expect(shown.filter(([, words]) => words.length < 20).map(([picture]) => picture)).toEqual([]);
  const names = Object.keys(scenes);
  expect(new Set(shown.map(([, , file]) => file))).toEqual(
    new Set(names.map((name) => `${name}.webp`)),
  );
  expect(readdirSync(join(root, 'docs/pictures')).sort()).toEqual(
    names.flatMap((name) => [`${name}.dark.webp`, `${name}.webp`]).sort(),
  );
});

it("sets only names that exist against the PLT Framework's", () => {
  const code = listSources()
    .map((path) => readFileSync(path, 'utf8'))
    .join();
  const exists = (name) => {
    if (name.includes('-')) return code.includes(`'${name}':`);
    const [owner, member] = name.split('.');
    const symbol = exports.find((each) => each.name === owner)?.symbol;
    return symbol && (!member || checker.getDeclaredTypeOfSymbol(symbol).getProperty(member));
  };
  const cells = [...read('docs/reference/plt-framework.md').matchAll(/^\|.*\|(.*)\|$/gm)].map(
    ([, cell]) => cell,
  );
  const names = [...cells.join().matchAll(/`(.*?)`/g)].map(([, name]) => name);
  expect(names.length).toBeGreaterThan(200);
  expect(names.filter((name) => !exists(name))).toEqual([]);
});
