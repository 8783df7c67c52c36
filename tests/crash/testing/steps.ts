import { expect } from 'vitest';

/** What was typed this many milliseconds before a crash must come back. */
const PROMISE_MS = 250;

/** Types without a pause, and kills the browser in the midst of it. */
export async function typeUntilKilled(world, page, duration) {
  const keys = [];
  const start = performance.now();
  while (performance.now() - start < duration) {
    const key = 'abcdefghijklmnopqrstuvwxyz '[keys.length % 27];
    await page.keyboard.type(key);
    keys.push({ key, at: performance.now() });
  }
  const killedAt = performance.now();
  await world.kill();
  return keys.map(({ key, at }) => ({ key, age: killedAt - at }));
}

/** Checks that a text is all but the very last of the keys, and then `rest`. */
export async function expectTyped(text, keys, rest, { annotate }) {
  expect(text.endsWith(rest)).toBe(true);
  const typed = text.slice(0, text.length - rest.length);
  expect(typed).toBe(
    keys
      .slice(0, typed.length)
      .map(({ key }) => key)
      .join(''),
  );
  const oldestLost = keys[typed.length]?.age ?? 0;
  await annotate(
    `${typed.length} of ${keys.length} keys; the oldest lost was ${oldestLost.toFixed(0)} ms old`,
  );
  expect(typed).not.toBe('');
  expect(oldestLost).toBeLessThan(PROMISE_MS);
}

/** Types a key, and resolves when the `debugger` statement of a script has paused the page. */
export async function pauseAtKey(page, key, script) {
  const devtools = await page.createCDPSession();
  await devtools.send('Debugger.enable');
  await page.evaluate(script);
  const hasPaused = new Promise((resolve) => devtools.once('Debugger.paused', resolve));
  page.keyboard.type(key).catch(() => undefined);
  await hasPaused;
  return { resume: () => devtools.send('Debugger.disable') };
}

/**
 * A script that pauses within a write for which `condition` holds, of `store`, `key` and `value`.
 * Not just any write will do: the layout is stored on a timer, which may run before the key does.
 */
export function breakInWrite(condition) {
  return `const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (value, key) {
      const [request, store] = [put.call(this, value, key), this.transaction.db.name];
      if (${condition}) debugger;
      return request;
    };`;
}

/** Waits until the page shows a text. Puppeteer's own wait misses changes within shadow roots. */
export function waitForText(page, text) {
  return expect.poll(() => page.$(`::-p-text(${text})`), { timeout: 30_000 }).not.toBe(null);
}
