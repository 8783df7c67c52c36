import type { Command, CommandTable } from 'mortise/core';
import type { TextEditor } from '../text-editor.js';
import { clipboardCommands } from './clipboard-commands.js';
import { motionCommands } from './motions.js';
import { placeCommands } from './place-commands.js';
import { spaceCommands } from './space-commands.js';
import { typingCommands } from './typing-commands.js';
import { wordCommands } from './word-commands.js';

/** MrEd's names for commands that the PLT Framework calls otherwise. */
const ALIASES = {
  'forward-select': 'select-forward-character',
  'backward-select': 'select-backward-character',
  'forward-select-word': 'select-forward-word',
  'backward-select-word': 'select-backward-word',
  'select-down': 'select-next-line',
  'select-up': 'select-previous-line',
  'select-page-down': 'select-next-page',
  'select-page-up': 'select-previous-page',
  'clear-selection': 'delete-selection',
};

let table: CommandTable<TextEditor> | undefined;

/** Every command that a text has from the start. */
export function textCommands(): CommandTable<TextEditor> {
  const aliases = (): [string, Command<TextEditor>][] =>
    Object.entries(ALIASES).map(([alias, name]) => [
      alias,
      { run: ({ commands }) => commands.run(name) },
    ]);
  return (table ??= {
    ...clipboardCommands(),
    ...motionCommands(),
    ...placeCommands(),
    ...spaceCommands(),
    ...typingCommands(),
    ...wordCommands(),
    ...Object.fromEntries(aliases()),
  });
}
