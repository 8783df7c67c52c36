import { ScriptError } from './process.js';

/** The steps that run only when they are asked for. */
const otherBrowsers = /** @type {const} */ (['firefox', 'webkit']);

/** The steps of `npm test`, in the order of its summary. */
export const stepNames = /** @type {const} */ ([
  'lint',
  'format',
  'types',
  'build',
  'unit',
  'crash',
  'browser',
  ...otherBrowsers,
]);

/** @typedef {(typeof stepNames)[number]} StepName */

/**
 * Decides what `npm test -- <args>` runs. An argument is a step, a test file or a folder of tests.
 * The `firefox` step runs when it is named, or after `browser` with `--firefox`; so does `webkit`.
 * The crash tests are a step of their own, which `unit` brings with it.
 * @param {string[]} args
 * @param {(path: string) => string[]} listFiles The files at or under a path.
 * @returns {{ name: StepName, files: string[] }[]} A step with no files runs on everything.
 */
export function planSteps(args, listFiles) {
  const flags = otherBrowsers.map((name) => `--${name}`);
  const plan = chooseSteps(
    args.filter((arg) => !flags.includes(arg)),
    listFiles,
  );
  const browser = plan.find(({ name }) => name === 'browser');
  if (!browser) return plan;
  const added = otherBrowsers.filter((name) => args.includes(`--${name}`) && !args.includes(name));
  return [...plan, ...added.map((name) => ({ ...browser, name }))];
}

/** @type {typeof planSteps} */
function chooseSteps(args, listFiles) {
  const named = stepNames.filter((name) => args.includes(name));
  const paths = args.filter((arg) => !named.some((name) => name === arg));
  const chosen = stepNames.filter(
    (name) => named.includes(name) || (name === 'crash' && named.includes('unit')),
  );
  const tests = paths.flatMap((path) => {
    const found = listFiles(path).filter((file) => /\.test\.[jt]s$/.test(file));
    if (found.length > 0) return found;
    throw new ScriptError(
      `"${path}" is not a step, a test file or a folder with tests.\n` +
        `Usage: npm test -- [--firefox] [--webkit] [${stepNames.join('] [')}] [file or folder]...`,
    );
  });
  if (paths.length === 0) {
    const usual = stepNames.filter((name) => !otherBrowsers.some((other) => other === name));
    return (chosen.length > 0 ? chosen : usual).map((name) => ({ name, files: [] }));
  }

  const browser = tests.filter((file) => file.endsWith('.browser.test.ts'));
  const inNode = tests.filter((file) => !browser.includes(file));
  const crash = inNode.filter((file) => file.startsWith('tests/crash/'));
  const unit = inNode.filter((file) => !crash.includes(file));
  /** @type {Partial<Record<StepName, string[]>>} */
  const filesOf = {
    lint: paths,
    format: paths,
    unit,
    crash,
    browser,
    firefox: browser,
    webkit: browser,
  };
  for (const name of named) {
    if ((name === 'unit' ? inNode : filesOf[name])?.length === 0) {
      throw new ScriptError(`There are no ${name} tests in ${paths.join(', ')}.`);
    }
  }
  return (chosen.length > 0 ? chosen : /** @type {const} */ (['unit', 'crash', 'browser']))
    .filter((name) => filesOf[name]?.length !== 0)
    .map((name) => ({ name, files: filesOf[name] ?? [] }));
}
