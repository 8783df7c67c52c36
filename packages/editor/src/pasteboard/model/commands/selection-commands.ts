import type { Command, CommandTable } from 'mortise/core';
import { centerOf, distance, inflate, type Point } from '../../../painting/geometry.js';
import type { Snip } from '../../../snips/snip.js';
import { toggled } from '../board-selection.js';
import { isFixed, widened } from '../features.js';
import { visibleArea } from '../pasteboard-view.js';
import type { Pasteboard } from '../pasteboard.js';
import { hasSelection, stepOf } from './command-parts.js';

const hasSnips = (board: Pasteboard): boolean => board.snipCount > 0;

/** The snip next in the order after the focused one. Past the end there is none. */
function following(board: Pasteboard, step: 1 | -1): Snip | undefined {
  const { index } = board.content;
  const { focusedSnip } = board;
  if (!focusedSnip) return index.ordered.at(step > 0 ? 0 : -1)?.snip;
  // A group is one stop.
  const passed = new Set(widened(board, [focusedSnip]));
  let rank = index.rankOf(index.get(focusedSnip));
  while (passed.has(index.ordered[rank]?.snip as Snip)) rank += step;
  return index.ordered[rank]?.snip;
}

/** The unselected snip that lies most nearly in a direction from the focused one. */
function nearest(board: Pasteboard, direction: Point): Snip | undefined {
  const { focusedSnip, view, bounds } = board;
  if (!bounds) return undefined;
  const from = centerOf(
    focusedSnip ? board.getBounds(focusedSnip) : view ? visibleArea(view) : bounds,
  );
  const farthest = distance(from, centerOf(bounds)) + bounds.width + bounds.height;
  for (let reach = 200; ; reach *= 4) {
    let best: { snip: Snip; cost: number } | undefined;
    for (const { snip, place } of board.content.index.search(inflate(from, reach))) {
      const { x, y } = centerOf(place);
      const ahead = (x - from.x) * direction.x + (y - from.y) * direction.y;
      const aside = Math.abs((x - from.x) * direction.y + (y - from.y) * direction.x);
      const cost = Math.abs(ahead) + 2.5 * aside;
      const isCandidate =
        (ahead > 0 || !focusedSnip) && snip.anchors.length === 0 && !board.isSelected(snip);
      if (isCandidate && cost < (best?.cost ?? Infinity)) best = { snip, cost };
    }
    if ((best && best.cost <= reach) || reach > farthest) return best?.snip;
  }
}

function selecting(label: string, step: 1 | -1): Command<Pasteboard> {
  return {
    label,
    run(board) {
      const snip = following(board, step);
      board.select(widened(board, snip ? [snip] : []));
      // A snip that refuses to be selected must not stop the walk.
      focusOn(board, snip);
      return snip !== undefined;
    },
  };
}

function focusing(label: string, step: 1 | -1): Command<Pasteboard> {
  return {
    label,
    isEnabled: hasSnips,
    run: (board) =>
      focusOn(
        board,
        following(board, step) ?? board.content.index.ordered.at(step > 0 ? 0 : -1)?.snip,
      ),
  };
}

function focusOn(board: Pasteboard, snip: Snip | undefined): void {
  board.content.focused = snip ?? null;
  if (snip) board.content.reveal([snip]);
  board.announceUpdate();
}

function reaching(label: string, isExtending: boolean): Command<Pasteboard> {
  return {
    label,
    run(board, direction) {
      const snip = nearest(board, stepOf(direction));
      if (!snip) return false;
      board.select([...(isExtending ? board.selection : []), ...widened(board, [snip])]);
      focusOn(board, snip);
      return true;
    },
  };
}

/** The commands that select without the pointer. */
export function selectionCommands(): CommandTable<Pasteboard> {
  return {
    'select-all': {
      label: 'Select All',
      isEnabled: hasSnips,
      run: (board) => board.select(board.snips.filter((snip) => !isFixed(board, snip))),
    },
    'select-next-snip': selecting('Select Next Item', 1),
    'select-previous-snip': selecting('Select Previous Item', -1),
    'select-nearest-snip': reaching('Select Item Nearby', false),
    'extend-to-nearest-snip': reaching('Add Item Nearby to Selection', true),
    'focus-next-snip': focusing('Go to Next Item', 1),
    'focus-previous-snip': focusing('Go to Previous Item', -1),
    'toggle-snip-selection': {
      label: 'Select or Deselect Item',
      run(board) {
        const snip = board.focusedSnip;
        if (snip) board.select(toggled(board, snip));
        focusOn(board, snip ?? undefined);
        return snip !== null;
      },
    },
    'ring-bell': {
      label: 'Cancel',
      help: 'Stop the drag, put down the tool, or deselect',
      run(board) {
        if (board.view?.cancelGesture()) return true;
        if (board.tools.current !== 'select') return (board.tools.current = 'select');
        const hadAny = hasSelection(board) || board.focusedSnip !== null;
        board.select([]);
        focusOn(board, undefined);
        return hadAny && !hasSelection(board);
      },
    },
  };
}
