import type { Action } from '../actions/actions.js';
import { formatAction } from '../actions/format.js';
import { isHang, type Fault, type Step } from './round.js';

/** A fault that the monkey found. Its message holds the script, and its `cause` is the error. */
export class MonkeyFailure extends Error {
  override name = 'MonkeyFailure';
  /** A seed that meets the fault without a restart. */
  readonly seed: number;
  /** The actions that lead to the fault in a fresh application. */
  readonly script: readonly Action[];
  /** The name of the invariant that broke, or `null` if an error escaped. */
  readonly invariant: string | null;

  /** @internal */
  constructor(found: { seed: number; steps: Step[]; fault: Fault; remark: string }) {
    const { seed, steps, fault, remark } = found;
    const lines = [`// Seed ${seed}. ${remark}`, ...steps.map(formatStep), ...ending(fault)];
    super(`${headline(fault)}\n\n${lines.join('\n')}\n`, { cause: fault.cause });
    this.seed = seed;
    this.script = steps.map(({ action }) => action);
    this.invariant = fault.invariant;
  }
}

/** What two faults share if they are the same, whatever numbers and texts they mention. */
export function signatureOf({ invariant, cause }: Fault): string {
  if (invariant !== null) return `invariant ${invariant}`;
  if (isHang(cause)) return 'hang';
  return `error ${String(cause).replace(/\d+|"[^"]*"|“[^”]*”/g, '_')}`;
}

function headline({ invariant, cause }: Fault): string {
  if (invariant !== null) return `The invariant "${invariant}" broke: ${String(cause)}`;
  return `${isHang(cause) ? 'The application hung' : 'An error escaped'}: ${String(cause)}`;
}

function formatStep({ action, wasRefused }: Step): string {
  const line = formatAction(action);
  return wasRefused ? `${line.slice(0, -1)}.catch(() => {}); // refused part-way` : line;
}

function ending({ when }: Fault): string[] {
  if (when === 'lingering') return ['await user.waitFor(() => false); // raises the late error'];
  return when === 'cleaning up' ? ['// The error comes with the clean-up.'] : [];
}
