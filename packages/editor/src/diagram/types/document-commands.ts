import type { Command, CommandTable } from 'mortise/core';
import { backupCommands } from '../../documents/autosave/backups.js';
import { fileCommands } from '../../documents/files/file-commands.js';
import { searchCommands } from '../../search/searching.js';
import type { StandardPasteboard } from '../../stacks/standard-pasteboard.js';

/**
 * The commands that concern a whole document. A sub-diagram is of its diagram's class and so has them
 * too, but must pass them up, or Save would write nothing but the level that the user is on.
 */
export function documentCommands(): CommandTable<StandardPasteboard> {
  const all: CommandTable<StandardPasteboard> = {
    ...fileCommands,
    ...backupCommands,
    ...searchCommands,
  };
  return Object.fromEntries(
    Object.entries(all).map(([name, command]) => [name, passingUp(name, command)]),
  );
}

function passingUp(
  name: string,
  command: Command<StandardPasteboard>,
): Command<StandardPasteboard> {
  return {
    ...command,
    isEnabled: (board, argument) =>
      board.parent
        ? board.parent.commands.describe(name, argument)?.isEnabled === true
        : (command.isEnabled?.(board, argument) ?? true),
    run: (board, argument) =>
      board.parent ? board.parent.commands.run(name, argument) : command.run(board, argument),
  };
}
