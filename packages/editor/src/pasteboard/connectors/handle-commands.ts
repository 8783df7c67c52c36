import type { Command, CommandTable } from 'mortise/core';
import { Preferences } from 'mortise/prefs';
import { centerOf, type Point } from '../../painting/geometry.js';
import { stepOf } from '../model/commands/command-parts.js';
import type { Feature } from '../model/features.js';
import { GRID, snapToGrid } from '../model/tools/snapping.js';
import type { EndName } from './connector-data.js';
import type { HandleEditor, Held } from './handle-editor.js';
import { isInner, type Handle } from './handles.js';
import { headingOf } from './heads.js';
import { findCourse, looseAt, type Board, type End, type Plan } from './plans.js';
import { withEnd, withEndTowards } from './reattaching.js';
import { endsOn } from './targets.js';
import { stepped } from './terminals.js';

/** How far an end draws back from the snip that it lets go of. */
const RECOIL = 16;

/** The keys of the commands below. Until `e` has been pressed, the others keep their usual meanings. */
export function handleKeys(): Feature<Board>['keys'] {
  const arrows: Record<string, readonly [string, string]> = {};
  for (const arrow of ['Left', 'Right', 'Up', 'Down']) {
    arrows[`Arrow${arrow}`] = ['nudge-connector-point', arrow.toLowerCase()];
    arrows[`Shift-Arrow${arrow}`] = ['nudge-connector-point-far', arrow.toLowerCase()];
    arrows[`Alt-Arrow${arrow}`] = ['attach-connector-end', arrow.toLowerCase()];
  }
  return {
    ...arrows,
    e: 'edit-connector',
    Escape: 'finish-editing-connector',
    Tab: 'choose-next-connector-point',
    'Shift-Tab': 'choose-previous-connector-point',
    Enter: 'label-connector-point',
    Insert: 'add-connector-point',
    '+': 'add-connector-point',
    Backspace: 'delete-connector-point',
    Delete: 'delete-connector-point',
  };
}

/** The commands that do by keyboard what the pointer does to a connector's grips. */
export function handleCommands(editor: HandleEditor): CommandTable<Board> {
  const { board } = editor;
  const editing = (
    label: string,
    run: (held: Held, chosen: Handle, argument?: string) => unknown,
  ): Command<Board> => ({
    label,
    isEnabled: () => editor.isEditing,
    run(_board, argument) {
      const held = editor.hold();
      const chosen = held && editor.findChosen(held);
      return chosen ? run(held, chosen, argument) : false;
    },
  });
  const nudging = (label: string, length: number): Command<Board> =>
    editing(label, (held, chosen, direction) => {
      const way = stepOf(direction);
      const to = stepped(chosen, way, board.app.get(Preferences).get(snapToGrid) ? GRID : length);
      const options = { run: 'nudging a point' };
      if (isInner(chosen)) return editor.change(held, chosen.movedTo(to), to, options);
      const present = held.plan[chosen.role];
      const end = present.snip ? portTowards(board, present, way) : looseAt(to);
      return editor.change(held, withEnd(board, held.plan, chosen.role, end), chosen, options);
    });
  return {
    'edit-connector': {
      label: 'Edit Ends and Bends',
      help: 'Go through the ends and bends of the selected arrow with Tab, and move them with the arrow keys',
      isEnabled: () => editor.edge !== null,
      isChecked: () => editor.isEditing,
      run() {
        const held = editor.hold();
        if (held && !editor.isEditing) editor.step(held, 0);
        else editor.stop();
      },
    },
    'finish-editing-connector': editing('Finish Editing Arrow', () => editor.stop()),
    'choose-next-connector-point': editing('Go to Next Point of Arrow', (held) =>
      editor.step(held, 1),
    ),
    'choose-previous-connector-point': editing('Go to Previous Point of Arrow', (held) =>
      editor.step(held, -1),
    ),
    'nudge-connector-point': nudging('Move Point of Arrow', 1),
    'nudge-connector-point-far': nudging('Move Point of Arrow Further', 10),
    'attach-connector-end': editing('Attach End to Nearest Item', (held, chosen, direction) => {
      const way = stepOf(direction);
      const plan = isInner(chosen) ? null : withEndTowards(board, held.plan, chosen.role, way);
      return editor.change(held, plan, chosen);
    }),
    'label-connector-point': editing('Label Point of Arrow', (held, chosen) =>
      editor.editLabel(held, isInner(chosen) ? 'label' : `${chosen.role}Label`),
    ),
    'add-connector-point': editing('Add Bend', (held, chosen) => {
      const next = held.handles[held.handles.indexOf(chosen) + (chosen.role === 'end' ? -1 : 1)];
      return next?.role === 'gap' && editor.change(held, next.movedTo(next), next);
    }),
    'delete-connector-point': editing('Delete Bend or Detach End', (held, chosen) =>
      editor.change(
        held,
        isInner(chosen) ? chosen.removed() : detached(board, held, chosen.role),
        chosen,
      ),
    ),
  };
}

/** The port that lies furthest in a direction. An end that is there already gives its port up. */
function portTowards(board: Board, present: End, way: Point): End {
  if (!present.snip) return present;
  const middle = centerOf(board.getBounds(present.snip));
  const angleOf = ({ point: { x, y } }: End): number =>
    ((x - middle.x) * way.x + (y - middle.y) * way.y) / Math.hypot(x - middle.x, y - middle.y);
  const [end = present] = endsOn(board, present.snip).sort((a, b) => angleOf(b) - angleOf(a));
  const isThere = end.port?.x === present.port?.x && end.port?.y === present.port?.y;
  return isThere ? { ...present, port: null } : end;
}

function detached(board: Board, { edge, plan }: Held, name: EndName): Plan | null {
  if (!plan[name].snip) return null;
  const { line } = findCourse(board, edge);
  const back = headingOf(name === 'start' ? line : line.toReversed(), RECOIL);
  return withEnd(board, plan, name, looseAt(stepped(plan[name].point, back, RECOIL)));
}
