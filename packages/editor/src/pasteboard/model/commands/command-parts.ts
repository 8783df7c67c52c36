import type { Point } from '../../../painting/geometry.js';
import type { Pasteboard } from '../pasteboard.js';

const DIRECTIONS: Readonly<Record<string, Point>> = {
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
};

/** Whether anything is selected. */
export function hasSelection(board: Pasteboard): boolean {
  return board.content.selection.size > 0;
}

/** Whether a snip with a place of its own is selected. */
export function hasPlacedSelection(board: Pasteboard): boolean {
  return board.content.selectionBounds !== null;
}

/** Whether there is a selection that may be changed. */
export function hasEditableSelection(board: Pasteboard): boolean {
  return !board.isLocked && hasSelection(board);
}

/** The choice that a command's argument names. Any other argument is an error. */
export function chosen<Choice>(choices: Readonly<Record<string, Choice>>, argument = ''): Choice {
  const choice = Object.hasOwn(choices, argument) ? choices[argument] : undefined;
  if (choice !== undefined) return choice;
  throw new RangeError(
    `The argument must be one of ${Object.keys(choices).join(', ')}, not "${argument}".`,
  );
}

/** An argument that must be one of some names. */
export function chosenName(names: Iterable<string>, argument: string | undefined): string {
  return chosen(Object.fromEntries(Array.from(names, (name) => [name, name])), argument);
}

/** One step `left`, `right`, `up` or `down`, of a length. */
export function stepOf(direction: string | undefined, length = 1): Point {
  const { x, y } = chosen(DIRECTIONS, direction);
  return { x: x * length, y: y * length };
}
