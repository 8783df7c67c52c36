import { Application, Language, listEncodings } from 'mortise/core';
import { StandardPasteboard, StandardText } from 'mortise/editor';
import { extractMessages, inWords } from './extract-messages.js';

/** Some labels are put together from parts, and only a live editor knows them. */
function listComposedMessages() {
  const app = new Application({ name: 'Messages' });
  /** @type {string[]} */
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

/** The catalogue for translators: every message, with an empty translation. */
export function reportMessages() {
  const all = [...extractMessages(), ...listComposedMessages()].sort();
  return `${JSON.stringify(Object.fromEntries(all.map((message) => [message, ''])), null, 2)}\n`;
}
