/**
 * Random use of an application, with failures shrunk to short scripts.
 * @module mortise/test-harness/monkey
 */

export { MonkeyFailure } from './failure.js';
export { runMonkey, type MonkeyReport } from './monkey.js';
export type { MonkeyOptions, Move, MoveContext } from './options.js';
export type { Random } from './random.js';
