import { Application, Language, listEncodings } from 'mortise/core';
import { StandardPasteboard, StandardText } from 'mortise/editor';
import { expect, it } from 'vitest';
import { extractMessages, inWords } from './messages.js';

/** Some labels are put together from parts, and only a live editor knows them. */
function listComposedMessages() {
  const app = new Application({ name: 'Messages' });
  const asked = listEncodings().map(({ script }) => script);
  const messages = new Proxy(
    {},
    { getOwnPropertyDescriptor: (_, key) => void asked.push(String(key)) },
  );
  app.provide(Language, { locale: 'en', messages });
  for (const { commands } of [new StandardText({ app }), new StandardPasteboard({ app })]) {
    for (const name of commands.list()) {
      if (commands.describe(name)?.label === name) asked.push(inWords(name));
    }
  }
  return asked;
}

it('has every message in messages.json, which `npm run reports` brings up to date', async () => {
  const all = [...extractMessages(), ...listComposedMessages()].sort();
  const catalogue = Object.fromEntries(all.map((message) => [message, '']));
  await expect(`${JSON.stringify(catalogue, null, 2)}\n`).toMatchFileSnapshot(
    '../../messages.json',
  );
});
