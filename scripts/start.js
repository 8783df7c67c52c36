import { join } from 'node:path';
import { parsePort } from './lib/port.js';
import { main, root, ScriptError } from './lib/process.js';
import { setUp } from './lib/set-up.js';

await main(async () => {
  const port = parsePort(process.env.PORT);
  setUp();

  // Vite exists only after set-up.
  const { createServer } = await import('vite');
  const server = await createServer({
    root: join(root, 'apps', 'demo-editor'),
    clearScreen: false,
    server: { host: 'localhost', ...(port === null ? {} : { port, strictPort: true }) },
  });
  try {
    await server.listen();
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw new ScriptError(`The demo editor could not start: ${reason}. Set PORT to another port.`);
  }
  console.log(`\nThe demo editor is at ${server.resolvedUrls?.local[0]}\nPress Ctrl+C to stop.`);
});
