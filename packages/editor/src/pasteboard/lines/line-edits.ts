import type { EditOptions } from '../../base/edit-path.js';
import { inflate, type Point } from '../../painting/geometry.js';
import { turnAbout } from '../../painting/pose.js';
import { revised, revising } from '../model/board-edits.js';
import type { Replacement } from '../model/pasteboard-change.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { tidy } from '../model/tools/move-gesture.js';
import { snap } from '../model/tools/snapping.js';
import type { Pointer, Preview } from '../model/tools/tool.js';
import { fitCourse, shownCourse, type ShownCourse } from './line-geometry.js';
import { isLine, type LineData, type LineSnip } from './line-snip.js';
import { checkPoints } from './stored-points.js';

/** The angles that Shift keeps to are multiples of this, in degrees. */
const ANGLE_STEP = 15;

/** Where a line of a pasteboard runs. */
export function courseOf(board: Pasteboard, line: LineSnip): ShownCourse {
  return shownCourse(line.data, board.content.index.get(line).place);
}

/** Gives a line another course, as one edit. */
export function setCourse(
  board: Pasteboard,
  line: LineSnip,
  course: ShownCourse,
  options?: EditOptions,
): boolean {
  const { index } = board.content;
  checkPoints(
    course.points.map(({ x, y }) => [x, y]),
    { least: 2, hasPressure: false },
  );
  const { data, rect } = fitCourse(course, index.get(line).place);
  return board.make(revising(index, [[line, { data, ...rect }]]), options);
}

/** Shows a line, which may be a new one, on another course. */
export function previewCourse(board: Pasteboard, line: LineSnip, course: ShownCourse): Preview {
  const place = line.owner === board ? board.content.index.get(line).place : undefined;
  const { data, rect } = fitCourse(course, place);
  const snip = line.copy();
  snip.update(data);
  return {
    hides: place ? [line] : [],
    shows: [{ snip, place: { ...rect, traits: place?.traits } }],
    marks: [],
  };
}

/** Where the pointer puts a point of a line: snapped, or with Shift at a round angle `from` another. */
export function aim(
  board: Pasteboard,
  pointer: Pointer,
  { line, from }: { readonly line: LineSnip | null; readonly from: Point | undefined },
): { point: Point; guides: Preview['guides'] } {
  if (pointer.isShift && from) {
    const degrees = (Math.atan2(pointer.y - from.y, pointer.x - from.x) * 180) / Math.PI;
    const angle = Math.round(degrees / ANGLE_STEP) * ANGLE_STEP;
    const length = Math.round(turnAbout(pointer, from, -angle).x - from.x);
    return { point: turnAbout({ x: from.x + length, y: from.y }, from, angle), guides: [] };
  }
  const { shift, guides } = snap(board, {
    rect: inflate(pointer, 0),
    pointer,
    axes: ['x', 'y'],
    isIgnored: (snip) => snip === line,
  });
  return { point: { x: tidy(pointer.x + shift.x), y: tidy(pointer.y + shift.y) }, guides };
}

/** Keeps a line's points in their places when it is curved or closed, which changes the room that it takes. */
export function keepingPoints(replacement: Replacement): Replacement {
  const { before, after } = replacement;
  if (!before || !after || before.data === after.data || !isLine(after.snip)) return replacement;
  const [was, now] = [before.data, after.data] as [LineData, LineData];
  const { isClosed, isCurved } = now;
  if (was.points !== now.points || (was.isClosed === isClosed && was.isCurved === isCurved))
    return replacement;
  const { data, rect } = fitCourse({ ...shownCourse(was, after), isClosed, isCurved }, after);
  return { before, after: revised(after, { data: { ...now, ...data }, ...rect }) };
}
