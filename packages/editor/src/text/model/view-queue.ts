import { ChangeSet, type EditorState, type Transaction } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { isFromYjs } from './annotations.js';
import { remake } from './remake.js';

const queues = new WeakMap<EditorView, ViewQueue>();

/** The transactions that one view has yet to show. All views of a text share its states. */
export class ViewQueue {
  readonly #view: EditorView;
  #unseen: Transaction[] = [];
  #isUpdating = false;
  #isDispatching = false;

  constructor(view: EditorView) {
    this.#view = view;
    queues.set(view, this);
  }

  /** A view is calling its update listeners, and so can take the next update. */
  static noteListening(view: EditorView): void {
    const queue = queues.get(view);
    if (queue) queue.#isUpdating = false;
  }

  /** The view, brought up to date. */
  get view(): EditorView {
    this.flush();
    return this.#view;
  }

  /** Adds a transaction that the text has taken, and that other views may see too. */
  push(transaction: Transaction, isShared: boolean): void {
    // Every view that sees a pointer selection claims the focus, not only the one clicked.
    const isOthers = isShared && !this.#isDispatching && transaction.isUserEvent('select.pointer');
    this.#unseen.push(isOthers ? withoutPointer(transaction) : transaction);
  }

  /** Shows all that is waiting. While the view's plugins are updating, it waits for them. */
  flush(): void {
    while (!this.#isUpdating && this.#unseen.length > 0) {
      // Yjs takes a whole update for its own, or for new, by the first transaction in it.
      const end = this.#unseen.findIndex(isFromYjs);
      this.#isUpdating = true;
      try {
        this.#view.update(this.#unseen.splice(0, end < 0 ? Infinity : end || 1));
      } finally {
        this.#isUpdating = false;
      }
    }
  }

  /** Gives the view's own transactions to `send`, up to the first refused, and shows them together. */
  dispatch(
    transactions: readonly Transaction[],
    text: { readonly state: EditorState },
    send: (transaction: Transaction) => boolean,
  ): void {
    // An extension's timer may still tidy up a view that has closed, and that the text has left behind.
    const isClosed = !this.#view.dom.parentNode && this.#view.state !== text.state;
    if (isClosed && !transactions.some(({ docChanged }) => docChanged)) return;
    const before = [this.#isUpdating, this.#isDispatching] as const;
    this.#isUpdating ||= transactions.length > 1;
    this.#isDispatching = true;
    try {
      transactions.every((transaction) => send(this.#rebase(transaction, text.state)));
    } finally {
      [this.#isUpdating, this.#isDispatching] = before;
      // CodeMirror's commands expect to see their own work, even inside an edit sequence.
      this.flush();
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
  #rebase(transaction: Transaction, state: EditorState): Transaction {
    if (transaction.startState === state) return transaction;
    const start = this.#unseen.findIndex((missed) => missed.startState === transaction.startState);
    if (start < 0) throw new RangeError('That transaction was made from an outdated state.');
    const missed = this.#unseen
      .slice(start)
      .reduce(
        (all, { changes }) => all.compose(changes),
        ChangeSet.empty(transaction.changes.length),
      );
    return remake(transaction, state, missed);
  }
}

function withoutPointer(transaction: Transaction): Transaction {
  const isUserEvent = (event: string): boolean => event === 'select';
  return Object.assign(Object.create(transaction) as Transaction, { isUserEvent });
}
