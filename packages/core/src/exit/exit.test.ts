import { expect, it, onTestFinished, vi } from 'vitest';
import { Application, Dialogs, Exit } from 'mortise/core';

function setUp() {
  const app = new Application({ name: 'A' });
  const log = [];
  app.errorReported.listen((error) => log.push(error.message));
  return { app, exit: app.get(Exit), log };
}

it('cleans nothing up until all agree, and asks once for overlapping requests', async () => {
  const { app, exit, log } = setUp();
  exit.onExit(() => log.push('clean'));
  exit.addVeto(async () => log.push('ask') > 0);
  const remove = exit.addVeto(async () => false);
  expect(await Promise.all([exit.exit(), exit.exit(), exit.canExit()])).toEqual([
    false,
    false,
    false,
  ]);
  expect([log, app.disposables.isDisposed]).toEqual([['ask'], false]);
  remove();
  expect([await exit.exit(), log]).toEqual([true, ['ask', 'ask', 'clean']]);
  expect(app.disposables.isDisposed).toBe(true);
});

it('is not stopped by a clean-up that fails or never ends', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const { exit, log } = setUp();
  exit.onSuspend(() => log.push('flush'));
  exit.onExit(() => Promise.reject(new Error('broken')));
  exit.onExit(() => new Promise(() => undefined));
  exit.onExit(() => log.push('clean'));
  exit.exited.listen(() => log.push('exited'));
  void exit.exit();
  await vi.runAllTimersAsync();
  expect(log).toEqual(['broken', 'clean', 'flush', 'exited']);
});

it('leaves it to the user when a veto fails', async () => {
  const { app, exit } = setUp();
  exit.addVeto(() => Promise.reject(new Error('broken')));
  expect(await exit.exit()).toBe(false);
  app.provide(Dialogs, { ask: async ({ message }) => (message === 'broken' ? 'quit' : null) });
  expect(await exit.exit()).toBe(true);
});
