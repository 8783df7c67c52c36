import type { Action } from '../actions/actions.js';
import { focusedElement } from '../dom/tree.js';
import { formatAction } from '../actions/format.js';
import { MonkeyFailure, signatureOf } from './failure.js';
import { listMoves, usualKeys, usualTexts } from './moves.js';
import { settle, type MonkeyOptions, type Move, type Settings } from './options.js';
import { createRandom, SEED_LIMIT, weightedOrder, type Random } from './random.js';
import { playRound, type Fault, type Step } from './round.js';
import { isAvoided, survey } from './screen.js';
import { shrink } from './shrink.js';

/** What a run without faults did. */
export interface MonkeyReport {
  /** How many actions were performed, by name. */
  readonly performed: Partial<Record<Action['name'], number>>;
  /** How many more were tried and were not possible, as when something covered the target. */
  readonly refused: number;
}

const MOST_REFUSALS_IN_A_ROW = 100;

/**
 * Uses an application at random. If an invariant breaks, an error escapes or the application
 * hangs, it rejects with a {@link MonkeyFailure} that holds a short script for the fault.
 */
export async function runMonkey(options: MonkeyOptions): Promise<MonkeyReport> {
  const settings = settle(options);
  const moves = listMoves(settings.moves);
  const performed: MonkeyReport['performed'] = {};
  let [left, refused, refusedInARow] = [settings.actions, 0, 0];

  for (let { seed } = settings; left > 0;) {
    const random = createRandom(seed);
    const nextSeed = random.integer(0, SEED_LIMIT - 1);
    // Each round has its own habits. An even mix rarely does one thing many times over.
    const habits = moves.map((move) => ({ move, weight: move.weight * random.pick([1, 2, 2, 6]) }));
    const length = Math.min(left, settings.restartEvery);
    const { steps, fault } = await playRound(settings, (done) =>
      done.length < length ? choose(settings, random, habits) : undefined,
    );
    if (fault) throw await explain(settings, { seed, steps, fault });

    if (steps.length === 0) throw new Error('The monkey finds nothing to do in the application.');
    for (const { action, wasRefused } of steps) {
      refusedInARow = wasRefused ? refusedInARow + 1 : 0;
      if (refusedInARow > MOST_REFUSALS_IN_A_ROW) {
        throw new Error(`The monkey's actions are all refused, such as: ${formatAction(action)}`);
      }
      if (wasRefused) {
        refused++;
      } else {
        left--;
        performed[action.name] = (performed[action.name] ?? 0) + 1;
      }
    }
    seed = nextSeed;
  }
  return { performed, refused };
}

function choose(
  { root = document.documentElement, avoid, keys, texts }: Settings,
  random: Random,
  habits: { move: Move; weight: number }[],
): Action | undefined {
  const mayPress = !isAvoided(focusedElement(), avoid);
  const context = {
    random,
    see: survey(root, avoid),
    keys: [...usualKeys, ...keys].filter((key) => mayPress || !/Enter|Space/.test(key)),
    texts: [...usualTexts, ...texts],
  };
  for (const { move } of weightedOrder(random, habits)) {
    const action = move.choose(context);
    if (action) return action;
  }
  return undefined;
}

async function explain(
  settings: Settings,
  found: { seed: number; steps: Step[]; fault: Fault },
): Promise<MonkeyFailure> {
  let best = found;
  // An invariant is checked at once, so there is nothing to wait for.
  const linger = found.fault.invariant === null ? settings.linger : 0;
  async function replay(script: Action[]): Promise<Action[] | null> {
    const { steps, fault } = await playRound(
      { ...settings, linger },
      (done) => script[done.length],
    );
    if (!fault || signatureOf(fault) !== signatureOf(found.fault)) return null;
    best = { seed: found.seed, steps, fault };
    return steps.map(({ action }) => action);
  }

  const repeated = await replay(found.steps.map(({ action }) => action));
  if (!repeated) {
    const remark = 'A replay did not fail: timing matters, or start keeps some state.';
    return new MonkeyFailure({ ...found, remark });
  }
  const { script, isComplete } = await shrink(repeated, replay, settings.maxReplays);
  const limit = isComplete ? '' : '; raise maxReplays to go further';
  const remark = `Shrunk from ${found.steps.length} actions to ${script.length}${limit}.`;
  return new MonkeyFailure({ ...best, remark });
}
