import { defaultClientConditions, defineConfig } from 'vite';
import { ONE_START_FILE } from '../../scripts/lib/bundles.js';

// CodeMirror writes style attributes and elements. Pictures are data, and searches run in a worker.
const POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; worker-src 'self' blob:";

export default defineConfig({
  base: './',
  resolve: { conditions: ['mortise-source', ...defaultClientConditions] },
  build: { rolldownOptions: { output: ONE_START_FILE } },
  plugins: [
    {
      name: 'content-security-policy',
      apply: 'build',
      transformIndexHtml: () => [
        { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY } },
      ],
    },
  ],
});
