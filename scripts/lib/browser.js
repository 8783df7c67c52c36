import { accessSync, constants, statSync } from 'node:fs';
import { join, posix, win32 } from 'node:path';
import { kinds, webKit } from './browser-kinds.js';
import { root, run, ScriptError } from './process.js';

/** @typedef {keyof typeof kinds} Kind */

/**
 * What finding and installing a browser needs from the computer.
 * @typedef {object} Machine
 * @property {string} platform As `process.platform`.
 * @property {Record<string, string | undefined>} env
 * @property {boolean} isRoot
 * @property {(path: string) => boolean} isExecutable
 * @property {(program: string, args: string[]) => boolean} run
 * @property {(kind: Kind) => Promise<string>} download Gives the path of a downloaded browser.
 * @property {(message: string) => void} log
 */

/** @type {Machine} */
const thisMachine = {
  platform: process.platform,
  env: process.env,
  isRoot: process.getuid?.() === 0,
  isExecutable(path) {
    try {
      accessSync(path, constants.X_OK);
      return statSync(path).isFile();
    } catch {
      return false;
    }
  },
  run: (program, args) =>
    run(program, args, { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }),
  download,
  log: console.log,
};

/**
 * Looks for a browser at its environment variable, on PATH, then where installers put it.
 * @param {Kind} kind
 * @param {Machine} machine
 * @returns {string | null}
 */
export function findBrowser(kind, machine) {
  const { variable, commands } = kinds[kind];
  const chosen = machine.env[variable];
  if (chosen) {
    if (machine.isExecutable(chosen)) return chosen;
    throw new ScriptError(`${variable} is "${chosen}", which is not a program. Fix or unset it.`);
  }
  const found = commands.flatMap((name) => onPath(name, machine));
  return [...found, ...usualPlaces(kind, machine)].find(machine.isExecutable) ?? null;
}

/**
 * Finds a browser, installing one if there is none.
 * @param {Kind} kind
 * @param {Machine} [machine]
 * @returns {Promise<string>} Its path.
 */
export async function ensureBrowser(kind, machine = thisMachine) {
  const { label, variable, packages } = kinds[kind];
  const find = () => findBrowser(kind, machine);
  const browser = find() ?? (installWithApt(label, [packages.apt], machine) ? find() : null);
  if (browser) return browser;

  machine.log(`No ${label} is installed. Using a download…`);
  try {
    return await machine.download(kind);
  } catch (error) {
    /** @type {Record<string, string>} */
    const installers = {
      darwin: `brew install --cask ${packages.brew}`,
      win32: `winget install ${packages.winget}`,
    };
    throw new ScriptError(
      `The browser tests need ${label}, and the download failed (${error}).\n` +
        `Set ${variable} to one, or install one:\n` +
        `  ${installers[machine.platform] ?? `sudo apt-get install ${packages.apt}`}`,
    );
  }
}

/**
 * Finds WebKitGTK's driver and a virtual screen for it, installing them if they are missing.
 * @param {Machine} [machine]
 * @returns {import('./webkit/session.js').Programs}
 */
export function ensureWebKit(machine = thisMachine) {
  const { label, commands, packages } = webKit;
  const find = () => {
    const [driver, xvfb] = commands.map((name) => onPath(name, machine).find(machine.isExecutable));
    return driver && xvfb ? { driver, xvfb } : null;
  };
  const programs = find() ?? (installWithApt(label, packages, machine) ? find() : null);
  if (programs) return programs;
  throw new ScriptError(
    `The WebKit tests need Linux, with ${commands.join(' and ')} on PATH. On Debian:\n` +
      `  sudo apt-get install ${packages.join(' ')}`,
  );
}

/**
 * @param {string} label
 * @param {string[]} packages
 * @param {Machine} machine
 * @returns {boolean} Whether it was tried.
 */
function installWithApt(label, packages, machine) {
  if (!machine.isRoot || !onPath('apt-get', machine).some(machine.isExecutable)) return false;
  machine.log(`No ${label} is installed. Installing ${packages.join(', ')} with apt-get…`);
  // One unreachable source fails the update, yet the install may still work.
  machine.run('apt-get', ['update']);
  machine.run('apt-get', ['install', '--yes', '--no-install-recommends', ...packages]);
  return true;
}

/** @param {Kind} kind */
async function download(kind) {
  const { Browser, detectBrowserPlatform, getInstalledBrowsers, install, resolveBuildId } =
    await import('@puppeteer/browsers');
  const browser = kind === 'firefox' ? Browser.FIREFOX : Browser.CHROME;
  const cacheDir = join(root, 'node_modules', '.cache', 'browsers');
  const earlier = (await getInstalledBrowsers({ cacheDir })).find(
    (one) => one.browser === browser && thisMachine.isExecutable(one.executablePath),
  );
  if (earlier) return earlier.executablePath;

  const platform = detectBrowserPlatform();
  if (!platform) throw new Error('there is no build for this system');
  const buildId = await resolveBuildId(browser, platform, 'stable');
  return (await install({ browser, buildId, cacheDir })).executablePath;
}

/**
 * @param {string} command
 * @param {Machine} machine
 */
function onPath(command, { platform, env }) {
  const [path, suffix] = platform === 'win32' ? [win32, '.exe'] : [posix, ''];
  const folders = (env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return folders.map((folder) => path.join(folder, command + suffix));
}

/**
 * @param {Kind} kind
 * @param {Machine} machine
 */
function usualPlaces(kind, { platform, env }) {
  const { darwin, win32, linux } = kinds[kind].places;
  if (platform === 'darwin') {
    const folders = ['/Applications', `${env.HOME}/Applications`];
    return folders.flatMap((folder) => darwin.map((place) => `${folder}/${place}`));
  }
  if (platform !== 'win32') return linux;
  const folders = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].filter(Boolean);
  return folders.flatMap((folder) => win32.map((place) => `${folder}\\${place}`));
}
