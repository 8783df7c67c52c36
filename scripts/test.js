import { readdirSync, statSync } from 'node:fs';
import { basename, join, relative, resolve, sep } from 'node:path';
import { ensureBrowser, ensureWebKit } from './lib/browser.js';
import { build } from './lib/build.js';
import { planSteps } from './lib/plan.js';
import { main, root, runTool, ScriptError } from './lib/process.js';
import { runPlan } from './lib/schedule.js';
import { setUp } from './lib/set-up.js';

/** @typedef {import('./lib/plan.js').StepName} StepName */
/** @typedef {import('./lib/process.js').ToolOptions & { isChecked: boolean }} Options */

/** @type {Record<StepName, (files: string[], options: Options) => Promise<boolean>>} */
const steps = {
  lint: (files, options) =>
    check('eslint', 'eslint', ['--max-warnings=0', ...orEverything(files)], options),
  format: (files, options) =>
    check('prettier', 'prettier', ['--check', ...orEverything(files)], options),
  types: (_, options) => check('typescript', 'tsc', [], options),
  build: (_, options) => build(options),
  unit: (files, options) => testInNode('models', files, options),
  crash: (files, options) => testInNode('crash', files, options),
  browser: (files, options) => testInBrowser('chrome', files, options),
  firefox: (files, options) => testInBrowser('firefox', files, options),
  webkit: (files, options) => testInBrowser('webkit', files, options),
};

/**
 * A check has no clock to keep up with, so it fills the time in which the tests wait.
 * @type {typeof runTool}
 */
function check(packageName, command, args, options) {
  return runTool(packageName, command, args, { ...options, isBackground: true });
}

/**
 * @param {string} project
 * @param {string[]} files
 * @param {Options} options
 */
function testInNode(project, files, options) {
  return runTool('vitest', 'vitest', ['run', `--project=${project}`, ...files], options);
}

/**
 * @param {import('./lib/browser.js').Kind | 'webkit'} kind
 * @param {string[]} files
 * @param {Options} options
 */
function testInBrowser(kind, files, options) {
  const args = files.length > 0 ? ['--files', ...files] : [];
  return runTool('@web/test-runner', 'wtr', args, { ...options, env: { TEST_BROWSER: kind } });
}

/**
 * Installs browsers before any step starts, as two installations cannot run at once.
 * @param {StepName[]} names
 */
async function ensureBrowsers(names) {
  if (names.includes('browser') || names.includes('crash')) await ensureBrowser('chrome');
  if (names.includes('firefox')) await ensureBrowser('firefox');
  if (names.includes('webkit')) ensureWebKit();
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

/** @param {number} start */
function timeSince(start) {
  return `${((performance.now() - start) / 1000).toFixed(1)} s`;
}

await main(async () => {
  const plan = planSteps(process.argv.slice(2), listFiles);
  setUp();

  const names = plan.map(({ name }) => name);
  await ensureBrowsers(names);
  console.log(`Running ${names.join(', ')}…`);

  // A failed step does not stop the others, so one run shows everything there is to fix.
  /** @type {Map<StepName, { passed: boolean, time: string }>} */
  const results = new Map();
  const start = performance.now();
  await runPlan(plan, async ({ name, files }, isAlone) => {
    // Steps that run side by side print when they end, so that their lines do not mix.
    /** @type {Buffer[]} */
    const output = [Buffer.from(`\n== ${name}\n`)];
    const flush = () => process.stdout.write(Buffer.concat(output.splice(0)));
    if (isAlone) flush();
    const stepStart = performance.now();
    const passed = await steps[name](files, {
      write: isAlone ? undefined : (text) => output.push(text),
      isChecked: names.includes('types'),
    });
    results.set(name, { passed, time: timeSince(stepStart) });
    flush();
  });

  console.log();
  const failed = names.filter((name) => !results.get(name)?.passed);
  for (const name of names) {
    const verdict = failed.includes(name) ? 'FAILED' : 'passed';
    console.log(`${name.padEnd(8)} ${verdict}  ${results.get(name)?.time}`);
  }
  console.log(`${'in all'.padEnd(16)} ${timeSince(start)}`);
  if (failed.length > 0) {
    throw new ScriptError(`To run only what failed: npm test -- ${failed.join(' ')}`);
  }
});
