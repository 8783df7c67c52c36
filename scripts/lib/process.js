import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { constants, setPriority } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The root of the checkout. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Compilers make much short-lived garbage, which Node's small default space has them copy often. */
export const NODE_FLAGS = ['--max-semi-space-size=64'];

/** A failure whose message tells the whole story, so it is printed without a stack. */
export class ScriptError extends Error {}

/**
 * Runs a script's body, and turns a ScriptError into a message and a failing exit code.
 * @param {() => unknown} body
 */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    console.error(`\n${error.message}`);
    process.exit(1);
  }
}

/**
 * Runs a program in the root of the checkout. It gets no input, so it cannot prompt.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {boolean} Whether it succeeded.
 */
export function run(program, args, options) {
  const { status, error } = spawnSync(program, args, {
    cwd: root,
    stdio: ['ignore', 'inherit', 'inherit'],
    ...options,
  });
  if (error) console.error(`Could not run ${program}: ${error.message}`);
  return status === 0;
}

/**
 * @typedef {object} ToolOptions
 * @property {(text: Buffer) => void} [write] Takes the output, which otherwise goes to the terminal.
 * @property {boolean} [isBackground] Whether it gets only the processor time that others leave.
 * @property {Record<string, string>} [env] More environment variables.
 */

/**
 * Runs an installed package's command with this Node, which needs no shell on Windows.
 * @param {string} packageName
 * @param {string} command
 * @param {string[]} args
 * @param {ToolOptions} [options]
 * @returns {Promise<boolean>} Whether it succeeded.
 */
export function runTool(packageName, command, args, options) {
  const folder = join(root, 'node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const script = join(folder, typeof bin === 'string' ? bin : bin[command]);
  return runScript(script, args, options);
}

/**
 * Runs a script with this Node.
 * @param {string} script
 * @param {string[]} args
 * @param {ToolOptions} [options]
 * @returns {Promise<boolean>} Whether it succeeded.
 */
export async function runScript(script, args, { write, isBackground, env } = {}) {
  const output = write ? 'pipe' : 'inherit';
  const child = spawn(process.execPath, [...NODE_FLAGS, script, ...args], {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: ['ignore', output, output],
  });
  if (isBackground && child.pid) setPriority(child.pid, constants.priority.PRIORITY_LOW);
  if (write) for (const stream of [child.stdout, child.stderr]) stream?.on('data', write);
  const [status] = await once(child, 'close');
  return status === 0;
}
