import type { Action } from '../actions/actions.js';
import { Refusal } from '../base/refusal.js';
import { delay } from '../dom/schedule.js';
import { writeClipboard } from '../input/clipboard.js';
import { createTester, type Tester } from '../tester/tester.js';
import type { Settings } from './options.js';
import { fenceOff } from './screen.js';

/** An action that was tried. A refused one may still have done part of its work. */
export interface Step {
  readonly action: Action;
  readonly wasRefused: boolean;
}

/** What went wrong. */
export interface Fault {
  readonly cause: unknown;
  /** The invariant that broke, or `null` if an error escaped. */
  readonly invariant: string | null;
  readonly when: 'acting' | 'lingering' | 'cleaning up';
}

/** One life of the application, from its start to its clean-up. */
export interface Round {
  readonly steps: Step[];
  fault: Fault | null;
}

/** Starts the application and performs the actions that `next` gives, until one fails. */
export async function playRound(
  settings: Settings,
  next: (steps: readonly Step[]) => Action | undefined,
): Promise<Round> {
  const round: Round = { steps: [], fault: null };
  const note = async (when: Fault['when'], body: () => unknown): Promise<void> => {
    try {
      await body();
    } catch (cause) {
      round.fault ??= { cause, invariant: null, when };
    }
  };

  const user = createTester(settings);
  const fence = new AbortController();
  try {
    // What an earlier round copied must not change this one.
    await writeClipboard({ 'text/plain': '' });
    const cleanUp = await settings.start(user);
    if (typeof cleanUp !== 'function') {
      throw new TypeError('start must return a function that removes the application.');
    }
    try {
      const blocked = new Set<number>();
      fenceOff(settings.avoid, () => blocked.add(round.steps.length), fence.signal);
      await note('acting', () => user.idle());
      round.fault ??= await findBreach(settings, user);
      for (let action; !round.fault && (action = next(round.steps));) {
        const step = { action, wasRefused: false };
        await note('acting', async () => (step.wasRefused = await isRefused(user, step.action)));
        // A test has no fence, so a script could not repeat what follows a blocked press.
        const wasBlocked = blocked.size > 0;
        round.steps.push({ ...step, wasRefused: step.wasRefused || wasBlocked });
        if (wasBlocked) break;
        round.fault ??= await findBreach(settings, user);
      }
      // Even after a fault, so that this round's timers do not go off in the next.
      await delay(settings.linger);
      await note('lingering', () => user.reraiseError());
    } finally {
      await note('cleaning up', cleanUp);
      await note('cleaning up', () => user.idle());
    }
  } finally {
    fence.abort();
    await note('cleaning up', () => user.dispose());
  }
  return round;
}

async function isRefused(user: Tester, action: Action): Promise<boolean> {
  try {
    await user.perform(action);
    return false;
  } catch (error) {
    if (!(error instanceof Refusal) || isHang(error)) throw error;
  }
  await user.idle();
  return true;
}

/** Whether the tester gave up waiting for the application. */
export function isHang(error: unknown): boolean {
  return error instanceof Refusal && error.message.includes('The page is still busy after');
}

async function findBreach({ invariants }: Settings, user: Tester): Promise<Fault | null> {
  for (const [invariant, check] of Object.entries(invariants)) {
    try {
      if ((await check(user)) === false) throw new Error('Its check returned false.');
    } catch (cause) {
      return { cause, invariant, when: 'acting' };
    }
  }
  return null;
}
