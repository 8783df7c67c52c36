import { between, centerOf, distance, encloses, type Rect } from '../../../painting/geometry.js';
import { extentOf } from '../../../painting/pose.js';
import { covers, hits, isFramed, isLocated } from '../../../snips/placing.js';
import type { Snip } from '../../../snips/snip.js';
import { toggled } from '../board-selection.js';
import { gripsOf, isFixed, isSelectionHeld, widened, withCarried, type Grip } from '../features.js';
import type { Pasteboard } from '../pasteboard.js';
import { moveGesture, reshapeGesture } from './move-gesture.js';
import { handlesOf } from './resize-gesture.js';
import type { Gesture, Pointer, Tool } from './tool.js';

/** The snip that a press would hit. One that is hit squarely comes before one that is only near. */
export function snipUnder(
  board: Pasteboard,
  pointer: Pointer,
  accept = (snip: Snip): boolean => !isFixed(board, snip),
): Snip | null {
  const { slack } = pointer;
  return board.findSnipAt(pointer, { accept }) ?? board.findSnipAt(pointer, { slack, accept });
}

/** The grip or the handle that is nearest to the pointer, of those within its reach. */
export function gripAt(board: Pasteboard, pointer: Pointer): Grip | undefined {
  const reach = pointer.slack * 1.3;
  const [nearest] = [...gripsOf(board, pointer.zoom), ...handlesOf(board, pointer.zoom)]
    .filter(({ x, y }) => Math.abs(x - pointer.x) <= reach && Math.abs(y - pointer.y) <= reach)
    .sort((a, b) => distance(a, pointer) - distance(b, pointer));
  return nearest ?? board.content.rules.map((rules) => rules.findGrip?.(pointer)).find(Boolean);
}

/** Selects, moves and resizes. */
export const selectTool: Tool = {
  label: 'Select',
  key: 'v',
  icon: 'M3.5 2.2l9.3 5.4-4.2 1.2-1.9 4.4z',
  isHarmless: true,

  getCursor(board, pointer) {
    const grip = gripAt(board, pointer);
    if (grip) return grip.cursor;
    if (board.isLocked || !(snipUnder(board, pointer) || isInGroup(board, pointer)))
      return 'default';
    return pointer.isCopy ? 'copy' : 'move';
  },

  begin(board, pointer) {
    const grip = gripAt(board, pointer);
    if (grip) return grip.begin(pointer);
    const snip = snipUnder(board, pointer);
    if (!snip && (pointer.isShift || !isInGroup(board, pointer)))
      return bandGesture(board, pointer);
    const isNew = snip !== null && !board.isSelected(snip);
    const choose = (): void =>
      board.select(!snip ? [] : pointer.isShift ? toggled(board, snip) : widened(board, [snip]));
    if (isNew) choose();
    // A press on what is selected may start a drag of it all, so the selection waits for a click.
    const click = (): void => {
      if (!isNew) choose();
    };
    if (isSelectionHeld(board) || (snip && !board.isSelected(snip)))
      return { preview: () => ({}), finish() {}, click };
    const own = snip && board.content.selection.size === 1 && ownGesture(board, snip, pointer);
    return { ...(own || moveGesture(board, pointer)), click };
  },
};

/** What dragging a snip does, if that is not to move it. An edge with a loose end is moved. */
function ownGesture(board: Pasteboard, snip: Snip, pointer: Pointer): Gesture | undefined {
  const grabbed = board.content.rules.map((rules) => rules.grab?.(snip, pointer)).find(Boolean);
  const isAdrift = isFramed(snip) && snip.anchors.length < 2;
  return grabbed ?? (snip.reshape && !isAdrift ? reshapeGesture(board, snip) : undefined);
}

/** Whether the pointer is between the selected snips, or in a hollow one, where it can drag them too. */
function isInGroup({ content }: Pasteboard, pointer: Pointer): boolean {
  const [first] = content.selection;
  if (first && content.selection.size === 1)
    return covers(first, pointer, content.index.get(first).place);
  return content.selectionBounds !== null && encloses(content.selectionBounds, pointer);
}

function bandGesture(board: Pasteboard, start: Pointer): Gesture {
  if (!start.isShift) board.select([]);
  const kept = board.selection;
  const caught = (pointer: Pointer): Snip[] => {
    const band = between(start, pointer);
    const touched = board.findSnipsIn(band).filter((snip) => isCaught(board, snip, band));
    return [...kept, ...widened(board, touched)];
  };
  return {
    preview: (pointer) => ({ band: between(start, pointer), marks: caught(pointer) }),
    finish: (pointer) => board.select(caught(pointer)),
  };
}

/** Whether a band selects a snip whose bounds it touches. */
function isCaught(board: Pasteboard, snip: Snip, band: Rect): boolean {
  const { place } = board.content.index.get(snip);
  if (isFixed(board, snip)) return false;
  // The bounds of a slanting edge are mostly empty, and those of a frame are full of other things.
  if (isLocated(snip) || withCarried(board, [snip]).size > 1)
    return encloses(band, extentOf(place));
  // A band within a hollow snip is for what that surrounds.
  return !encloses(extentOf(place), band) || hits(snip, centerOf(band), place);
}
