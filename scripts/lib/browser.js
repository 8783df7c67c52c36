import { accessSync, constants, statSync } from 'node:fs';
import { join, posix, win32 } from 'node:path';
import { root, run, ScriptError } from './process.js';

/**
 * What finding and installing a browser needs from the computer.
 * @typedef {object} Machine
 * @property {string} platform As `process.platform`.
 * @property {Record<string, string | undefined>} env
 * @property {boolean} isRoot
 * @property {(path: string) => boolean} isExecutable
 * @property {(program: string, args: string[]) => boolean} run
 * @property {() => Promise<string>} download Gives the path of a downloaded Chrome.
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
  download: downloadChrome,
  log: console.log,
};

const commands = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'chrome',
];

/**
 * Looks for Chrome or Chromium at CHROME_PATH, on PATH, then where installers put it.
 * @param {Machine} machine
 * @returns {string | null}
 */
export function findBrowser(machine) {
  const chosen = machine.env.CHROME_PATH;
  if (chosen) {
    if (machine.isExecutable(chosen)) return chosen;
    throw new ScriptError(`CHROME_PATH is "${chosen}", which is not a program. Fix or unset it.`);
  }
  const places = [...commands.flatMap((name) => onPath(name, machine)), ...usualPlaces(machine)];
  return places.find(machine.isExecutable) ?? null;
}

/**
 * Finds a browser, installing one if there is none.
 * @param {Machine} [machine]
 * @returns {Promise<string>} Its path.
 */
export async function ensureBrowser(machine = thisMachine) {
  const browser = findBrowser(machine) ?? installWithApt(machine);
  if (browser) return browser;

  machine.log('No Chrome or Chromium is installed. Using a download of Chrome for Testing…');
  try {
    return await machine.download();
  } catch (error) {
    /** @type {Record<string, string>} */
    const installers = {
      darwin: 'brew install --cask google-chrome',
      win32: 'winget install Google.Chrome',
    };
    throw new ScriptError(
      `The browser tests need Chrome or Chromium, and the download failed (${error}).\n` +
        'Set CHROME_PATH to one, or install one:\n' +
        `  ${installers[machine.platform] ?? 'sudo apt-get install chromium'}`,
    );
  }
}

/** @param {Machine} machine */
function installWithApt(machine) {
  if (!machine.isRoot || !onPath('apt-get', machine).some(machine.isExecutable)) return null;
  machine.log('No Chrome or Chromium is installed. Installing Chromium with apt-get…');
  // One unreachable source fails the update, yet the install may still work.
  machine.run('apt-get', ['update']);
  machine.run('apt-get', ['install', '--yes', '--no-install-recommends', 'chromium']);
  return findBrowser(machine);
}

async function downloadChrome() {
  const { Browser, detectBrowserPlatform, getInstalledBrowsers, install, resolveBuildId } =
    await import('@puppeteer/browsers');
  const cacheDir = join(root, 'node_modules', '.cache', 'browsers');
  const [earlier] = await getInstalledBrowsers({ cacheDir });
  if (earlier && thisMachine.isExecutable(earlier.executablePath)) return earlier.executablePath;

  const platform = detectBrowserPlatform();
  if (!platform) throw new Error('there is no build for this system');
  const buildId = await resolveBuildId(Browser.CHROME, platform, 'stable');
  return (await install({ browser: Browser.CHROME, buildId, cacheDir })).executablePath;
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

/** @param {Machine} machine */
function usualPlaces({ platform, env }) {
  if (platform === 'darwin') {
    return ['/Applications', `${env.HOME}/Applications`].flatMap((folder) =>
      ['Google Chrome', 'Chromium'].map((app) => `${folder}/${app}.app/Contents/MacOS/${app}`),
    );
  }
  if (platform === 'win32') {
    return [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].flatMap((folder) =>
      folder
        ? ['Google\\Chrome', 'Chromium'].map((app) => `${folder}\\${app}\\Application\\chrome.exe`)
        : [],
    );
  }
  return ['/opt/google/chrome/chrome', '/snap/bin/chromium'];
}
