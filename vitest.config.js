import { defineConfig } from 'vitest/config';
import { NODE_FLAGS } from './scripts/lib/process.js';

const exclude = ['**/node_modules/**', '**/*.browser.test.ts'];
const crashTests = 'tests/crash/*.test.ts';

export default defineConfig({
  ssr: { resolve: { conditions: ['mortise-source', 'node'] } },
  test: {
    // Lit says this once per file, and the tests want its development checks.
    onConsoleLog: (log) => !log.startsWith('Lit is in dev mode'),
    // Some tests run the compiler; the limit only has to catch a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    execArgv: ['--expose-gc', ...NODE_FLAGS],
    // Loading the packages takes longer than most files' tests, so a process keeps them for the next file.
    isolate: false,
    restoreMocks: true,
    globalSetup: 'tests/testing/built-sites.ts',
    projects: [
      {
        extends: true,
        test: {
          name: 'models',
          include: ['{packages,apps,examples,scripts,tests}/**/*.test.{ts,js}'],
          exclude: [...exclude, crashTests],
        },
      },
      // These race a real browser against its death, so they run last and alone.
      {
        extends: true,
        test: { name: 'crash', include: [crashTests], sequence: { groupOrder: 1 } },
      },
    ],
  },
});
