import { expect, it } from 'vitest';
import { Application } from 'mortise/core';

it('needs a name', () => {
  expect(() => new Application()).toThrow('An application needs a name');
});

it('appends specs to its version until they are removed', () => {
  const app = new Application({ name: 'A', version: '45' });
  const remove = app.addVersionSpec('s', 1);
  app.addVersionSpec('d', 2);
  expect(app.version).toBe('45s1d2');
  remove();
  expect(app.version).toBe('45d2');
});

it('makes each service once, and shares none with another application', () => {
  const key = { create: (app) => ({ owner: app.name }) };
  const [one, two] = ['One', 'Two'].map((name) => new Application({ name }));
  expect(one.get(key)).toBe(one.get(key));
  expect([one.get(key).owner, two.get(key).owner]).toEqual(['One', 'Two']);
});

it('ranks a provided service over a fallback, and that over the default', () => {
  const key = { create: () => 'default' };
  const app = new Application({ name: 'A' });
  const removeOwn = app.provide(key, 'own');
  const removeFallback = app.provide(key, 'fallback', { fallback: true });
  expect(app.get(key)).toBe('own');
  removeOwn();
  expect(app.get(key)).toBe('fallback');
  removeFallback();
  expect(app.get(key)).toBe('default');
});

it('is idle only after tasks that tasks start, and reports their failures', async () => {
  const app = new Application({ name: 'A' });
  const errors = [];
  app.errorReported.listen((error) => errors.push(error.message));
  const failLater = () => new Promise((_, reject) => setImmediate(reject, new Error('late')));
  app.track(Promise.resolve().then(() => app.track(failLater())));
  await app.idle();
  expect(errors).toEqual(['late']);
});
