import { Exit } from 'mortise/core';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { forgive, openGuarded } from '../../index.js';
import { afterCrash } from '../../testing/crash.js';
import { testApp } from '../../testing/set-up.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Starts on three documents. The page dies of `deadly`, and `next` then has what it had stored. */
async function startOn(app, deadly, beforeDying = () => {}) {
  const opened = [];
  const outcome = new Promise((resolve) => {
    const open = async (names) => {
      opened.push(names.join(''));
      if (!names.includes(deadly)) return;
      beforeDying();
      resolve({ next: await afterCrash(app) });
      await new Promise(() => {});
    };
    void openGuarded(app, ['a', 'b', 'c'], open).then((culprits) => resolve({ culprits }));
  });
  await vi.runAllTimersAsync();
  return { opened, next: await afterCrash(app), ...(await outcome) };
}

it('finds the document that kills the page, and opens the others at the third start', async () => {
  const first = await startOn(testApp().app, 'b');
  const second = await startOn(first.next, 'b');
  const third = await startOn(second.next, 'b');
  const fourth = await startOn(third.next, 'b');
  expect([first.opened, second.opened]).toEqual([['abc'], ['a', 'b']]);
  expect([third.opened, third.culprits]).toEqual([['a', 'c'], ['b']]);
  expect([fourth.opened, fourth.culprits]).toEqual([['ac'], ['b']]);
  await forgive(fourth.next, ['b']);
  expect((await startOn(fourth.next)).opened).toEqual(['abc']);
});

it('holds one death against nothing', async () => {
  const second = await startOn((await startOn(testApp().app, 'a')).next);
  expect([second.opened.join(''), second.culprits]).toEqual(['abc', []]);
  expect((await startOn(second.next)).opened).toEqual(['abc']);
});

it('does not take a reload for a death', async () => {
  const { app } = testApp();
  const { next } = await startOn(app, 'a', () => app.get(Exit).suspend());
  expect((await startOn(next)).opened).toEqual(['abc']);
});
