import { centerOf, type Point } from '../../painting/geometry.js';
import { toPosed, type Posed } from '../../painting/pose.js';
import { isLocated } from '../../snips/placing.js';
import { revising } from '../model/board-edits.js';
import type { Grip } from '../model/features.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { shownAt } from '../model/tools/move-gesture.js';
import { selectionOutline } from '../model/tools/resize-gesture.js';
import type { Gesture, Pointer } from '../model/tools/tool.js';
import { rotated } from './turns.js';

/** How far the grip lies beyond the corner, on each axis, in CSS pixels. */
const GRIP_GAP = 19;
/** In degrees: the steps that Shift keeps to, and how near a right angle must be to attract. */
export const [ANGLE_STEP, PULL] = [15, 2.5];

/** The grip off the selection's top right corner. An arrow alone is turned by its ends. */
export function rotationGrips(board: Pasteboard, zoom: number): Grip[] {
  const { selection, lastSelected, rules } = board.content;
  const outline = selectionOutline(board);
  if (!outline || (selection.size === 1 && lastSelected && isLocated(lastSelected))) return [];
  if (rules.some((each) => each.hidesHandles?.())) return [];
  const gap = GRIP_GAP / zoom;
  const at = toPosed({ x: outline.x + outline.width + gap, y: outline.y - gap }, outline);
  return [
    { ...at, look: 'turn', cursor: 'grab', begin: (start) => rotateGesture(board, outline, start) },
  ];
}

function rotateGesture(board: Pasteboard, outline: Posed, start: Pointer): Gesture {
  const { selection } = board;
  const pivot = centerOf(outline);
  const before = outline.traits?.angle ?? 0;
  const bearingOf = ({ x, y }: Point): number =>
    (Math.atan2(y - pivot.y, x - pivot.x) * 180) / Math.PI;
  const plan = (pointer: Pointer): ReturnType<typeof rotated> => {
    const free = before + bearingOf(pointer) - bearingOf(start);
    const nearest = (step: number): number => Math.round(free / step) * step;
    const step = pointer.isShift ? ANGLE_STEP : Math.abs(nearest(90) - free) <= PULL ? 90 : 1;
    return rotated(board, selection, { pivot, degrees: nearest(step) - before });
  };
  return {
    preview: (pointer) => ({ shows: shownAt(board, plan(pointer)) }),
    finish: (pointer) => board.make(revising(board.content.rawIndex, plan(pointer))),
  };
}
