import type { CommandTable } from 'mortise/core';
import { updatingAll } from '../model/board-edits.js';
import { hasSelection } from '../model/commands/command-parts.js';
import { isFixed } from '../model/features.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { isLine, type LineData, type LineSnip } from './line-snip.js';

function selectedLines(board: Pasteboard): LineSnip[] {
  return board.selection.filter(isLine).filter((line) => !isFixed(board, line));
}

/** Two points enclose nothing. */
function closable(board: Pasteboard): LineSnip[] {
  return selectedLines(board).filter(({ data }) => data.isClosed || data.points.length > 2);
}

function isClosed(board: Pasteboard): boolean {
  const lines = closable(board);
  return lines.length > 0 && lines.every(({ data }) => data.isClosed);
}

/** With no line selected, it is the next one that counts. */
function isCurved(board: Pasteboard): boolean {
  const lines = selectedLines(board);
  if (lines.length === 0) return board.tools.style.get('isCurved') === true;
  return lines.every(({ data }) => data.isCurved);
}

function updateAll(board: Pasteboard, lines: LineSnip[], data: Partial<LineData>): boolean {
  const changes = lines.map((line) => [line, data] as const);
  return board.make(updatingAll(board.content.rawIndex, changes));
}

/** The commands that change the selected lines as wholes. */
export const lineCommands: CommandTable<Pasteboard> = {
  'toggle-line-closed': {
    label: 'Closed Line',
    help: 'Join the ends of the selected lines, so that they can be filled',
    isEnabled: (board) => !board.isLocked && closable(board).length > 0,
    isChecked: isClosed,
    run: (board) => updateAll(board, closable(board), { isClosed: !isClosed(board) }),
  },
  'toggle-line-curved': {
    label: 'Curved Line',
    help: 'Draw the selected lines, and new ones, smoothly through their points',
    isEnabled: (board) =>
      !board.isLocked && (!hasSelection(board) || selectedLines(board).length > 0),
    isChecked: isCurved,
    run(board) {
      const wanted = !isCurved(board);
      const isDone = updateAll(board, selectedLines(board), { isCurved: wanted });
      if (isDone) board.tools.style.set('isCurved', wanted);
      board.announceUpdate();
      return isDone;
    },
  },
};
