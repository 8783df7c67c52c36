import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { listCodeBlocks } from '../../scripts/lib/code-blocks.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

it('shows, in at most 20 lines, exactly the example that the browser test runs', () => {
  const example = listCodeBlocks(read('../../README.md')).find(
    ({ language }) => language === 'ts',
  ).code;
  expect(example).toBe(read('example.ts'));
  expect(example.trimEnd().split('\n').length).toBeLessThanOrEqual(20);
});
