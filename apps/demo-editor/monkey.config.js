// A longer run of the monkey: npx wtr --config apps/demo-editor/monkey.config.js
import { randomInt } from 'node:crypto';
import process from 'node:process';
import config from '../../web-test-runner.config.js';

const { MONKEY_SEED = randomInt(2 ** 32), MONKEY_ACTIONS = 5000 } = process.env;
const longRun = { seed: Number(MONKEY_SEED), actions: Number(MONKEY_ACTIONS) };
process.stdout.write(`Seed ${MONKEY_SEED}, ${MONKEY_ACTIONS} actions\n`);

export default {
  ...config,
  files: ['apps/demo-editor/src/monkey.browser.test.ts'],
  testsFinishTimeout: 24 * 60 * 60 * 1000,
  testRunnerHtml: (testFramework) => `<!doctype html>
    <body>
      <script>globalThis.longRun = ${JSON.stringify(longRun)};</script>
      <script type="module" src="${testFramework}"></script>
    </body>`,
};
