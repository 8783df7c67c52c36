import type { EditOptions } from '../../base/edit-path.js';
import { inflate, type Point } from '../../painting/geometry.js';
import type { EdgeSnip } from '../graph/edge-snip.js';
import { isSelectionHeld } from '../model/features.js';
import { LABELLING } from '../model/pasteboard-view.js';
import type { LabelKey } from './connector-labels.js';
import { handlesOf, isInner, nearestTo, type Handle } from './handles.js';
import {
  findCourse,
  isConnectable,
  isConnector,
  planOf,
  replan,
  type Board,
  type Plan,
} from './plans.js';

/** An edge with what can be done to it. */
export interface Held {
  readonly edge: EdgeSnip;
  readonly plan: Plan;
  readonly handles: readonly Handle[];
}

/** The connector that is selected alone, and the handle of it that the keyboard is on. */
export class HandleEditor {
  readonly board: Board;
  /** By id, since reattaching makes another snip. The index leaves out the gaps. */
  #chosen: { readonly id: string; readonly index: number } | null = null;

  constructor(board: Board) {
    this.board = board;
    board.updated.listen(() => {
      if (!this.isEditing) this.#chosen = null;
    });
  }

  /** The edge that is selected alone, if it may be changed. */
  get edge(): EdgeSnip | null {
    const { board } = this;
    const { selection, lastSelected } = board.content;
    const isAlone = selection.size === 1 && isConnectable(board, lastSelected);
    return isAlone && !isSelectionHeld(board) ? lastSelected : null;
  }

  /** Whether the keyboard is on a handle. */
  get isEditing(): boolean {
    return (
      this.#chosen !== null &&
      this.#chosen.id === this.edge?.id &&
      this.board.tools.current === 'select'
    );
  }

  hold(): Held | null {
    const { board, edge } = this;
    if (!edge) return null;
    const plan = planOf(board, edge);
    return { edge, plan, handles: handlesOf(plan, findCourse(board, edge).line) };
  }

  /** The handle that the keyboard is on. An undo may have taken away the one that it was. */
  findChosen(held: Held): Handle | undefined {
    const stops = stopsOf(held);
    return this.isEditing ? (stops[this.#chosen?.index ?? 0] ?? stops.at(-1)) : undefined;
  }

  /** Takes the keyboard some handles further, or at first to the end. */
  step(held: Held, by: number): void {
    const [stops, chosen] = [stopsOf(held), this.findChosen(held)];
    this.board.breakUndoRun();
    this.#choose(held, stops.at(chosen ? (stops.indexOf(chosen) + by) % stops.length : -1));
  }

  stop(): void {
    this.#chosen = null;
    this.board.announceUpdate();
  }

  /** Carries out a plan. The keyboard stays on an end, or goes to the inner handle nearest to a point. */
  change(held: Held, plan: Plan | null, near: Point | Handle, options?: EditOptions): boolean {
    const after = plan && replan(this.board, held.edge, plan, options) && this.hold();
    if (!after) return false;
    const stops = stopsOf(after);
    const inner = stops.filter(isInner);
    const end = 'role' in near && !isInner(near) && stops.find(({ role }) => role === near.role);
    this.#choose(after, end || nearestTo<Handle>(near, inner.length > 0 ? inner : stops));
    return true;
  }

  /** Opens the field for a label. A plain edge has none at its ends, and makes way for a connector. */
  editLabel({ edge, plan }: Held, key: LabelKey): void {
    const { board } = this;
    if (!edge.textKey) return;
    if (key === 'label') return board.view?.editText(edge);
    board.editSequence(() => {
      if (!isConnector(edge)) replan(board, edge, plan, LABELLING);
      if (isConnector(this.edge)) board.view?.editProperty(this.edge, key);
    });
  }

  #choose(held: Held, handle: Handle | undefined): void {
    if (!handle) return;
    this.#chosen = { id: held.edge.id, index: stopsOf(held).indexOf(handle) };
    this.board.content.revealArea(inflate(handle, 0));
    this.board.announceUpdate();
  }
}

function stopsOf({ handles }: Held): Handle[] {
  return handles.filter(({ role }) => role !== 'gap');
}
