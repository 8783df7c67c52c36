import type { Action } from '../actions/actions.js';
import { parseKeys } from '../input/keys.js';
import type { Name, Query } from '../targets/target.js';
import type { Tester, TesterOptions } from '../tester/tester.js';
import { SEED_LIMIT, type Random } from './random.js';

/** Something on screen, and a query that finds it again. */
export interface Sighting {
  readonly element: Element;
  readonly target: Query;
}

/** What a move chooses from. */
export interface MoveContext {
  /** The only source of chance that keeps a run repeatable. */
  readonly random: Random;
  /** The keys and texts of the run: the usual ones and those of the options. */
  readonly keys: readonly string[];
  readonly texts: readonly string[];
  /** What is shown with one of these roles, and is neither disabled nor to be avoided. */
  see(...roles: string[]): Sighting[];
}

/** A kind of thing that the monkey does. */
export interface Move {
  /** How often it is chosen, relative to the others. */
  weight: number;
  /** An action to perform now, or nothing if the move is not possible. It must only look. */
  choose(context: MoveContext): Action | null | undefined;
}

/** Removes an application and whatever it has stored. */
export type CleanUp = () => unknown;

/** Something that the monkey must not press: a name, or a role and a name. */
export type Avoided = Name | Pick<Query, 'role' | 'name'>;

/** What the monkey works on, and how. */
export interface MonkeyOptions extends TesterOptions {
  /** Starts a fresh application, in the same state every time, and returns its clean-up. */
  start(user: Tester): CleanUp | Promise<CleanUp>;
  /** What must hold after every action, by name. A check fails by throwing or returning `false`. */
  invariants?: Record<string, (user: Tester) => unknown>;
  /** A whole number below 2³², 1 by default. The same seed gives the same run. */
  seed?: number;
  /** How many actions to perform, 300 by default. */
  actions?: number;
  /** After how many actions to start afresh, 150 by default. */
  restartEvery?: number;
  /** What must not be pressed, along with all that is inside it. */
  avoid?: readonly Avoided[];
  /** Keystrokes to press besides the usual ones. */
  keys?: readonly string[];
  /** Texts to type and paste besides the usual ones. */
  texts?: readonly string[];
  /** More moves, by name. A number sets the weight of a standard move, and 0 turns it off. */
  moves?: Record<string, Move | number>;
  /** Milliseconds to wait for late errors after the last action, 100 by default. */
  linger?: number;
  /** The most scripts to try while shrinking, 400 by default. */
  maxReplays?: number;
}

/** Options with their defaults filled in. */
export type Settings = TesterOptions & Required<Omit<MonkeyOptions, keyof TesterOptions>>;

/** Fills in the defaults, and refuses options that would make a run meaningless. */
export function settle(options: MonkeyOptions): Settings {
  if (typeof (options as Partial<MonkeyOptions> | undefined)?.start !== 'function') {
    throw new TypeError('The monkey needs start: a function that starts the application.');
  }
  const { invariants = {}, avoid = [], keys = [], texts = [], moves = {} } = options;
  const { seed = 1, actions = 300, restartEvery = 150, linger = 100, maxReplays = 400 } = options;
  const numbers = { seed, actions, restartEvery, linger, maxReplays };
  for (const [name, value] of Object.entries(numbers)) {
    const least = name === 'actions' || name === 'restartEvery' ? 1 : 0;
    if (!Number.isInteger(value) || value < least || value >= SEED_LIMIT) {
      throw new RangeError(
        `${name} must be a whole number from ${least} to ${SEED_LIMIT - 1}, not ${value}.`,
      );
    }
  }
  for (const [name, check] of Object.entries(invariants)) {
    if (typeof check !== 'function') throw new TypeError(`The invariant "${name}" is no function.`);
  }
  // A misspelt key would otherwise pass for an action that was not possible just then.
  for (const key of keys) parseKeys(key);
  return { ...options, ...numbers, invariants, avoid, keys, texts, moves };
}
