import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { listCodeBlocks } from '../../../scripts/lib/code-blocks.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

it('opens with exactly the example that the browser test runs', () => {
  const [{ code }] = listCodeBlocks(read('../../../docs/guides/own-format.md'));
  expect(code).toBe(read('example.ts'));
});
