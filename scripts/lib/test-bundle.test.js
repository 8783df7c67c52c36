import { join, posix } from 'node:path';
import { expect, it } from 'vitest';
import { root } from './process.js';
import { TestBundle } from './test-bundle.js';

it('never imports the address of a test, which the runner loads under another name', async () => {
  const address = '/packages/frame/src/base/basic-frame.browser.test.ts';
  const bundle = new TestBundle(['mortise-source', 'browser']);
  await bundle.build([join(root, address)]);

  const imported = new Set();
  async function visit(path) {
    const context = { path };
    await bundle.serve(context, async () => expect.fail(`${path} is not served.`));
    for (const [, specifier] of context.body.matchAll(
      /(?:from |import[ (])"(\.{0,2}\/[^_].*?)"/g,
    )) {
      const next = posix.resolve(posix.dirname(path), specifier);
      if (imported.has(next)) continue;
      imported.add(next);
      await visit(next);
    }
  }
  await visit(address);

  expect(imported.size).toBeGreaterThan(2);
  expect(imported).not.toContain(address);
});
