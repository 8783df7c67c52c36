import { distance, middleOf, type Point } from '../../painting/geometry.js';
import { isNearLine } from '../../painting/polygons.js';
import type { BoardRules, Grip } from '../model/features.js';
import type { Gesture, Pointer, Preview } from '../model/tools/tool.js';
import { aim, courseOf, previewCourse, setCourse } from './line-edits.js';
import type { ShownCourse } from './line-geometry.js';
import type { LineSnip } from './line-snip.js';
import { chordOf, segmentsOf, withPoint, type PointEditor } from './point-editor.js';
import { MOST_POINTS } from './stored-points.js';

/** In CSS pixels: how near two grips may be shown, and how short a segment with a grip of its own. */
const [LEAST_GAP, SHORTEST_SEGMENT] = [6, 36];

/** What the pointer does to the points of a line, and what is said of them. */
export function pointRules(editor: PointEditor): BoardRules {
  const { board } = editor;
  /** A line of two points is all ends, and shows them without being asked. */
  const lineOnShow = (): LineSnip | null => {
    const { line, candidate } = editor;
    return line ?? (candidate?.data.points.length === 2 ? candidate : null);
  };
  return {
    hidesHandles: () => lineOnShow() !== null,
    isUnmarked: (snip) => snip === lineOnShow(),
    listGrips(zoom) {
      const line = lineOnShow();
      return line ? gripsOfLine(editor, line, zoom) : [];
    },
    open(snip, pointer) {
      const { line, candidate } = editor;
      if (line) return addOrDelete(editor, courseOf(board, line), pointer);
      if (!candidate || snip !== candidate) return false;
      editor.choose(nearestOf(courseOf(board, candidate).points, pointer));
      return true;
    },
    remark(snip) {
      const { line, chosen } = editor;
      if (snip !== line) return [];
      const { points } = courseOf(board, line);
      const point = points[chosen] as Point;
      const [x, y] = [point.x, point.y].map(Math.round);
      return [board.app.translate`editing point ${chosen + 1} at ${x}, ${y}`];
    },
  };
}

function gripsOfLine(editor: PointEditor, line: LineSnip, zoom: number): Grip[] {
  const course = courseOf(editor.board, line);
  const isEdited = editor.line !== null;
  const grips: Grip[] = [];
  for (const [index, point] of course.points.entries()) {
    const isChosen = isEdited && index === editor.chosen;
    const before = grips.at(-1);
    // Zooming in brings out those that crowd.
    if (before && !isChosen && distance(before, point) * zoom < LEAST_GAP) continue;
    grips.push({
      ...point,
      look: isChosen ? 'filled' : 'round',
      cursor: 'pointer',
      begin(start) {
        if (isEdited) editor.choose(index);
        return pointGesture(editor, { line, course, index, start });
      },
    });
  }
  if (!isEdited || course.points.length === MOST_POINTS) return grips;
  const help = editor.board.app.translate`Drag to add a point`;
  for (const [before, segment] of segmentsOf(course).entries()) {
    if (chordOf(segment) * zoom < SHORTEST_SEGMENT) continue;
    const [index, middle] = [before + 1, middleOf(segment)];
    const begin = (start: Pointer): Gesture =>
      pointGesture(editor, { line, course: withPoint(course, index, middle), index, start });
    grips.push({ ...middle, look: 'faint', cursor: 'copy', help, begin });
  }
  return grips;
}

/** Drags one point of a course. An end that is dropped on the other closes the line. */
function pointGesture(
  editor: PointEditor,
  drag: { line: LineSnip; course: ShownCourse; index: number; start: Pointer },
): Gesture {
  const { board } = editor;
  const { line, course, index, start } = drag;
  const { points } = course;
  const own = points[index] as Point;
  const last = points.length - 1;
  const mayClose = !course.isClosed && points.length > 3 && (index === 0 || index === last);
  const otherEnd = mayClose ? points[last - index] : undefined;
  const plan = (pointer: Pointer): { next: ShownCourse; at: Point; guides: Preview['guides'] } => {
    const held = { ...pointer, x: own.x + pointer.x - start.x, y: own.y + pointer.y - start.y };
    if (otherEnd && distance(held, otherEnd) <= pointer.slack * 1.5) {
      const next = { ...course, points: points.toSpliced(index, 1), isClosed: true };
      return { next, at: otherEnd, guides: [] };
    }
    const { point, guides } = aim(board, held, { line, from: points[index === 0 ? 1 : index - 1] });
    return { next: { ...course, points: points.with(index, point) }, at: point, guides };
  };
  return {
    preview(pointer) {
      const { next, at, guides } = plan(pointer);
      return { ...previewCourse(board, line, next), spots: [{ ...at, look: 'filled' }], guides };
    },
    finish(pointer) {
      const { next } = plan(pointer);
      if (editor.line) editor.change(next, index);
      else setCourse(board, line, next);
    },
  };
}

/** A double click deletes the point that it hits, or adds one to the segment. */
function addOrDelete(editor: PointEditor, course: ShownCourse, pointer: Pointer): boolean {
  const reach = pointer.slack * 1.3;
  const nearest = nearestOf(course.points, pointer);
  if (distance(course.points[nearest] as Point, pointer) <= reach) editor.delete(course, nearest);
  else {
    const isHit = (segment: Point[]): boolean =>
      isNearLine(segment, pointer, { reach, isClosed: false });
    const index = segmentsOf(course).findIndex(isHit) + 1;
    if (index > 0) editor.change(withPoint(course, index, { x: pointer.x, y: pointer.y }), index);
  }
  return true;
}

function nearestOf(points: readonly Point[], goal: Point): number {
  const distances = points.map((point) => distance(point, goal));
  return distances.indexOf(Math.min(...distances));
}
