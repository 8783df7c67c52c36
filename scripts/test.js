import { readdirSync, statSync } from 'node:fs';
import { basename, join, relative, resolve, sep } from 'node:path';
import { ensureBrowser, ensureWebKit } from './lib/browser.js';
import { build } from './lib/build.js';
import { planSteps } from './lib/plan.js';
import { main, root, runTool, ScriptError } from './lib/process.js';
import { setUp } from './lib/set-up.js';

/** @type {Record<import('./lib/plan.js').StepName, (files: string[]) => boolean | Promise<boolean>>} */
const steps = {
  lint: (files) => runTool('eslint', 'eslint', ['--max-warnings=0', ...orEverything(files)]),
  format: (files) => runTool('prettier', 'prettier', ['--check', ...orEverything(files)]),
  types: () => runTool('typescript', 'tsc', []),
  build,
  unit: (files) => runTool('vitest', 'vitest', ['run', ...files]),
  browser: (files) => testInBrowser('chrome', files),
  firefox: (files) => testInBrowser('firefox', files),
  webkit: (files) => testInBrowser('webkit', files),
};

/**
 * @param {import('./lib/browser.js').Kind | 'webkit'} kind
 * @param {string[]} files
 */
async function testInBrowser(kind, files) {
  if (kind === 'webkit') ensureWebKit();
  else await ensureBrowser(kind);
  process.env.TEST_BROWSER = kind;
  return runTool('@web/test-runner', 'wtr', files.length > 0 ? ['--files', ...files] : []);
}

/** @param {string[]} files */
function orEverything(files) {
  return files.length > 0 ? files : ['.'];
}

/**
 * @param {string} path
 * @returns {string[]} The files at or under the path, written as the test runners' globs are.
 */
function listFiles(path) {
  const absolute = resolve(root, path);
  const stats = statSync(absolute, { throwIfNoEntry: false });
  if (!stats || basename(absolute) === 'node_modules') return [];
  if (!stats.isDirectory()) return [relative(root, absolute).split(sep).join('/')];
  return readdirSync(absolute).flatMap((name) => listFiles(join(absolute, name)));
}

await main(async () => {
  const plan = planSteps(process.argv.slice(2), listFiles);
  setUp();

  // A failed step does not stop the others, so one run shows everything there is to fix.
  const results = [];
  for (const { name, files } of plan) {
    console.log(`\n== ${name}`);
    const start = performance.now();
    const passed = await steps[name](files);
    results.push({ name, passed, seconds: (performance.now() - start) / 1000 });
  }

  console.log();
  for (const { name, passed, seconds } of results) {
    console.log(`${name.padEnd(8)} ${passed ? 'passed' : 'FAILED'}  ${seconds.toFixed(1)} s`);
  }
  const failed = results.filter(({ passed }) => !passed).map(({ name }) => name);
  if (failed.length > 0) {
    throw new ScriptError(`To run only what failed: npm test -- ${failed.join(' ')}`);
  }
});
