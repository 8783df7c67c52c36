import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { reportApi } from './api.js';
import { reportElements } from './custom-elements.js';
import { reportMessages } from './messages.js';
import { reportMixins } from './mixin-catalogue.js';

describe('what `npm run reports` writes is up to date', () => {
  it('api/', async () => {
    const reports = reportApi();
    for (const { file, text } of reports)
      await expect(text).toMatchFileSnapshot(`../../api/${file}`);
    const kept = readdirSync(new URL('../../api', import.meta.url));
    expect(kept.filter((name) => !reports.some(({ file }) => file === name))).toEqual([]);
  });

  it('custom-elements.json', () =>
    expect(reportElements()).toMatchFileSnapshot('../../custom-elements.json'));

  it('messages.json', () => expect(reportMessages()).toMatchFileSnapshot('../../messages.json'));

  it('docs/reference/catalogue.md', async () =>
    expect(await reportMixins()).toMatchFileSnapshot('../../docs/reference/catalogue.md'));
});
