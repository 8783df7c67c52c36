import { expect, it } from 'vitest';
import { Application, Commands } from 'mortise/core';

function setUp() {
  const app = new Application({ name: 'A' });
  const log = [];
  app.errorReported.listen((error) => log.push(`reported ${error.message}`));
  return { app, log, commands: new Commands({ app, target: log }) };
}

it('runs the latest command of a name, with its target and argument', () => {
  const { commands, log } = setUp();
  commands.add({ say: { run: (target, word) => target.push(word) } });
  const remove = commands.add({ say: { run: (target) => target.push('instead') } });
  commands.run('say', 'a');
  remove();
  commands.run('say', 'b');
  expect(log).toEqual(['instead', 'b']);
});

it('describes a command as it stands, and does not run a disabled one', () => {
  const { commands, log } = setUp();
  commands.add({
    once: {
      label: 'Once',
      isEnabled: () => log.length === 0,
      isChecked: () => log.length > 0,
      run: () => log.push(1),
    },
  });
  expect([commands.run('once'), commands.run('once')]).toEqual([true, false]);
  expect(commands.describe('once')).toEqual({
    name: 'once',
    label: 'Once',
    help: null,
    isEnabled: false,
    isChecked: true,
  });
});

it('passes unknown names down its chain', () => {
  const { app, commands } = setUp();
  const inner = new Commands({ app, target: [] });
  inner.add({ deep: { run: (target) => target.length === 0 } });
  commands.add({ own: { run() {} } });
  commands.chain(() => inner);
  expect(commands.list()).toEqual(['deep', 'own']);
  expect(commands.run('deep')).toBe(true);
  expect(() => commands.run('toString')).toThrow('There is no command called "toString".');
  expect(commands.invoke('toString')).toBe(false);
});

it("gives a program its errors, and reports a user's", async () => {
  const { app, commands, log } = setUp();
  const fail = () => {
    throw new Error('now');
  };
  commands.add({ now: { run: fail }, later: { run: () => Promise.reject(new Error('later')) } });
  expect(() => commands.run('now')).toThrow('now');
  await expect(commands.run('later')).rejects.toThrow('later');
  commands.invoke('now');
  commands.invoke('later');
  await app.idle();
  expect(log).toEqual(['reported now', 'reported later']);
});
