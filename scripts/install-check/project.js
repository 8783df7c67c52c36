import { exec, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from '../lib/port.js';
import { ScriptError } from '../lib/process.js';
import { tryPage } from './trials.js';

/** Two copies of any of these reject each other's values. */
const SINGLE = ['lit', 'lit-html', '@codemirror/state', '@codemirror/view', '@codemirror/language'];

/** Without what npm tells its scripts of this package, or a `NODE_ENV`, which would leave tools out. */
function environment() {
  return Object.fromEntries(
    Object.entries({ ...process.env, CI: 'true', NO_COLOR: '1' }).filter(
      ([name]) => !/^(NODE_ENV|npm_(package|lifecycle|config_(local_prefix|loglevel)))/.test(name),
    ),
  );
}

/**
 * Runs a command as a user would type it, with a port of its own.
 * @param {string} cwd
 * @param {string} command
 */
export async function shell(cwd, command) {
  const env = { ...environment(), PORT: String(await freePort()) };
  const start = performance.now();
  try {
    const running = promisify(exec)(command, { cwd, env });
    // It gets no input, so it cannot prompt.
    running.child.stdin?.end();
    const { stdout } = await running;
    console.log(
      `${basename(cwd)}: ${command} (${Math.round((performance.now() - start) / 1000)} s)`,
    );
    return stdout;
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
export function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/**
 * Checks that a project has Mortise from the right source, and one copy of each peer.
 * @param {string} project
 * @param {string} source
 */
export function checkPackages(project, source) {
  const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'));
  const found = packages[''].dependencies.mortise;
  if (found !== source) throw new ScriptError(`The project depends on ${found}, not ${source}.`);
  for (const name of SINGLE) {
    const copies = Object.keys(packages).filter((path) => path.endsWith(`node_modules/${name}`));
    if (copies.length !== 1) throw new ScriptError(`There are ${copies.length} copies of ${name}.`);
  }
}

/**
 * Runs a command that serves an editor, and tries that in a browser.
 * @param {string} project
 * @param {string} command
 * @param {import('./trials.js').Trial} trial
 */
export async function tryServer(project, command, trial) {
  const isWindows = process.platform === 'win32';
  const server = spawn(command, {
    cwd: project,
    env: { ...environment(), PORT: String(await freePort()) },
    shell: true,
    stdio: ['ignore', 'pipe', 'inherit'],
    // A group of its own lets the shell, npm and the server be ended together.
    detached: !isWindows,
  });
  const closed = once(server, 'close');
  const stop = () => {
    if (!server.pid || server.exitCode !== null) return;
    if (isWindows) spawn('taskkill', ['/pid', String(server.pid), '/t', '/f']);
    else process.kill(-server.pid);
  };
  const interrupt = () => {
    stop();
    process.exit(130);
  };
  process.once('SIGINT', interrupt);
  try {
    await tryPage(await readAddress(server.stdout, command), trial);
    console.log(`${basename(project)}: ${command} (it runs in a browser)`);
  } finally {
    process.off('SIGINT', interrupt);
    stop();
    await closed;
  }
}

/**
 * @param {import('node:stream').Readable} output
 * @param {string} command
 * @returns {Promise<string>}
 */
function readAddress(output, command) {
  return new Promise((resolve, reject) => {
    let printed = '';
    const fail = () => reject(new ScriptError(`${printed}\n${command} printed no address.`));
    setTimeout(fail, 120_000).unref();
    output.on('end', fail).on('data', (text) => {
      const [address] = /http:\/\/localhost:\d+\//.exec((printed += text)) ?? [];
      if (address) resolve(address);
    });
  });
}
