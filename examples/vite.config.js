import { join } from 'node:path';
import { defaultClientConditions, defineConfig } from 'vite';

export default defineConfig({
  base: '/examples/',
  appType: 'mpa',
  cacheDir: join(import.meta.dirname, '../node_modules/.vite-examples'),
  resolve: { conditions: ['mortise-source', ...defaultClientConditions] },
  // By default Vite serves the whole repository, and so would run a saved page as one of ours.
  server: { fs: { allow: ['.', '../packages', '../node_modules'] } },
});
