// Uses Mortise as a stranger does, in empty projects outside the checkout.
import { execSync } from 'node:child_process';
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
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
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
function shell(cwd, command) {
  console.log(`  ${command}`);
  try {
    return execSync(command, { cwd, env: ENVIRONMENT, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    const { stdout, stderr, status, signal } =
      /** @type {{ stdout: string, stderr: string, status: number, signal?: string }} */ (error);
    throw new ScriptError(`${stdout}${stderr}\nThis failed (${signal ?? status}): ${command}`);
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
    console.log('  It runs in a browser.');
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
  for (const { file, code } of blocksOf('docs/tutorial.md')) {
    if (file === 'tsconfig.json' || file === 'index.html') write(join(project, file), code);
  }
  write(
    join(project, 'src/main.ts'),
    blocksOf('README.md').find(({ language }) => language === 'ts')?.code ?? '',
  );
  shell(project, 'npm install lit@3 codemirror@6 typescript@6 vite@8');
  shell(project, `npm install "${source}"`);
  const installed = Object.keys(
    JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8')).packages,
  );
  for (const name of SINGLE) {
    const copies = installed.filter((path) => path.endsWith(`node_modules/${name}`));
    if (copies.length !== 1) throw new ScriptError(`There are ${copies.length} copies of ${name}.`);
  }
  shell(project, 'npx tsc');
  shell(project, 'npx vite build');
  await tryInBrowser(project, { keys: 'a -> b', shown: 'a → b' });
}

/** @param {string} project A folder that holds only the tarball. */
async function followTutorial(project) {
  for (const { file, language, code } of blocksOf('docs/tutorial.md')) {
    if (file) write(join(project, file), code);
    else if (language === 'sh')
      for (const command of code.trim().split('\n')) shell(project, command);
  }
  await tryInBrowser(project, { keys: 'Dear diary', shown: 'Dear diary' });
}

await main(async () => {
  setUp();
  const { ensureBrowser } = await import('./lib/browser.js');
  process.env.CHROME_PATH = await ensureBrowser('chrome');
  const scratch = mkdtempSync(join(tmpdir(), 'mortise-install-'));
  try {
    console.log('The tarball');
    shell(root, `npm pack --pack-destination "${scratch}"`);
    const [tarball = ''] = readdirSync(scratch);
    await checkExample(join(scratch, 'tarball'), join(scratch, tarball));

    console.log('The last commit, by its git URL');
    await checkExample(
      join(scratch, 'git'),
      `git+${pathToFileURL(root).href}#${shell(root, 'git rev-parse HEAD').trim()}`,
    );

    console.log('The tutorial');
    mkdirSync(join(scratch, 'journal'));
    copyFileSync(join(scratch, tarball), join(scratch, 'journal', tarball));
    await followTutorial(join(scratch, 'journal'));
    console.log('All three work.');
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
});
