import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { root } from '../lib/process.js';
import { nameBrowsers, oldestBrowsers } from './support.js';

it('checks against the versions that the README names', () => {
  const readme = readFileSync(join(root, 'README.md'), 'utf8').replace(/\s+/g, ' ');
  expect(/It needs (.*?) or later/.exec(readme)?.[1]).toBe(nameBrowsers(oldestBrowsers));
});
