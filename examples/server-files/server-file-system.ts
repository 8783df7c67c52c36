import { FileError, type FileErrorCode, type FileInfo, type FileSystem } from 'mortise/core';

/** The files of a `serve-folder.js` that answers at an address. */
export function createServerFileSystem(address: URL): FileSystem {
  async function call(operation: string, args: object, bytes?: Uint8Array): Promise<Response> {
    const url = new URL(address);
    url.searchParams.set('call', JSON.stringify({ operation, ...args }));
    const response = await fetch(url, { method: 'PUT', body: bytes?.slice() }).catch(
      (cause: unknown) => {
        throw new FileError('unavailable', 'The server cannot be reached.', { cause });
      },
    );
    if (response.ok) return response;
    if (response.status !== 409)
      throw new FileError('unavailable', `The server answered ${response.status}.`);
    const { code, message } = (await response.json()) as { code: FileErrorCode; message: string };
    throw new FileError(code, message);
  }

  const ask = async <Answer>(...request: Parameters<typeof call>): Promise<Answer> =>
    (await call(...request)).json() as Promise<Answer>;

  return {
    label: 'Server',
    stat: (path) => ask('stat', { path }),
    list: (path) => ask('list', { path }),
    write: (path, bytes, options) => ask('write', { path, ...options }, bytes),
    makeFolder: (path) => ask('makeFolder', { path }),
    move: (path, to) => ask('move', { path, to }),
    remove: (path) => ask('remove', { path }),
    async read(path) {
      const response = await call('read', { path });
      const info = JSON.parse(
        decodeURIComponent(response.headers.get('File-Info') ?? ''),
      ) as FileInfo;
      return { info, bytes: new Uint8Array(await response.arrayBuffer()) };
    },
  };
}
