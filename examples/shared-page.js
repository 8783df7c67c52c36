import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Serves `shared-page.html` as the page of each example that has no `index.html`.
 * @returns {import('vite').Plugin}
 */
export function sharedPage() {
  return {
    name: 'shared-page',
    // What the returned function adds runs after Vite's own steps, which take the base off the URL.
    configureServer: (server) => () => {
      server.middlewares.use(({ url = '' }, response, next) => {
        const name = /^\/([\w-]+)\/(index\.html)?(\?|$)/.exec(url)?.[1];
        if (!name || !needsPage(name)) return next();
        const page = readFileSync(join(import.meta.dirname, 'shared-page.html'), 'utf8');
        server
          .transformIndexHtml(`/${name}/index.html`, page)
          .then((html) => response.setHeader('Content-Type', 'text/html').end(html), next);
      });
    },
  };
}

/** @param {string} name */
function needsPage(name) {
  const folder = join(import.meta.dirname, name);
  return existsSync(join(folder, 'main.ts')) && !existsSync(join(folder, 'index.html'));
}
