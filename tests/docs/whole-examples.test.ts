import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { listCodeBlocks } from '../../scripts/lib/code-blocks.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

it.each(['own-edge', 'own-format', 'panels'])(
  'opens %s with the example that its test runs',
  (name) => {
    const [{ code }] = listCodeBlocks(read(`../../docs/guides/${name}.md`));
    expect(code).toBe(read(`${name}/example.ts`));
  },
);
