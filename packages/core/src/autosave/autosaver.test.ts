import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Application, Autosaver, Exit, generateAutosaveName } from '../index.js';

let app;
beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  app = new Application({ name: 'Test' });
});
afterEach(() => vi.useRealTimers());

it('serves a client that never pauses', async () => {
  const autosave = vi.fn(async () => true);
  const client = { autosave };
  for (let time = 0; time < 400; time += 10) {
    app.get(Autosaver).request(client);
    await vi.advanceTimersByTimeAsync(10);
  }
  expect(autosave).toHaveBeenCalledTimes(10);
});

it('serves a client while the browser holds timers back', () => {
  const client = { autosave: vi.fn(async () => true) };
  app.get(Autosaver).request(client);
  vi.clearAllTimers();
  vi.advanceTimersByTime(40);
  app.get(Autosaver).request(client);
  expect(client.autosave).toHaveBeenCalledOnce();
});

it('asks again after a failure, until it works', async () => {
  const client = { autosave: vi.fn().mockResolvedValueOnce(false).mockResolvedValue(true) };
  app.get(Autosaver).request(client);
  await vi.runAllTimersAsync();
  expect(client.autosave).toHaveBeenCalledTimes(2);
});

it('serves at once when the page is hidden', () => {
  const client = { autosave: vi.fn(async () => true) };
  app.get(Autosaver).request(client);
  app.get(Exit).suspend();
  expect(client.autosave).toHaveBeenCalledOnce();
});

it('holds its clients weakly', async () => {
  const client = new WeakRef({ autosave: async () => true });
  app.get(Autosaver).request(client.deref());
  await new Promise(setImmediate);
  globalThis.gc();
  expect(client.deref()).toBeUndefined();
});

it('gives two journals of one file different names', () => {
  const name = () => generateAutosaveName('browser:/a/b.txt');
  expect(name()).toMatch(/^#b\.txt#[^/]+$/);
  expect(name()).not.toBe(name());
});
