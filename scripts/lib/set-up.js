import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, ScriptError } from './process.js';

const stampFile = join(root, 'node_modules', '.mortise-installed');

/**
 * Refuses a Node that Vite and ESLint do not run on.
 * @param {string} version Such as `20.19.0`.
 */
export function checkNode(version) {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 13) || (major === 20 && minor >= 19)) return;
  throw new ScriptError(
    `Mortise's tools need Node 20.19, 22.13 or a later release, and this is Node ${version}.\n` +
      'Install a current one from https://nodejs.org and try again.',
  );
}

/** Installs the lock file's packages with the pinned pnpm, unless they are there already. */
export function setUp() {
  checkNode(process.versions.node);
  const stamp = fingerprint();
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;

  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const pnpm = packageManager.split('+')[0];
  console.log(`Installing packages with ${pnpm}…`);
  const command =
    `npm exec --yes --package=${pnpm} -- pnpm install --frozen-lockfile --prod=false --ignore-scripts ` +
    '--config.confirm-modules-purge=false --config.update-notifier=false';
  // On Windows npm is a batch file, which only a shell can start.
  if (!run(command, [], { shell: true })) {
    throw new ScriptError(`The packages could not be installed. The command was:\n  ${command}`);
  }
  writeFileSync(stampFile, stamp);
}

/** A hash of everything that decides what gets installed. */
function fingerprint() {
  const manifests = ['packages', 'apps'].flatMap((group) =>
    readdirSync(join(root, group)).map((name) => join(group, name, 'package.json')),
  );
  const hash = createHash('sha256').update(`${process.platform} ${process.arch} ${root}`);
  for (const file of ['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml', ...manifests]) {
    if (existsSync(join(root, file))) hash.update(file).update(readFileSync(join(root, file)));
  }
  return hash.digest('hex');
}
