/** @typedef {import('./plan.js').StepName} StepName */

/**
 * Stages follow each other. The queues of a stage run at the same time, each a step at a time.
 * @type {StepName[][][]}
 */
const stages = [
  [
    ['types', 'lint', 'format'],
    // Some unit tests read what the build writes.
    ['build', 'unit'],
    ['browser', 'firefox', 'webkit'],
  ],
  // These race a real browser against its death, so they have the machine to themselves.
  [['crash']],
];

/**
 * Runs the steps of a plan, side by side where they may.
 * @template {{ name: StepName }} Step
 * @param {Step[]} plan
 * @param {(step: Step, isAlone: boolean) => Promise<void>} run
 */
export async function runPlan(plan, run) {
  for (const stage of stages) {
    const queues = stage
      .map((names) => names.flatMap((name) => plan.filter((step) => step.name === name)))
      .filter((queue) => queue.length > 0);
    await Promise.all(
      queues.map(async (queue) => {
        for (const step of queue) await run(step, queues.length === 1);
      }),
    );
  }
}
