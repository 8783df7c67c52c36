import { join } from 'node:path';
import { serveFolder } from '../examples/server-files/serve-folder.js';
import { prepareServedPlace } from '../examples/server-files/served-place.js';
import { parsePort } from './lib/port.js';
import { main, root, ScriptError } from './lib/process.js';
import { setUp } from './lib/set-up.js';

await main(async () => {
  const port = parsePort(process.env.PORT);
  setUp();

  // Vite exists only after set-up.
  const { createServer } = await import('vite');
  /** @type {import('vite').Plugin} */
  const withExamples = {
    name: 'examples',
    async configureServer({ httpServer, middlewares }) {
      const examples = await createServer({
        root: join(root, 'examples'),
        clearScreen: false,
        server: {
          middlewareMode: true,
          ws: { server: /** @type {import('node:http').Server} */ (httpServer) },
        },
      });
      httpServer?.once('close', () => void examples.close());
      middlewares.use('/server-files-api', serveFolder(prepareServedPlace(root)));
      middlewares.use((request, response, next) =>
        request.url?.startsWith('/examples/')
          ? examples.middlewares(request, response, next)
          : next(),
      );
    },
  };
  const server = await createServer({
    root: join(root, 'apps', 'demo-editor'),
    clearScreen: false,
    plugins: [withExamples],
    server: { host: 'localhost', ...(port === null ? {} : { port, strictPort: true }) },
  });
  try {
    await server.listen();
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw new ScriptError(`The demo editor could not start: ${reason}. Set PORT to another port.`);
  }
  const url = server.resolvedUrls?.local[0];
  console.log(
    `\nThe demo editor is at ${url}\nThe examples are at ${url}examples/\nPress Ctrl+C to stop.`,
  );
});
