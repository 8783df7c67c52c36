import { buffer } from 'node:stream/consumers';
import { openFolder, Refusal } from './folder.js';

const LARGEST = 256 * 1024 * 1024;

/**
 * Answers the calls of `server-file-system.ts` from a folder. There is no sign-in, so it is for a
 * server that listens on the loopback address only.
 * @param {string} root
 * @returns {(request: import('node:http').IncomingMessage, response: import('node:http').ServerResponse) => Promise<void>}
 */
export function serveFolder(root) {
  const operations = openFolder(root);
  return async (request, response) => {
    try {
      const url = new URL(request.url ?? '', `http://${request.headers.host}`);
      const isLocal = ['localhost', '127.0.0.1', '[::1]'].includes(url.hostname);
      const isOwnPage = (request.headers.origin ?? url.origin) === url.origin;
      if (request.method !== 'PUT' || !isLocal || !isOwnPage)
        throw new Refusal('no-permission', 'Only this server’s own pages may use its files.');
      if (!(Number(request.headers['content-length']) <= LARGEST))
        throw new Refusal('too-large', 'The server takes files of up to 256 MB.');

      const call = JSON.parse(url.searchParams.get('call') ?? '{}');
      const operation = operations.get(call.operation);
      if (!operation) throw new Error(`There is no operation "${call.operation}".`);
      const { answer = null, bytes } = operation(call, await buffer(request));
      if (bytes) response.setHeader('File-Info', encodeURIComponent(JSON.stringify(answer)));
      response.end(bytes ?? JSON.stringify(answer));
    } catch (error) {
      const code = error instanceof Refusal ? error.code : 'unavailable';
      response
        .writeHead(409)
        .end(JSON.stringify({ code, message: /** @type {Error} */ (error).message }));
    }
  };
}
