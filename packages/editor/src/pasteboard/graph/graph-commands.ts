import type { Command, CommandTable } from 'mortise/core';
import { updatingAll } from '../model/board-edits.js';
import { movableSelection } from '../model/board-selection.js';
import { chosen, hasPlacedSelection } from '../model/commands/command-parts.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { isEdge, type EdgeSnip } from './edge-snip.js';
import type { Graph } from './graph.js';
import { linkSelection } from './link-tool.js';

function selectedEdges(board: Pasteboard): EdgeSnip[] {
  return board.selection.filter(isEdge);
}

/** Links the selected snips. */
export const linkCommand: Command<Pasteboard & Graph> = {
  label: 'Link',
  help: 'Draw an arrow from each selected item to the next',
  isEnabled: (board) => !board.isLocked && hasPlacedSelection(board),
  run: linkSelection,
};

/** The commands for the edges that are there. */
export const graphCommands: CommandTable<Pasteboard & Graph> = {
  'set-arrowheads': {
    label: 'Arrowheads',
    isEnabled: (board) => !board.isLocked && selectedEdges(board).length > 0,
    isChecked(board, argument) {
      const edges = selectedEdges(board);
      return edges.length > 0 && edges.every(({ data }) => data.arrowheads === argument);
    },
    run(board, argument) {
      const arrowheads = chosen({ end: 'end', both: 'both', none: 'none' } as const, argument);
      const changes = selectedEdges(board).map((edge) => [edge, { arrowheads }] as const);
      return board.make(updatingAll(board.content.rawIndex, changes));
    },
  },
  'lay-out-graph': {
    label: 'Lay Out',
    help: 'Arrange the selected items, or else all that are linked, along their arrows',
    isEnabled: (board) => !board.isLocked && board.snipCount > 0,
    async run(board, argument = 'down') {
      const direction = chosen({ down: 'down', right: 'right' } as const, argument);
      const selected = movableSelection(board);
      return board.layOut({ direction, snips: selected.length > 1 ? selected : undefined });
    },
  },
};
