// Uses Mortise as a stranger does, in empty projects outside the checkout.
import { exec } from 'node:child_process';
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { listCodeBlocks } from './lib/code-blocks.js';
import { main, root, ScriptError } from './lib/process.js';
import { setUp } from './lib/set-up.js';

/** Two copies of any of these reject each other's values. */
const SINGLE = ['lit', 'lit-html', '@codemirror/state', '@codemirror/view', '@codemirror/language'];

/** Without what npm tells its scripts of this package, or a `NODE_ENV`, which would leave tools out. */
const ENVIRONMENT = Object.fromEntries(
  Object.entries({ ...process.env, CI: 'true' }).filter(
    ([name]) => !/^(NODE_ENV|npm_(package|lifecycle|config_(local_prefix|loglevel)))/.test(name),
  ),
);

/** @param {string} page */
const blocksOf = (page) => listCodeBlocks(readFileSync(join(root, page), 'utf8'));

/**
 * @param {string} cwd
 * @param {string} command
 */
async function shell(cwd, command) {
  console.log(`${basename(cwd)}: ${command}`);
  try {
    const running = promisify(exec)(command, { cwd, env: ENVIRONMENT });
    // It gets no input, so it cannot prompt.
    running.child.stdin?.end();
    return (await running).stdout;
  } catch (error) {
    const { stdout, stderr, code, signal } =
      /** @type {{ stdout: string, stderr: string, code: number, signal?: string }} */ (error);
    throw new ScriptError(
      `${stdout}${stderr}\nThis failed in ${basename(cwd)} (${signal ?? code}): ${command}`,
    );
  }
}

/**
 * @param {string} path
 * @param {string} content
 */
function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/**
 * Opens a built project, types in it, and compares what it then shows.
 * @param {string} project
 * @param {{ keys: string, shown: string }} trial
 */
async function tryInBrowser(project, { keys, shown }) {
  const { preview } = await import('vite');
  const { puppeteerCore } = await import('@web/test-runner-chrome');
  const { launchOptions } = await import('./lib/launch-options.js');
  const server = await preview({
    root: project,
    configFile: false,
    preview: { host: 'localhost', port: 0 },
  });
  const browser = await puppeteerCore.launch(await launchOptions('chrome'));
  try {
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls?.local[0] ?? '');
    const text = await page.waitForSelector('>>> .cm-content:focus');
    await page.keyboard.type(keys);
    const found = await text?.evaluate(({ textContent }) => textContent);
    if (found !== shown) throw new ScriptError(`The page shows "${found}", not "${shown}".`);
    console.log(`${basename(project)}: It runs in a browser.`);
  } finally {
    await browser.close();
    await server.close();
  }
}

/**
 * Builds the README's example in a project that has CodeMirror and Lit of its own.
 * @param {string} project
 * @param {string} source What npm is to install.
 */
async function checkExample(project, source) {
  write(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  for (const { file, code } of blocksOf('docs/start/tutorial.md')) {
    if (file === 'tsconfig.json' || file === 'index.html') write(join(project, file), code);
  }
  write(
    join(project, 'src/main.ts'),
    blocksOf('README.md').find(({ language }) => language === 'ts')?.code ?? '',
  );
  await shell(project, 'npm install lit@3 codemirror@6 typescript@6 vite@8');
  await shell(project, `npm install "${source}"`);
  const installed = Object.keys(
    JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8')).packages,
  );
  for (const name of SINGLE) {
    const copies = installed.filter((path) => path.endsWith(`node_modules/${name}`));
    if (copies.length !== 1) throw new ScriptError(`There are ${copies.length} copies of ${name}.`);
  }
  await shell(project, 'npx tsc');
  await shell(project, 'npx vite build');
  await tryInBrowser(project, { keys: 'a -> b', shown: 'a → b' });
}

/**
 * @param {string} folder
 * @returns The path of the tarball.
 */
async function pack(folder) {
  await shell(root, `npm pack --pack-destination "${folder}"`);
  return join(folder, readdirSync(folder).find((name) => name.endsWith('.tgz')) ?? '');
}

/**
 * @param {string} project
 * @param {string} tarball
 */
async function followTutorial(project, tarball) {
  mkdirSync(project);
  copyFileSync(tarball, join(project, basename(tarball)));
  for (const { file, language, code } of blocksOf('docs/start/tutorial.md')) {
    if (file) write(join(project, file), code);
    else if (language === 'sh')
      for (const command of code.trim().split('\n')) await shell(project, command);
  }
  await tryInBrowser(project, { keys: 'Dear diary', shown: 'Dear diary' });
}

await main(async () => {
  setUp();
  const { ensureBrowser } = await import('./lib/browser.js');
  process.env.CHROME_PATH = await ensureBrowser('chrome');
  const scratch = mkdtempSync(join(tmpdir(), 'mortise-install-'));
  try {
    const commit = (await shell(root, 'git rev-parse HEAD')).trim();
    const packing = pack(scratch);
    // All must end before their folders are removed.
    const trials = await Promise.allSettled([
      checkExample(join(scratch, 'git'), `git+${pathToFileURL(root).href}#${commit}`),
      packing.then((tarball) => checkExample(join(scratch, 'tarball'), tarball)),
      packing.then((tarball) => followTutorial(join(scratch, 'journal'), tarball)),
    ]);
    for (const trial of trials) if (trial.status === 'rejected') throw trial.reason;
    console.log('All three work.');
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
});
