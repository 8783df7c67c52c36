import type { Action } from '../actions/actions.js';
import { formatAction } from '../actions/format.js';

/** What a person did. */
export interface Recording {
  /** As data, for `user.perform`. */
  readonly actions: Action[];
  /** As the body of a test, a line for each action. A comment marks what no action can repeat. */
  readonly script: string;
}

/** An action, or a description of input that no action can repeat. */
export type Line = Action | { missed: string };

/** Joins runs of keys and of wheel turns, and prints the result. */
export function toRecording(lines: readonly Line[]): Recording {
  const joined: Line[] = [];
  for (const line of lines) {
    const last = joined.at(-1);
    const both = last && 'name' in last && 'name' in line && join(last, line);
    if (both) joined[joined.length - 1] = both;
    else joined.push(line);
  }
  return {
    actions: joined.filter((line) => 'name' in line),
    script: joined.map((line) => `${print(line)}\n`).join(''),
  };
}

function print(line: Line): string {
  // A line break in a name would end the comment, and make code of the rest.
  return 'name' in line
    ? formatAction(line)
    : `// Not recorded: ${line.missed.replace(/\s+/g, ' ')}.`;
}

function join(first: Action, second: Action): Action | null {
  if (first.name === 'type' && second.name === 'type') {
    return { name: 'type', args: [first.args[0] + second.args[0]] };
  }
  if (first.name === 'keystroke' && second.name === 'keystroke') {
    const [[keys], [key]] = [first.args, second.args];
    return keys.split(' ', 1)[0] === key ? { name: 'keystroke', args: [`${keys} ${key}`] } : null;
  }
  if (first.name !== 'wheel' || second.name !== 'wheel') return null;
  const [way, nextWay] = [first, second].map(({ args: [target, turn] }) =>
    JSON.stringify([
      target,
      turn.modifiers,
      Math.sign(turn.deltaX ?? 0),
      Math.sign(turn.deltaY ?? 0),
    ]),
  );
  if (way !== nextWay) return null;
  const [target, { ...turn }] = first.args;
  for (const axis of ['deltaX', 'deltaY'] as const) {
    if (turn[axis]) turn[axis] += second.args[1][axis] ?? 0;
  }
  return { name: 'wheel', args: [target, turn] };
}
