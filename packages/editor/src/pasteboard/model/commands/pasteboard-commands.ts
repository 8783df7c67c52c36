import { SystemClipboard, type CommandTable } from 'mortise/core';
import type { Snip } from '../../../snips/snip.js';
import { COPY_OFFSET, duplicate, hasCopyableSelection } from '../board-copies.js';
import { isFixed } from '../features.js';
import { isLevel } from '../levels.js';
import type { Pasteboard } from '../pasteboard.js';
import { arrangeCommands } from './arrange-commands.js';
import { hasEditableSelection } from './command-parts.js';
import { lookCommands } from './look-commands.js';
import { selectionCommands } from './selection-commands.js';
import { viewCommands } from './view-commands.js';

let table: CommandTable<Pasteboard> | undefined;

/** The commands of every pasteboard. */
export function pasteboardCommands(): CommandTable<Pasteboard> {
  return (table ??= {
    ...editCommands(),
    ...selectionCommands(),
    ...arrangeCommands(),
    ...lookCommands(),
    ...viewCommands(),
  });
}

/** A node that has a sub-diagram is still edited by its label. */
function isEntered({ editor, textKey }: Snip): boolean {
  return editor !== null && (textKey === null || !isLevel(editor));
}

function editCommands(): CommandTable<Pasteboard> {
  const canTake = (board: Pasteboard): boolean => !board.isLocked && hasCopyableSelection(board);
  const copy = (board: Pasteboard): Promise<void> =>
    board.app.get(SystemClipboard).write(board.getClipping());
  return {
    cut: {
      label: 'Cut',
      isEnabled: canTake,
      async run(board) {
        const { revision, selection } = board;
        await copy(board);
        // Only what is safely on the clipboard may go.
        return board.revision === revision && board.delete(selection);
      },
    },
    copy: { label: 'Copy', isEnabled: hasCopyableSelection, run: copy },
    paste: {
      label: 'Paste',
      isEnabled: (board) => !board.isLocked,
      async run(board) {
        const at = board.view?.pointer ?? undefined;
        return board.insertClipping(await board.app.get(SystemClipboard).read(), at);
      },
    },
    'delete-selection': {
      label: 'Delete',
      isEnabled: hasEditableSelection,
      run: (board) => board.delete(board.selection),
    },
    duplicate: {
      label: 'Duplicate',
      isEnabled: canTake,
      run: (board) => duplicate(board, board.selection, { by: COPY_OFFSET }),
    },
    'edit-snip': {
      label: 'Edit Item',
      help: 'Go into the selected box, or change the text of the selected item',
      isEnabled(board) {
        const { focusedSnip: snip, isLocked } = board;
        return (
          snip !== null &&
          !isFixed(board, snip) &&
          (isEntered(snip) || snip.render !== undefined || (snip.textKey !== null && !isLocked))
        );
      },
      run({ focusedSnip: snip, view }) {
        if (snip && isEntered(snip)) snip.editor?.focus();
        else if (snip) view?.editText(snip);
      },
    },
  };
}
