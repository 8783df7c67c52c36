import type { CommandTable } from 'mortise/core';
import { isFixed } from '../../pasteboard/model/features.js';
import { isLevel } from '../../pasteboard/model/levels.js';
import type { Pasteboard } from '../../pasteboard/model/pasteboard.js';
import { Kinds } from '../../snips/kinds.js';
import { PlaceholderSnip } from '../../snips/placeholder-snip.js';
import { isLocated } from '../../snips/placing.js';
import type { Snip } from '../../snips/snip.js';
import type { SubDiagrams } from './sub-diagrams.js';

type Board = Pasteboard & SubDiagrams;

/** The kind of sub-diagram that a snip could be given, if any. Boxes, edges and lines have none. */
export function findNewKind(board: Board, snip: Snip): string | null {
  const isNode = !snip.editor && !isLocated(snip) && !(snip instanceof PlaceholderSnip);
  return isNode ? board.getSubDiagramKind(snip) : null;
}

function isChangeable(board: Board, snip: Snip): boolean {
  return !board.isLocked && !isFixed(board, snip);
}

function open(board: Board, node: Snip | null): boolean {
  if (node?.owner !== board) return false;
  const level = board.getSubDiagram(node) ?? board.addSubDiagram(node);
  // The canvas would scroll to a selection, and not show the view that the user left.
  level?.select([]);
  level?.focus();
  return level !== null;
}

/** The commands that go down into sub-diagrams and up again. */
export const subDiagramCommands: CommandTable<Board> = {
  'open-sub-diagram': {
    label: 'Open Sub-diagram',
    help: 'Go into the diagram within the selected item, or start one',
    isEnabled(board) {
      const node = board.focusedSnip;
      if (!node) return false;
      return (
        isLevel(node.editor) || (isChangeable(board, node) && findNewKind(board, node) !== null)
      );
    },
    run(board) {
      const node = board.focusedSnip;
      const kind = node && findNewKind(board, node);
      const loading = kind === null ? undefined : board.app.get(Kinds).loadEditor(kind);
      return loading?.then(() => open(board, node)) ?? open(board, node);
    },
  },
  'leave-sub-diagram': {
    label: 'Leave Sub-diagram',
    help: 'Go up to the diagram that this one lies in',
    isEnabled: (board) => isLevel(board),
    run: (board) => board.commands.run('leave-box'),
  },
  'remove-sub-diagram': {
    label: 'Remove Sub-diagram',
    help: 'Delete the diagram within the selected item',
    isEnabled(board) {
      const node = board.focusedSnip;
      return node !== null && isLevel(node.editor) && isChangeable(board, node);
    },
    run: (board) => board.focusedSnip !== null && board.removeSubDiagram(board.focusedSnip),
  },
};
