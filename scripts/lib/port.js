import { once } from 'node:events';
import { createServer } from 'node:net';
import { ScriptError } from './process.js';

/**
 * Reads the PORT setting.
 * @param {string | undefined} setting
 * @returns {number | null} Null when it is unset or empty.
 */
export function parsePort(setting) {
  if (!setting) return null;
  const port = /^\d+$/.test(setting.trim()) ? Number(setting) : 0;
  if (port >= 1 && port <= 65535) return port;
  throw new ScriptError(`PORT must be a number from 1 to 65535, not ${JSON.stringify(setting)}.`);
}

/** Asks the system for an unused port. Unlike a scan, this gives simultaneous runs different ones. */
export async function freePort() {
  const server = createServer().listen(0, 'localhost');
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  await once(server.close(), 'close');
  return port;
}
