import { defaultClientConditions, defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { splitCommands } from './split-commands.js';

// CodeMirror writes style attributes and elements. Pictures are data, and searches run in a worker.
const POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; worker-src 'self' blob:";

const ESSENTIAL = /\/packages\/(frame|editor\/src\/documents)\/|\/drawing-frame\.ts$/;

/**
 * The service worker needs a while to fetch everything, and a browser may not allow one at all. Saving
 * cannot wait for that, so the page itself fetches all that saving, the dialogs and drawings need,
 * without running it.
 */
function preloadEssentials(bundle = {}) {
  const parts = new Set(
    Object.values(bundle).filter(
      (chunk) => chunk.isDynamicEntry && ESSENTIAL.test(chunk.facadeModuleId ?? ''),
    ),
  );
  for (const { imports } of parts) for (const name of imports) parts.add(bundle[name]);
  return [...parts]
    .filter(({ isEntry }) => !isEntry)
    .map(({ fileName }) => ({
      tag: 'link',
      attrs: { rel: 'modulepreload', href: `./${fileName}`, fetchpriority: 'low' },
      injectTo: 'head',
    }));
}

export default defineConfig({
  base: './',
  resolve: { conditions: ['mortise-source', ...defaultClientConditions] },
  // By default Vite serves the whole repository, with the files that an example's user has saved.
  server: { fs: { allow: ['.', '../../packages', '../../node_modules'] } },
  plugins: [
    splitCommands(),
    // A new version waits until every tab has closed, so none loses the parts that it loads on demand.
    VitePWA({
      injectRegister: 'script-defer',
      // The first version takes over the page that installed it, which may go offline before it reloads.
      workbox: { globPatterns: ['**/*.{js,htm,html,svg,png}'], clientsClaim: true },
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
      name: 'preload-essentials',
      transformIndexHtml: (_html, { bundle }) => preloadEssentials(bundle),
    },
    {
      name: 'content-security-policy',
      apply: 'build',
      transformIndexHtml: () => [
        { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY } },
      ],
    },
  ],
});
