import { distance, type Point } from '../../painting/geometry.js';
import { insertAndSelect, insertAround } from '../model/board-copies.js';
import type { Pasteboard } from '../model/pasteboard.js';
import type { Gesture, Pointer, Preview, Tool } from '../model/tools/tool.js';
import { aim, courseOf, previewCourse, setCourse } from './line-edits.js';
import { fitCourse, type ShownCourse } from './line-geometry.js';
import { LineSnip } from './line-snip.js';
import { MOST_POINTS } from './stored-points.js';

/** What a release at a place would do. */
interface Plan {
  readonly course: ShownCourse;
  readonly guides?: Preview['guides'];
  /** The point that it hits, which ends the line. */
  readonly ending?: Point;
}

/** Draws a line by one drag, or by a click for each point. */
export function lineTool(board: Pasteboard): Tool {
  let draft: Draft | null = null;
  const current = (): Draft | null => (draft?.isOver ? null : draft);
  const tool: Tool = {
    label: 'Line',
    key: 'l',
    icon: 'M3 13L13 3',
    snipKind: LineSnip,
    staysInHand: true,
    hover: (_board, pointer) => current()?.preview(pointer) ?? null,
    apply: (_board, at) =>
      current() !== null || insertAround(board, [{ snip: createLine(board) }], at),
    begin(_board, start): Gesture {
      const going = current();
      const drawn = going ?? new Draft(board, start);
      const place = (pointer: Pointer): void => {
        draft = drawn;
        const goesOn = drawn.place(pointer);
        // One drag makes a whole line, but a slip of the hand only its first point.
        if (!goesOn || (!going && drawn.hasLine)) board.tools.current = 'select';
        else board.announceUpdate();
      };
      return {
        preview: (pointer) => drawn.preview(pointer),
        finish: place,
        click: () => place(start),
      };
    },
  };
  board.updated.listen(() => {
    if (draft && (draft.isOver || board.tools.all.get(board.tools.current) !== tool)) draft = null;
  });
  board.replaced.listen(() => (draft = null));
  return tool;
}

function createLine({ tools }: Pasteboard): LineSnip {
  return new LineSnip(tools.styleFor(LineSnip));
}

/** A line that is being drawn. It is on the pasteboard, and so in the journal, from its second point. */
class Draft {
  readonly #board: Pasteboard;
  readonly #first: Point;
  #line: LineSnip | null = null;

  constructor(board: Pasteboard, start: Pointer) {
    this.#board = board;
    this.#first = aim(board, start, { line: null, from: undefined }).point;
  }

  get hasLine(): boolean {
    return this.#line !== null;
  }

  /** Whether its line has been undone or deleted. */
  get isOver(): boolean {
    return this.#line !== null && this.#line.owner !== this.#board;
  }

  preview(pointer: Pointer | null): Preview {
    const { points } = this.#course;
    const plan = pointer && this.#plan(pointer);
    const ends = new Set([points[0], points.at(-1)] as Point[]);
    const spots = Array.from(ends, (end) => {
      const isHit = plan?.ending !== undefined && distance(end, plan.ending) === 0;
      return { ...end, look: isHit ? 'filled' : 'round' } as const;
    });
    if (!plan || plan.course.points.length < 2) return { marks: [], spots };
    const line = this.#line ?? createLine(this.#board);
    return { ...previewCourse(this.#board, line, plan.course), spots, guides: plan.guides };
  }

  /** Adds a point, or closes the line. Returns whether more may follow. */
  place(pointer: Pointer): boolean {
    const board = this.#board;
    const { course, ending } = this.#plan(pointer);
    if (course.points.length < 2) return true;
    const line = this.#line ?? createLine(board);
    const options = { run: `drawing ${line.id}` };
    if (this.#line) {
      if (ending && !course.isClosed) return false;
      return setCourse(board, line, course, options) && !ending;
    }
    const { data, rect } = fitCourse(course);
    line.update(data);
    this.#line = line;
    return insertAndSelect(board, [{ snip: line, ...rect }], options);
  }

  get #course(): ShownCourse {
    if (this.#line) return courseOf(this.#board, this.#line);
    const isCurved = this.#board.tools.style.get('isCurved') === true;
    return { points: [this.#first], isClosed: false, isCurved };
  }

  #plan(pointer: Pointer): Plan {
    const course = this.#course;
    const { points } = course;
    const [first, last] = [points[0], points.at(-1)] as [Point, Point];
    const { point, guides } = aim(this.#board, pointer, { line: this.#line, from: last });
    // Snapping may have taken a point away from where the user clicked, and clicks again.
    const isAt = (end: Point): boolean =>
      Math.min(distance(end, pointer), distance(end, point)) <= pointer.slack * 1.5;
    if (points.length > 2 && isAt(first))
      return { course: { ...course, isClosed: true }, ending: first };
    if (isAt(last) || points.length === MOST_POINTS) return { course, ending: last };
    return { course: { ...course, points: [...points, point] }, guides };
  }
}
