import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';
import { afterAll, beforeAll, expect, it } from 'vitest';

let cacheDir, server;

beforeAll(async () => {
  cacheDir = mkdtempSync(join(tmpdir(), 'mortise-examples-'));
  server = await createServer({
    root: import.meta.dirname,
    cacheDir,
    logLevel: 'error',
    optimizeDeps: { noDiscovery: true },
    server: { host: '127.0.0.1', port: 0, preTransformRequests: false, watch: null },
  });
  await server.listen();
});

afterAll(async () => {
  await server.close();
  rmSync(cacheDir, { recursive: true });
});

const get = (path) => fetch(new URL(path, server.resolvedUrls.local[0]));

it.each(['notes/', 'markdown/index.html', 'diagram/?a=b', 'server-files/'])(
  'serves a page that starts the example at %s',
  async (path) => {
    const response = await get(path);
    expect(response.headers.get('Content-Type')).toBe('text/html');
    const [, script] = /src="([^"]*main\.ts)"/.exec(await response.text());
    expect(await (await get(new URL(script, response.url))).text()).toContain('launch(');
  },
);

it('leaves an example its own page', async () => {
  expect(await (await get('embedded/')).text()).toContain('<h1>Report a fault</h1>');
});

it.each(['testing/', 'missing/'])('has no page for %s, which is no example', async (path) => {
  expect((await get(path)).status).toBe(404);
});
