import { nodeResolve } from '@rollup/plugin-node-resolve';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite from 'vite';

const input = `${import.meta.dirname}/main.js`;
const conditions = ['mortise-source', 'browser', 'production'];

const typescript = {
  name: 'typescript',
  async transform(code, id) {
    if (!id.endsWith('.ts')) return null;
    return (await esbuild.transform(code, { loader: 'ts', target: 'es2023' })).code;
  },
};

async function withRollup(dir, output) {
  const resolve = nodeResolve({
    browser: true,
    exportConditions: conditions,
    extensions: ['.js', '.ts'],
  });
  const bundle = await rollup({ input, plugins: [resolve, typescript], logLevel: 'silent' });
  await bundle.write({ dir, ...output });
  await bundle.close();
}

function apartFromVendor(id) {
  if (!id.startsWith(import.meta.dirname)) return 'vendor';
  return id.endsWith('late.js') ? null : 'main';
}

/** Each writes `main.js`, and the parts that it loads on demand, into a folder. */
export const BUNDLERS = {
  Rollup: (dir) => withRollup(dir),
  // As older versions of Rollup split by themselves, and so of Vite: later parts import the entry.
  'Rollup with shared code in the entry': (dir) =>
    withRollup(dir, { manualChunks: { main: [input] } }),
  // Mortise's own parts can run here, and only the author's wait for the entry.
  'Rollup with a vendor file': (dir) => withRollup(dir, { manualChunks: apartFromVendor }),
  esbuild: (outdir) =>
    esbuild.build({
      entryPoints: [input],
      outdir,
      conditions,
      bundle: true,
      splitting: true,
      format: 'esm',
      logLevel: 'error',
    }),
  Vite: (outDir) =>
    vite.build({
      configFile: false,
      base: './',
      logLevel: 'error',
      resolve: { conditions },
      build: {
        outDir,
        rolldownOptions: { input, output: { entryFileNames: 'main.js' } },
      },
    }),
};
