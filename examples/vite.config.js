import { join } from 'node:path';
import { defaultClientConditions, defineConfig } from 'vite';

export default defineConfig({
  base: '/examples/',
  appType: 'mpa',
  cacheDir: join(import.meta.dirname, '../node_modules/.vite-examples'),
  resolve: { conditions: ['mortise-source', ...defaultClientConditions] },
  server: { watch: { ignored: ['**/server-files/files/**'] } },
});
