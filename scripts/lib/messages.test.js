import { expect, it } from 'vitest';
import { extractMessages } from './messages.js';

it('has every message in messages.json, which `npm run reports` brings up to date', async () => {
  await expect(`${JSON.stringify(extractMessages(), null, 2)}\n`).toMatchFileSnapshot(
    '../../messages.json',
  );
}, 60_000);
