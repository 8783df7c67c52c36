import { ChangeSet, StateEffect, Transaction, type EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';

/** The transactions that one view has yet to show. All views of a text share its states. */
export class ViewQueue {
  readonly #view: EditorView;
  #unseen: Transaction[] = [];
  #isFlushing = false;

  constructor(view: EditorView) {
    this.#view = view;
  }

  /** The view, brought up to date. */
  get view(): EditorView {
    this.flush();
    return this.#view;
  }

  /** Adds a transaction that the text has taken. */
  push(transaction: Transaction): void {
    this.#unseen.push(transaction);
  }

  /** Shows all that is waiting in one update. A view cannot be updated from its own update. */
  flush(): void {
    if (this.#isFlushing) return;
    this.#isFlushing = true;
    try {
      while (this.#unseen.length > 0) this.#view.update(this.#unseen.splice(0));
    } finally {
      this.#isFlushing = false;
    }
  }

  /** Shows a state that no transaction leads to. `map` tells where the top line on show has gone. */
  reset(state: EditorState, map: ((position: number) => number) | null): void {
    const view = this.#view;
    const { scrollTop, scrollLeft } = view.scrollDOM;
    const top = view.lineBlockAtHeight(scrollTop);
    this.#unseen = [];
    view.setState(state);
    if (!map) return;
    const position = map(top.from);
    const scroll = (): void => {
      if (view.state.doc !== state.doc) return;
      view.scrollDOM.scrollTo(scrollLeft, view.lineBlockAt(position).top + scrollTop - top.top);
    };
    // A scroll effect would reach every view. Line heights are known only once measuring is over.
    view.requestMeasure({ read: () => queueMicrotask(scroll) });
  }

  /** Carries a transaction that the view made while it was behind over to the present state. */
  rebase(transaction: Transaction, state: EditorState): Transaction {
    if (transaction.startState === state) return transaction;
    const start = this.#unseen.findIndex((missed) => missed.startState === transaction.startState);
    if (start < 0) throw new RangeError('That transaction was made from an outdated state.');
    const missed = this.#unseen
      .slice(start)
      .reduce(
        (all, { changes }) => all.compose(changes),
        ChangeSet.empty(transaction.changes.length),
      );
    return remake(transaction, state, { missed });
  }
}

/** Makes `transaction` again from `state`, which differs from its own start by `missed`. */
export function remake(
  transaction: Transaction,
  state: EditorState,
  options: { missed?: ChangeSet; userEvent?: string } = {},
): Transaction {
  const {
    missed = ChangeSet.empty(state.doc.length),
    userEvent = transaction.annotation(Transaction.userEvent),
  } = options;
  const missedAfter = missed.mapDesc(transaction.changes, true);
  return state.update({
    changes: transaction.changes.map(missed),
    selection: transaction.selection?.map(missedAfter),
    effects: StateEffect.mapEffects(transaction.effects, missedAfter),
    userEvent,
    scrollIntoView: transaction.scrollIntoView,
    filter: false,
  });
}
