import { expect, it } from 'vitest';
import { Application, Stores } from 'mortise/core';
import { definePreference, Preferences } from 'mortise/prefs';

const size = definePreference({ name: 'size', default: 12, validate: Number.isInteger });

it('stores a value for the next start, and tells listeners', async () => {
  const app = new Application({ name: 'A' });
  const heard = [];
  app.get(Preferences).listen(size, (value) => heard.push(value));
  app.get(Preferences).set(size, 14);
  await app.idle();
  const next = new Preferences({ app });
  await next.load();
  expect([heard, next.get(size)]).toEqual([[14], 14]);
});

it('refuses an invalid value, and ignores a stored one', async () => {
  const app = new Application({ name: 'A' });
  await app
    .get(Stores)
    .open('preferences')
    .write([['size', { version: 1, value: 'huge' }]]);
  const preferences = app.get(Preferences);
  await preferences.load();
  expect(() => preferences.set(size, 1.5)).toThrow('1.5 is not a valid value for size.');
  expect(preferences.get(size)).toBe(12);
});
