import type { Command, CommandTable, Json } from 'mortise/core';
import { checkLook } from '../../../snips/data-checks.js';
import { ShapeSnip } from '../../../snips/shape-snip.js';
import { kindOf, type Snip } from '../../../snips/snip.js';
import { updatingAll } from '../board-edits.js';
import type { Pasteboard } from '../pasteboard.js';
import { chosen, hasSelection } from './command-parts.js';

/** Sets a property, under the first of its names that a snip has, and remembers it for new snips. */
function setting(
  label: string,
  names: readonly [string, ...string[]],
  parse: (argument: string) => Json,
): Command<Pasteboard> {
  const nameIn = (snip: Snip): string | undefined =>
    names.find((name) => name in kindOf(snip).defaults);
  const some = (board: Pasteboard, test: (snip: Snip, name: string) => boolean): boolean => {
    for (const snip of board.content.selection) {
      const name = nameIn(snip);
      if (name !== undefined && test(snip, name)) return true;
    }
    return false;
  };
  return {
    label,
    isEnabled: (board) => !board.isLocked && (!hasSelection(board) || some(board, () => true)),
    isChecked(board, argument) {
      if (argument === undefined) return false;
      const value = parse(argument);
      if (!hasSelection(board))
        return value === (board.tools.style.get(names[0]) ?? ShapeSnip.defaults[names[0]]);
      return some(board, () => true) && !some(board, (snip, name) => snip.data[name] !== value);
    },
    run(board, argument = '') {
      const value = parse(argument);
      checkLook({ [names[0]]: value });
      const changes = board.selection.flatMap((snip) => {
        const name = nameIn(snip);
        return name === undefined ? [] : [[snip, { [name]: value }] as const];
      });
      const isDone = board.make(updatingAll(board.content.rawIndex, changes));
      // New snips must not start with what a hook has just refused.
      if (isDone) for (const name of names) board.tools.style.set(name, value);
      board.announceUpdate();
      return isDone;
    },
  };
}

/** The commands that change how the selected snips, and new ones, look. */
export function lookCommands(): CommandTable<Pasteboard> {
  return {
    'set-fill': setting('Fill', ['fill'], String),
    'set-stroke': setting('Colour', ['stroke', 'color'], String),
    'set-stroke-width': setting('Line Width', ['strokeWidth'], Number),
    'set-stroke-style': setting('Line Style', ['isDashed'], (style) =>
      chosen({ solid: false, dashed: true }, style),
    ),
    'set-font-size': setting('Text Size', ['fontSize'], Number),
  };
}
