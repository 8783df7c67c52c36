import type { EditOptions } from '../../base/edit-path.js';
import { spansThrough } from '../../painting/curves.js';
import { distance, inflate, type Point } from '../../painting/geometry.js';
import { isSelectionHeld } from '../model/features.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { courseOf, setCourse } from './line-edits.js';
import type { ShownCourse } from './line-geometry.js';
import { isLine, type LineSnip } from './line-snip.js';

/** Which line of a pasteboard has its points edited, and which point is chosen. */
export class PointEditor {
  readonly board: Pasteboard;
  #line: LineSnip | null = null;
  #chosen = 0;

  constructor(board: Pasteboard) {
    this.board = board;
    board.updated.listen(() => (this.#line = this.line));
  }

  /** The line that is selected alone, if it may be changed. */
  get candidate(): LineSnip | null {
    const { board } = this;
    const { selection, lastSelected } = board.content;
    const isAlone = selection.size === 1 && isLine(lastSelected);
    return isAlone && board.tools.current === 'select' && !isSelectionHeld(board)
      ? lastSelected
      : null;
  }

  /** The line whose points are being edited. */
  get line(): LineSnip | null {
    return this.#line && this.#line === this.candidate ? this.#line : null;
  }

  /** The index of the chosen point. An undo may have taken away the one that was. */
  get chosen(): number {
    return Math.min(this.#chosen, (this.#line?.data.points.length ?? 1) - 1);
  }

  /** Starts or goes on editing the selected line, at one of its points. */
  choose(index: number): void {
    [this.#line, this.#chosen] = [this.candidate, index];
    this.board.breakUndoRun();
    this.board.announceUpdate();
  }

  stop(): void {
    this.#line = null;
    this.board.announceUpdate();
  }

  /** Scrolls to the chosen point. */
  reveal(): void {
    const { board, line } = this;
    const point = line && courseOf(board, line).points[this.chosen];
    if (point) board.content.revealArea(inflate(point, 0));
  }

  /** Changes the edited line's course, and chooses one of the points that it then has. */
  change(course: ShownCourse, chosen: number, options?: EditOptions): boolean {
    const { board, line } = this;
    if (!line || !setCourse(board, line, course, options)) return false;
    this.#chosen = chosen;
    board.announceUpdate();
    return true;
  }

  /** Takes a point out, unless only two are left. Two enclose nothing, so they are opened. */
  delete(course: ShownCourse, index: number): boolean {
    const points = course.points.toSpliced(index, 1);
    const isClosed = course.isClosed && points.length > 2;
    const chosen = Math.max(0, index - 1);
    return points.length >= 2 && this.change({ ...course, points, isClosed }, chosen);
  }
}

/** The stretch of a line from each of its points to the next, with both ends. */
export function segmentsOf({ points, isClosed, isCurved }: ShownCourse): Point[][] {
  const spans = isCurved
    ? spansThrough(points, { isClosed, tolerance: 0.25 })
    : points.slice(0, isClosed ? undefined : -1).map((point) => [point]);
  return spans.map((span, index) => [...span, points[(index + 1) % points.length] as Point]);
}

/** How far apart the ends of a segment are. */
export function chordOf(segment: readonly Point[]): number {
  return distance(segment[0] as Point, segment.at(-1) as Point);
}

/** A course with one more point, which gets the given index. */
export function withPoint(course: ShownCourse, index: number, point: Point): ShownCourse {
  return { ...course, points: course.points.toSpliced(index, 0, point) };
}
