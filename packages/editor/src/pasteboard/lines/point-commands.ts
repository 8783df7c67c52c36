import type { Command, CommandTable } from 'mortise/core';
import { Preferences } from 'mortise/prefs';
import { middleOf, type Point } from '../../painting/geometry.js';
import { stepOf } from '../model/commands/command-parts.js';
import type { Feature } from '../model/features.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { GRID, snapToGrid } from '../model/tools/snapping.js';
import { courseOf } from './line-edits.js';
import type { ShownCourse } from './line-geometry.js';
import { segmentsOf, withPoint, type PointEditor } from './point-editor.js';

/** The keys of the commands below. While no points are edited, they keep their usual meanings. */
export function pointKeys(): Feature<Pasteboard>['keys'] {
  const arrows: Record<string, readonly [string, string]> = {};
  for (const arrow of ['Left', 'Right', 'Up', 'Down']) {
    arrows[`Arrow${arrow}`] = ['nudge-point', arrow.toLowerCase()];
    arrows[`Shift-Arrow${arrow}`] = ['nudge-point-far', arrow.toLowerCase()];
  }
  return {
    ...arrows,
    Enter: 'edit-points',
    Escape: 'finish-editing-points',
    Tab: 'choose-next-point',
    'Shift-Tab': 'choose-previous-point',
    Insert: 'add-point',
    '+': 'add-point',
    Backspace: 'delete-point',
    Delete: 'delete-point',
  };
}

/** The commands that edit the points of a line. */
export function pointCommands(editor: PointEditor): CommandTable<Pasteboard> {
  const editing = (
    label: string,
    run: (course: ShownCourse, chosen: number, argument?: string) => unknown,
  ): Command<Pasteboard> => ({
    label,
    isEnabled: () => editor.line !== null,
    run(board, argument) {
      const outcome = editor.line && run(courseOf(board, editor.line), editor.chosen, argument);
      editor.reveal();
      return outcome;
    },
  });
  const choosing = (label: string, step: number): Command<Pasteboard> =>
    editing(label, ({ points: { length } }, chosen) =>
      editor.choose((chosen + step + length) % length),
    );
  const nudging = (label: string, length: number): Command<Pasteboard> =>
    editing(label, (course, chosen, direction) => {
      const isOnGrid = editor.board.app.get(Preferences).get(snapToGrid);
      const by = stepOf(direction, isOnGrid ? GRID : length);
      const { x, y } = course.points[chosen] as Point;
      const points = course.points.with(chosen, { x: x + by.x, y: y + by.y });
      return editor.change({ ...course, points }, chosen, { run: 'nudging a point' });
    });
  return {
    'edit-points': {
      label: 'Edit Points',
      help: 'Move, add and delete the points of the selected line',
      isEnabled: () => editor.candidate !== null,
      isChecked: () => editor.line !== null,
      run: () => (editor.line ? editor.stop() : editor.choose(0)),
    },
    'finish-editing-points': editing('Finish Editing Points', () => editor.stop()),
    'choose-next-point': choosing('Go to Next Point', 1),
    'choose-previous-point': choosing('Go to Previous Point', -1),
    'nudge-point': nudging('Move Point', 1),
    'nudge-point-far': nudging('Move Point Further', 10),
    'add-point': editing('Add Point', (course, chosen) => {
      const segment = segmentsOf(course)[chosen];
      const point = segment ? middleOf(segment) : beyondEnd(course.points);
      return editor.change(withPoint(course, chosen + 1, point), chosen + 1);
    }),
    'delete-point': {
      ...editing('Delete Point', (course, chosen) => editor.delete(course, chosen)),
      isEnabled: () => (editor.line?.data.points.length ?? 0) > 2,
    },
  };
}

/** The place two squares of the grid past the end of a line, straight on. */
function beyondEnd(points: readonly Point[]): Point {
  const [before, end] = points.slice(-2) as [Point, Point];
  const angle = Math.atan2(end.y - before.y, end.x - before.x);
  return {
    x: end.x + Math.round(2 * GRID * Math.cos(angle)),
    y: end.y + Math.round(2 * GRID * Math.sin(angle)),
  };
}
