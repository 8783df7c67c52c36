import { defaultClientConditions, defineConfig } from 'vite';

export default defineConfig({
  resolve: { conditions: ['mortise-source', ...defaultClientConditions] },
});
