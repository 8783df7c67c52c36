import { setImmediate } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { stepNames } from './plan.js';
import { runPlan } from './schedule.js';

/** What each step was told, and what had ended and was running when it began. */
async function trace(names) {
  const [running, ended, starts] = [new Set(), [], {}];
  await runPlan(
    names.map((name) => ({ name })),
    async ({ name }, isAlone) => {
      starts[name] = { isAlone, running: [...running], ended: [...ended] };
      running.add(name);
      await setImmediate();
      running.delete(name);
      ended.push(name);
    },
  );
  expect(ended.sort()).toEqual([...names].sort());
  return starts;
}

it('runs every step once, the unit tests after the build, and the crash tests alone', async () => {
  const { unit, browser, crash } = await trace(stepNames);
  expect(unit.ended).toContain('build');
  expect(browser).toMatchObject({ isAlone: false, running: ['types', 'build'] });
  expect(crash).toMatchObject({ isAlone: true, running: [] });
  expect(crash.ended).toHaveLength(stepNames.length - 1);
});

it('tells steps that only follow each other that they are alone', async () => {
  const { build, unit } = await trace(['build', 'unit']);
  expect([build.isAlone, unit.isAlone]).toEqual([true, true]);
});
