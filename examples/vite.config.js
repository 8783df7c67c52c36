import { join } from 'node:path';
import { defaultClientConditions, defineConfig } from 'vite';
import { sharedPage } from './shared-page.js';

export default defineConfig({
  base: '/examples/',
  appType: 'mpa',
  cacheDir: join(import.meta.dirname, '../node_modules/.vite-examples'),
  plugins: [sharedPage()],
  // Vite finds what to prebundle through pages, and most examples have none of their own.
  optimizeDeps: { entries: ['*/main.ts'] },
  resolve: { conditions: ['mortise-source', ...defaultClientConditions] },
  // By default Vite serves the whole repository, and so would run a saved page as one of ours.
  server: { fs: { allow: ['.', '../packages', '../node_modules'] } },
});
