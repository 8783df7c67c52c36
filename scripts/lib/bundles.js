import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, defaultClientConditions } from 'vite';
import { splitCommands } from '../../apps/demo-editor/split-commands.js';
import { buildIfStale } from './build.js';
import { root } from './process.js';

/** @type {Map<string, ReturnType<typeof buildChunks>>} */
const built = new Map();

/** @param {string} entry */
async function buildChunks(entry) {
  // The demo is measured as it is built, and the others as a new project would build them.
  const isDemo = entry.startsWith('apps/demo-editor/');
  if (!isDemo) await buildIfStale();
  // A test run sets this to "test", and would get Lit's development build.
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = 'production';
  try {
    const result = await build({
      configFile: false,
      root,
      logLevel: 'error',
      plugins: isDemo ? [splitCommands()] : [],
      resolve: { conditions: [...(isDemo ? ['mortise-source'] : []), ...defaultClientConditions] },
      build: { write: false, rolldownOptions: { input: join(root, entry) } },
    });
    return [result]
      .flat()
      .flatMap((each) => ('output' in each ? each.output : []))
      .filter((file) => file.type === 'chunk');
  } finally {
    if (NODE_ENV) process.env.NODE_ENV = NODE_ENV;
  }
}

/**
 * Builds an entry for production, once, and tells what a page loads in order to start.
 * @param {string} entry A path from the root.
 * @param {RegExp} [atStart] Matches the modules that are imported on demand, but at every start.
 * @returns The gzipped kilobytes, the number of files, and the characters of each module that is in them or in any later part.
 */
export async function bundle(entry, atStart) {
  const building = built.get(entry) ?? buildChunks(entry);
  built.set(entry, building);
  const chunks = await building;
  const first = new Set(
    chunks.filter(({ isEntry, facadeModuleId }) => isEntry || atStart?.test(facadeModuleId ?? '')),
  );
  for (const { imports } of first) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) first.add(chunk);
  }
  /** @param {Iterable<(typeof chunks)[number]>} some */
  const modulesOf = (some) =>
    new Map(
      [...some].flatMap(({ modules }) =>
        Object.entries(modules)
          .filter(([, { renderedLength }]) => renderedLength > 0)
          .map(([id, { renderedLength }]) => [id, renderedLength]),
      ),
    );
  const size = [...first].reduce((sum, { code }) => sum + gzipSync(code).length, 0) / 1000;
  return { size, fileCount: first.size, first: modulesOf(first), all: modulesOf(chunks) };
}

/** The gzipped kilobytes that the budgets are about. */
export async function measureSizes() {
  return {
    codemirror: (await bundle('tests/size/codemirror.ts')).size,
    example: (await bundle('tests/readme/example.ts')).size,
    demo: (
      await bundle('apps/demo-editor/src/main.ts', /\/plugins\/(word-count|console\/plugin)\.ts$/)
    ).size,
  };
}
