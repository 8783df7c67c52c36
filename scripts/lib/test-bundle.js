import { relative, sep } from 'node:path';
import { rolldown } from 'rolldown';
import { root } from './process.js';

/** @param {string} file */
const pathOf = (file) => relative(root, file).split(sep).join('/');

/**
 * Lets a module find the files beside its source.
 * @type {import('rolldown').Plugin}
 */
const keepModuleUrls = {
  name: 'keep-module-urls',
  transform: {
    filter: { id: /\.ts$/, code: 'import.meta.url' },
    handler: (code, file) => ({
      code: code.replaceAll('import.meta.url', `(location.origin + "/${pathOf(file)}")`),
      // No line moves.
      map: null,
    }),
  },
};

/**
 * The browser tests, bundled together in memory. A new profile has an empty cache, so each test file
 * would otherwise fetch some six hundred modules one by one.
 */
export class TestBundle {
  #conditions;
  /** @type {Map<string, string | Uint8Array>} */
  #files = new Map();

  /** @param {string[]} conditions The export conditions that imports are resolved with. */
  constructor(conditions) {
    this.#conditions = conditions;
  }

  /** @param {string[]} testFiles Each keeps its address, and loads only what it imports. */
  async build(testFiles) {
    const bundler = await rolldown({
      cwd: root,
      input: Object.fromEntries(testFiles.map((file) => [pathOf(file), file])),
      // The runner serves modules of its own.
      external: /^\/__web-/,
      resolve: { conditionNames: [...this.#conditions, 'import', 'default'] },
      transform: { target: 'es2022' },
      treeshake: false,
      checks: { ineffectiveDynamicImport: false, invalidAnnotation: false, pluginTimings: false },
      plugins: [keepModuleUrls],
    });
    const { output } = await bundler.generate({
      dir: root,
      entryFileNames: 'bundled/[name].js',
      chunkFileNames: 'bundled/[name]-[hash].js',
      keepNames: true,
      // `@replit/codemirror-emacs` marks the calls that bind its keys as pure, and would lose them.
      minify: false,
      sourcemap: true,
      sourcemapExcludeSources: true,
    });
    await bundler.close();
    for (const file of output) {
      this.#files.set(`/${file.fileName}`, file.type === 'chunk' ? file.code : file.source);
    }
    // The runner adds a query to a test's address, so a chunk that imported it would run it again.
    for (const path of testFiles.map(pathOf)) {
      this.#files.set(`/${path}`, `import "/bundled/${path}.js";`);
    }
  }

  /**
   * The runner's middleware.
   * @param {{ path: string, type: string, body: unknown }} context
   * @param {() => Promise<void>} next
   */
  async serve(context, next) {
    const body = this.#files.get(context.path);
    if (body === undefined) return next();
    context.type = context.path.endsWith('.map') ? 'json' : 'js';
    context.body = body;
  }
}
