import { expect } from 'chai';
import { runMonkey } from 'mortise/test-harness/monkey';
import { demoMonkey, drawingMonkey } from './testing/demo-monkey.js';

// monkey.config.js sets this for a longer run.
const { longRun } = globalThis;

describe('the demo editor', () => {
  it('stands up to the monkey', async function () {
    // Shrinking a failure takes far longer than the run.
    this.timeout(longRun ? 0 : 300_000);
    const report = await runMonkey({ ...demoMonkey, seed: 1, actions: 300, ...longRun });
    if (longRun) console.log(JSON.stringify(report));
    expect(report.performed).to.include.keys('type', 'keystroke', 'menuSelect', 'buttonPush');
  });

  it('stands up to a monkey that draws', async function () {
    this.timeout(longRun ? 0 : 300_000);
    const report = await runMonkey({ ...drawingMonkey, seed: 1, actions: 150, ...longRun });
    if (longRun) console.log(JSON.stringify(report));
    expect(report.performed).to.include.keys('drag', 'doubleClick', 'keystroke');
  });
});
