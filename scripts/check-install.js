// Uses Mortise as a stranger does, from `mortise create` on, in folders outside the checkout.
import {
  appendFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FOLLOWED_PAGES } from './install-check/pages.js';
import { checkPackages, shell, tryServer, write } from './install-check/project.js';
import { drawStep, typeArrow } from './install-check/trials.js';
import { listCodeBlocks } from './lib/code-blocks.js';
import { main, root } from './lib/process.js';
import { setUp } from './lib/set-up.js';

/** @param {string} page */
const blocksOf = (page) => listCodeBlocks(readFileSync(join(root, page), 'utf8'));

/**
 * Makes a diagram project from the last commit, beside a CodeMirror and a Lit of its own. Then
 * builds the README's example in it.
 * @param {string} folder
 */
async function checkGit(folder) {
  const commit = (await shell(root, 'git rev-parse HEAD')).trim();
  const source = `git+${pathToFileURL(root).href}#${commit}`;
  await shell(folder, `npx --yes "${source}" create "my diagram" --template diagram --no-install`);
  const project = join(folder, 'my diagram');
  await shell(project, 'npm install lit@3 codemirror@6');
  checkPackages(project, source);
  await tryServer(project, 'npm start', drawStep);
  await shell(project, 'npm test');
  // An import that the first run has not cached.
  const [test = ''] = readdirSync(join(project, 'test'));
  appendFileSync(join(project, 'test', test), "import 'mortise/editor/scheme';\n");
  await shell(project, 'npm test');

  const example = blocksOf('README.md').find(({ language }) => language === 'ts');
  write(join(project, 'src/main.ts'), example?.code ?? '');
  await shell(project, 'npm run build');
  await tryServer(project, 'npx vite preview --port 0', typeArrow);
}

/**
 * Follows the tutorial and the recipes from a tarball, by their own files and commands.
 * @param {string} folder
 */
async function checkTarball(folder) {
  await shell(root, `npm pack --pack-destination "${folder}"`);
  const tarball = readdirSync(folder).find((name) => name.endsWith('.tgz'));
  let project = folder;
  // Several pages end with the same check, which need run only once, on all of their files.
  const checks = new Set();
  for (const { file, language, code } of FOLLOWED_PAGES.flatMap(blocksOf)) {
    if (file) write(join(project, file), code);
    if (language !== 'sh') continue;
    for (const command of code.trim().split('\n')) {
      if (command.startsWith('cd ')) project = join(project, command.slice(3));
      else if (command === 'npm start') await tryServer(project, command, typeArrow);
      else if (/^npm install| create /.test(command)) await shell(project, command);
      else checks.add(command);
    }
  }
  checkPackages(project, `file:../${tarball}`);
  for (const command of checks) await shell(project, command);
}

/**
 * npx keeps what it installs in npm's cache for good. This gives it a cache that shares only the downloads.
 * @param {string} cache
 */
async function useOwnCache(cache) {
  const downloads = join((await shell(root, 'npm config get cache')).trim(), '_cacache');
  for (const folder of [downloads, cache]) mkdirSync(folder, { recursive: true });
  symlinkSync(downloads, join(cache, '_cacache'), 'junction');
  process.env.npm_config_cache = cache;
  // An audit would only add time.
  process.env.npm_config_audit = 'false';
}

await main(async () => {
  setUp();
  const { ensureBrowser } = await import('./lib/browser.js');
  process.env.CHROME_PATH = await ensureBrowser('chrome');
  const scratch = mkdtempSync(join(tmpdir(), 'mortise-install-'));
  try {
    await useOwnCache(join(scratch, 'cache'));
    const folder = join(scratch, 'my projects');
    mkdirSync(folder);
    // Both must end before their folders are removed.
    const trials = await Promise.allSettled([checkGit(folder), checkTarball(folder)]);
    for (const trial of trials) if (trial.status === 'rejected') throw trial.reason;
    console.log('Both work.');
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
});
