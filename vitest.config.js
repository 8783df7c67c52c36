import { defineConfig } from 'vitest/config';

export default defineConfig({
  ssr: { resolve: { conditions: ['mortise-source', 'node'] } },
  test: {
    include: ['{packages,apps,scripts,tests}/**/*.test.{ts,js}'],
    exclude: ['**/node_modules/**', '**/*.browser.test.ts'],
    // Lit says this once per file, and the tests want its development checks.
    onConsoleLog: (log) => !log.startsWith('Lit is in dev mode'),
    // Some tests run the compiler; the limit only has to catch a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
