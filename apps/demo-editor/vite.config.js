import { defaultClientConditions, defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

// CodeMirror writes style attributes and elements. Pictures are data, and searches run in a worker.
const POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; worker-src 'self' blob:";

export default defineConfig({
  base: './',
  resolve: { conditions: ['mortise-source', ...defaultClientConditions] },
  plugins: [
    // A new version waits until every tab has closed, so none loses the parts that it loads on demand.
    VitePWA({
      injectRegister: 'script-defer',
      workbox: { globPatterns: ['**/*.{js,htm,html,svg,png}'] },
      manifest: {
        name: 'Mortise',
        short_name: 'Mortise',
        description: 'An editor for texts and drawings.',
        theme_color: '#2b5fd9',
        icons: [192, 512].map((size) => ({
          src: `icon-${size}.png`,
          sizes: `${size}x${size}`,
          type: 'image/png',
        })),
      },
    }),
    {
      name: 'content-security-policy',
      apply: 'build',
      transformIndexHtml: () => [
        { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY } },
      ],
    },
  ],
});
