import type { Command, CommandTable } from 'mortise/core';
import { findTextField } from '../../snips/labelled.js';
import type { EdgeSnip } from '../graph/edge-snip.js';
import { revising } from '../model/board-edits.js';
import { chosenName, hasSelection } from '../model/commands/command-parts.js';
import { isFixed } from '../model/features.js';
import { HEADS, ROUTES, USUAL_CONNECTOR } from './connector-data.js';
import type { HandleEditor } from './handle-editor.js';
import {
  dataOf,
  isConnectable,
  isConnector,
  planOf,
  replanning,
  type Board,
  type Plan,
} from './plans.js';
import { reversed } from './reattaching.js';

function selectedEdges(board: Board): EdgeSnip[] {
  return board.selection.filter(
    (snip): snip is EdgeSnip => isConnectable(board, snip) && !isFixed(board, snip),
  );
}

function hasEdges(board: Board): boolean {
  return !board.isLocked && selectedEdges(board).length > 0;
}

/** Changes all selected edges, or none if one may not be. */
function replanAll(board: Board, change: (plan: Plan) => Plan | null): boolean {
  const edits = selectedEdges(board).map((edge) => {
    const plan = change(planOf(board, edge));
    return plan && replanning(board, edge, plan);
  });
  return edits.every((edit) => edit !== null) && board.make(edits.flat());
}

/** Sets a property of the selected edges, and remembers it for new ones. */
function setting(
  label: string,
  name: 'startHead' | 'endHead' | 'route',
  values: readonly string[],
): Command<Board> {
  return {
    label,
    isEnabled: (board) => hasEdges(board) || !(board.isLocked || hasSelection(board)),
    isChecked(board, value) {
      if (!hasSelection(board))
        return value === (board.tools.style.get(name) ?? USUAL_CONNECTOR[name]);
      const edges = selectedEdges(board);
      return edges.length > 0 && edges.every((edge) => dataOf(edge)[name] === value);
    },
    run(board, argument) {
      const value = chosenName(values, argument);
      const edits = selectedEdges(board).flatMap((edge) => {
        if (dataOf(edge)[name] === value) return [];
        const data = { ...dataOf(edge), [name]: value };
        return isConnector(edge)
          ? revising(board.content.rawIndex, [[edge, { data }]])
          : replanning(board, edge, { ...planOf(board, edge), data });
      });
      const isDone = board.make(edits);
      if (isDone) board.tools.style.set(name, value);
      board.announceUpdate();
      return isDone;
    },
  };
}

/** The commands that change the selected edges as wholes. */
export function connectorCommands(editor: HandleEditor): CommandTable<Board> {
  const labelling = (label: string, key: 'startLabel' | 'endLabel'): Command<Board> => ({
    label,
    isEnabled: () => Boolean(editor.edge?.textKey && findTextField(editor.edge, key)),
    run() {
      const held = editor.hold();
      if (held) editor.editLabel(held, key);
    },
  });
  return {
    'set-route': setting('Route', 'route', ROUTES),
    'set-start-head': setting('Head at the Start', 'startHead', HEADS),
    'set-end-head': setting('Head at the End', 'endHead', HEADS),
    'edit-start-label': labelling('Label the Start', 'startLabel'),
    'edit-end-label': labelling('Label the End', 'endLabel'),
    'reverse-connector': {
      label: 'Reverse Arrow',
      isEnabled: hasEdges,
      run: (board) => replanAll(board, (plan) => reversed(board, plan)),
    },
    'reset-route': {
      label: 'Reset Route',
      help: 'Take the bends and ports off the selected arrows',
      isEnabled: hasEdges,
      run: (board) =>
        replanAll(board, ({ start, end, data, kind }) => ({
          kind,
          start: { ...start, port: null },
          end: { ...end, port: null },
          points: [],
          data: { ...data, bend: 0 },
        })),
    },
  };
}
