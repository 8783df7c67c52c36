import { once } from 'node:events';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { testFileSystem } from '../../packages/core/src/testing/file-system-contract.js';
import { serveFolder } from './serve-folder.js';
import { createServerFileSystem } from './server-file-system.js';

let scratch, server, address, system;

beforeEach(async () => {
  scratch = mkdtempSync(join(tmpdir(), 'mortise-served-'));
  server = createServer(serveFolder(join(scratch, 'served'))).listen(0, '127.0.0.1');
  await once(server, 'listening');
  address = new URL(`http://127.0.0.1:${server.address().port}/`);
  system = createServerFileSystem(address);
  mkdirSync(join(scratch, 'served/top'));
});

afterEach(() => {
  server.close().closeAllConnections();
  rmSync(scratch, { recursive: true });
});

testFileSystem(it, () => system);

it.each(['/../secret', '/link/secret', '/top\\..\\..\\secret'])(
  'keeps %s out of reach',
  async (path) => {
    writeFileSync(join(scratch, 'secret'), 'secret');
    symlinkSync(scratch, join(scratch, 'served/link'), 'junction');
    await expect(system.read(path)).rejects.toMatchObject({ code: 'bad-path' });
    await expect(system.move('/top', path)).rejects.toMatchObject({ code: 'bad-path' });
  },
);

it.skipIf(process.platform === 'win32').each(['666', '775', '600', '2770'])(
  "keeps a saved file's mode of %s",
  async (mode) => {
    const file = join(scratch, 'served/top/a');
    writeFileSync(file, 'old');
    chmodSync(file, mode);
    await system.write('/top/a', new Uint8Array(1));
    expect([(statSync(file).mode & 0o7777).toString(8), statSync(file).size]).toEqual([mode, 1]);
  },
);

it("refuses another site's page", async () => {
  address.searchParams.set('call', JSON.stringify({ operation: 'remove', path: '/top' }));
  const response = await fetch(address, {
    method: 'PUT',
    headers: { Origin: 'https://example.com' },
  });
  expect([(await response.json()).code, existsSync(join(scratch, 'served/top'))]).toEqual([
    'no-permission',
    true,
  ]);
});

it('says when the server has gone', async () => {
  server.close();
  await expect(system.stat('/top')).rejects.toThrow('cannot be reached');
});
