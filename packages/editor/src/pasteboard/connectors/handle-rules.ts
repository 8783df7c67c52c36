import { distance, encloses } from '../../painting/geometry.js';
import { distanceTo } from '../graph/routes.js';
import type { BoardRules, Grip } from '../model/features.js';
import type { Gesture, Pointer } from '../model/tools/tool.js';
import { ENDS, type EndName } from './connector-data.js';
import { placeLabel } from './connector-labels.js';
import { isSteep } from './elbows.js';
import type { HandleEditor, Held } from './handle-editor.js';
import { isInner, type Handle, type InnerHandle } from './handles.js';
import { findCourse, looseAt, replan, showPlan, type Board, type End, type Plan } from './plans.js';
import { withEnd } from './reattaching.js';
import { endAt, showTarget, snapped } from './targets.js';

/** In CSS pixels: how short a stretch has no grip of its own, and how near a tip its label is meant. */
const [SHORTEST_SPAN, TIP_REACH] = [28, 32];

/** What the pointer does to the handles of a connector, and what is said of them. */
export function handleRules(editor: HandleEditor): BoardRules {
  const { board } = editor;
  return {
    hidesHandles: () => editor.edge !== null,
    listGrips(zoom) {
      const held = editor.hold();
      if (!held) return [];
      const chosen = editor.findChosen(held);
      const hasRoom = (handle: Handle): boolean =>
        !isInner(handle) ||
        handle.role === 'point' ||
        distance(...handle.span) * zoom >= SHORTEST_SPAN;
      return held.handles
        .filter((handle) => handle === chosen || hasRoom(handle))
        .map((handle) => gripOf(board, held, handle, handle === chosen));
    },
    grab(snip, pointer) {
      const held = snip.anchors.length > 0 && editor.hold();
      if (!held) return undefined;
      const { data, points, start, end } = held.plan;
      // These are left to be bowed, or to be moved by their loose ends.
      const isPlain = data.route === 'straight' && points.length === 0 && !start.port && !end.port;
      if (data.route !== 'elbow' && (isPlain || snip.anchors.length < 2)) return undefined;
      const [nearest] = held.handles
        .filter(isInner)
        .filter(({ role }) => role !== 'point')
        .sort((a, b) => distanceTo(a.span, pointer) - distanceTo(b.span, pointer));
      return nearest && innerGesture(board, held, nearest);
    },
    open(snip, pointer) {
      const held = snip === editor.edge && editor.hold();
      if (!held) return false;
      const bend = held.handles
        .filter(isInner)
        .find((each) => each.role === 'point' && distance(each, pointer) <= 1.3 * pointer.slack);
      const end = ENDS.find((name) => isAtEnd(board, held, name, pointer));
      if (bend) replan(board, held.edge, bend.removed());
      else if (end) editor.editLabel(held, `${end}Label`);
      return Boolean(bend ?? end);
    },
    remark(snip) {
      const held = editor.isEditing && snip === editor.edge && editor.hold();
      const chosen = held && editor.findChosen(held);
      if (!chosen) return [];
      const { translate } = board.app;
      const [x, y] = [chosen.x, chosen.y].map(Math.round);
      if (chosen.role === 'start') return [translate`editing its start at ${x}, ${y}`];
      if (chosen.role === 'end') return [translate`editing its end at ${x}, ${y}`];
      return chosen.role === 'segment'
        ? [translate`editing its segment at ${x}, ${y}`]
        : [translate`editing its bend at ${x}, ${y}`];
    },
  };
}

function gripOf(board: Board, held: Held, handle: Handle, isChosen: boolean): Grip {
  const { x, y, role } = handle;
  const look = isChosen
    ? 'filled'
    : role === 'gap'
      ? 'faint'
      : role === 'segment'
        ? 'square'
        : 'round';
  if (!isInner(handle))
    return { x, y, look, cursor: 'crosshair', begin: () => endGesture(board, held, handle.role) };
  const across = isSteep(...handle.span) ? 'col-resize' : 'row-resize';
  return {
    x,
    y,
    look,
    cursor: role === 'segment' ? across : role === 'gap' ? 'copy' : 'pointer',
    help: role === 'gap' ? board.app.translate`Drag to add a point` : undefined,
    begin: () => innerGesture(board, held, handle),
  };
}

function innerGesture(board: Board, { edge }: Held, handle: InnerHandle): Gesture {
  const plan = (pointer: Pointer): Plan => handle.movedTo(snapped(board, pointer, handle.levels));
  return {
    preview: (pointer) => ({ hides: [edge], shows: showPlan(board, plan(pointer)), marks: [] }),
    finish: (pointer) => replan(board, edge, plan(pointer)),
  };
}

/** An end that is dropped where it may not go is shown dashed, and goes back. */
function endGesture(board: Board, { edge, plan }: Held, name: EndName): Gesture {
  const other = plan[name === 'start' ? 'end' : 'start'];
  const levels = [plan.points.at(name === 'start' ? 0 : -1) ?? other.point];
  const findEnd = (pointer: Pointer): End => {
    const end = endAt(board, pointer, other);
    return end.snip ? end : looseAt(snapped(board, pointer, levels));
  };
  return {
    preview(pointer) {
      const end = findEnd(pointer);
      const allowed = withEnd(board, plan, name, end);
      const shown = allowed ?? {
        ...plan,
        [name]: looseAt(pointer),
        data: { ...plan.data, isDashed: true },
      };
      return { hides: [edge], shows: showPlan(board, shown), ...showTarget(board, shown[name]) };
    },
    finish(pointer) {
      const allowed = withEnd(board, plan, name, findEnd(pointer));
      if (allowed) replan(board, edge, allowed);
    },
  };
}

/** Whether the pointer is on an end's label, or near its tip. The middle of a short edge is not. */
function isAtEnd(board: Board, { edge, plan }: Held, name: EndName, pointer: Pointer): boolean {
  const { start, end, data } = plan;
  const key = `${name}Label` as const;
  if (
    data[key] !== '' &&
    encloses(placeLabel(key, data[key], findCourse(board, edge), data), pointer)
  )
    return true;
  const reach = Math.min(TIP_REACH / pointer.zoom, distance(start.point, end.point) / 4);
  return distance(plan[name].point, pointer) <= reach;
}
