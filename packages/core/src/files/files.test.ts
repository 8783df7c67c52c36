import { expect, it } from 'vitest';
import { Application, Files, parentFolder } from 'mortise/core';

const newFiles = () => new Application({ name: 'A' }).get(Files);

it('has one spelling for a path, and none above the top', () => {
  const files = newFiles();
  for (const path of ['a.txt', '/x/../a.txt', 'browser://./a.txt', '/../../a.txt']) {
    expect(files.resolve(path)).toBe('browser:/a.txt');
  }
  expect(['b:/x/y', 'b:/x', 'b:/'].map(parentFolder)).toEqual(['b:/x', 'b:/', 'b:/']);
});

it('lists folders first, then names in natural order', async () => {
  const files = newFiles();
  for (const name of ['b10', 'b9', 'A']) await files.write(name, new Uint8Array());
  await files.makeFolder('z');
  expect((await files.list('/')).map(({ name }) => name)).toEqual(['z', 'A', 'b9', 'b10']);
});

it('refuses a file past the limit without reading it', async () => {
  const files = newFiles();
  files.mount('big', { stat: async () => ({ name: 'log', size: 300 * 2 ** 20 }) });
  await expect(files.read('big:/log')).rejects.toThrow('“log” is 300 MB, and the limit is 256 MB.');
});

it('names a file system that is not mounted', async () => {
  await expect(newFiles().read('cloud:/a')).rejects.toThrow(
    '“a” is in “cloud”, which is not connected.',
  );
});

it('announces each change that succeeds, with resolved paths', async () => {
  const files = newFiles();
  const changes = [];
  files.changed.listen((change) => changes.push(change));
  await files.write('a', new Uint8Array());
  await files.move('a', 'b');
  await expect(files.remove('a')).rejects.toThrow('does not exist');
  await files.remove('b');
  expect(changes).toEqual([
    { path: 'browser:/a' },
    { path: 'browser:/a', movedTo: 'browser:/b' },
    { path: 'browser:/b' },
  ]);
});
