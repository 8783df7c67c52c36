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
/** Waits until the page shows a text. Puppeteer's own wait misses changes within shadow roots. */
export function waitForText(page, text) {
  return expect.poll(() => page.$(`::-p-text(${text})`), { timeout: 30_000 }).not.toBe(null);
}
