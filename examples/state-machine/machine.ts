import { compose } from 'mortise/core';
import { AcceptedKinds, createSnipTool, DataHooks, StandardPasteboard } from 'mortise/editor';
import type { DataChange, EditorOptions, SnipEdit, SnipKind } from 'mortise/editor';
import { CustomEdges, Graph } from 'mortise/editor/graph';
import { State, Transition } from './snips.js';

const Base = compose(StandardPasteboard, Graph, CustomEdges, AcceptedKinds, DataHooks);

/** A drawing of states and transitions, in which at most one state is initial. */
export class Machine extends Base {
  constructor(options: EditorOptions) {
    super(options);
    const tool = {
      label: 'State',
      key: 's',
      icon: 'M2 8a6 5 0 1012 0A6 5 0 102 8',
      snipKind: State,
    };
    this.tools.add('state', createSnipTool({ ...tool, create: () => new State() }));
  }

  get states(): State[] {
    return this.snips.filter((snip) => snip instanceof State);
  }

  override shouldAcceptKind(kind: SnipKind): boolean {
    return kind === State || kind === Transition;
  }

  override chooseEdgeKind(): typeof Transition {
    return Transition;
  }

  override canChangeData(change: DataChange): boolean {
    return !change.isOf(State) || !change.data.label.includes('\n');
  }

  override afterChangeData(change: DataChange): void {
    super.afterChangeData(change);
    if (change.isOf(State) && change.snip.data.isInitial && !change.before.isInitial)
      for (const other of this.#initialsBut(change.snip)) other.update({ isInitial: false });
  }

  /** A copy of the initial state is an ordinary one. */
  override afterInsert(edit: SnipEdit): void {
    super.afterInsert(edit);
    const { snip } = edit;
    if (snip instanceof State && snip.data.isInitial && this.#initialsBut(snip).length > 0)
      snip.update({ isInitial: false });
  }

  #initialsBut(state: State): State[] {
    return this.states.filter((other) => other !== state && other.data.isInitial);
  }
}
