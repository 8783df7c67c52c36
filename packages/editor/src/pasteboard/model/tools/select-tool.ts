import { between, encloses } from '../../../painting/geometry.js';
import type { Snip } from '../../../snips/snip.js';
import { toggled } from '../board-selection.js';
import type { Pasteboard } from '../pasteboard.js';
import { moveGesture, reshapeGesture } from './move-gesture.js';
import { handleAt, resizeGesture } from './resize-gesture.js';
import type { Gesture, Pointer, Tool } from './tool.js';

/** The snip that a press would hit. One that is hit squarely comes before one that is only near. */
export function snipUnder(board: Pasteboard, pointer: Pointer): Snip | null {
  return board.findSnipAt(pointer) ?? board.findSnipAt(pointer, { slack: pointer.slack });
}

/** Selects, moves and resizes. */
export const selectTool: Tool = {
  label: 'Select',
  key: 'v',
  icon: 'M3.5 2.2l9.3 5.4-4.2 1.2-1.9 4.4z',
  isHarmless: true,

  getCursor(board, pointer) {
    const side = handleAt(board, pointer)?.side;
    if (side)
      return `${side.x === 0 ? 'ns' : side.y === 0 ? 'ew' : side.x === side.y ? 'nwse' : 'nesw'}-resize`;
    if (board.isLocked || !(snipUnder(board, pointer) || isInGroup(board, pointer)))
      return 'default';
    return pointer.isCopy ? 'copy' : 'move';
  },

  begin(board, pointer) {
    const handle = handleAt(board, pointer);
    if (handle) return resizeGesture(board, pointer, handle);
    const snip = snipUnder(board, pointer);
    if (!snip && (pointer.isShift || !isInGroup(board, pointer)))
      return bandGesture(board, pointer);
    const isNew = snip !== null && !board.isSelected(snip);
    if (isNew) board.select(pointer.isShift ? toggled(board, snip) : [snip]);
    // A press on what is selected may start a drag of it all, so the selection waits for a click.
    const click = (): void => {
      if (!isNew) board.select(snip ? (pointer.isShift ? toggled(board, snip) : [snip]) : []);
    };
    if (board.isLocked || (snip && !board.isSelected(snip)))
      return { preview: () => ({}), finish() {}, click };
    const isReshaping = snip?.reshape && board.content.selection.size === 1;
    return { ...(isReshaping ? reshapeGesture(board, snip) : moveGesture(board, pointer)), click };
  },
};

/** Whether the pointer is between the snips of a selection, where it can drag them too. */
function isInGroup({ content }: Pasteboard, pointer: Pointer): boolean {
  const group = content.selection.size > 1 && content.selectionBounds;
  return group ? encloses(group, pointer) : false;
}

function bandGesture(board: Pasteboard, start: Pointer): Gesture {
  if (!start.isShift) board.select([]);
  const kept = board.selection;
  const caught = (pointer: Pointer): Snip[] => {
    const band = between(start, pointer);
    // The bounds of a slanting edge are mostly empty, so it must lie wholly in the band.
    const touched = board
      .findSnipsIn(band)
      .filter((snip) => snip.anchors.length === 0 || encloses(band, board.getBounds(snip)));
    return [...kept, ...touched];
  };
  return {
    preview: (pointer) => ({ band: between(start, pointer), marks: caught(pointer) }),
    finish: (pointer) => board.select(caught(pointer)),
  };
}
