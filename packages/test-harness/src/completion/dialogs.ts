import { isModal } from '../dom/state.js';

/** One showing of a modal dialog. The same element shown again is another. */
export interface Showing {
  readonly dialog: HTMLDialogElement;
}

/** Follows modal dialogs by looking, as their events do not leave a shadow root. */
export class DialogWatch {
  readonly #showings = new Map<Node, Showing>();
  readonly #observer = new MutationObserver((records) => this.#forget(records));
  #closed = false;

  constructor(signal: AbortSignal) {
    signal.addEventListener('abort', () => this.#observer.disconnect());
  }

  /** What was showing at the last look. */
  get showings(): Showing[] {
    return [...this.#showings.values()];
  }

  /** Brings `showings` up to date, given every element of the page. */
  look(elements: Element[]): void {
    this.#forget(this.#observer.takeRecords());
    for (const { dialog } of this.showings) {
      if (!dialog.matches(':modal')) this.#showings.delete(dialog);
    }
    for (const dialog of elements.filter(isModal)) {
      if (this.#showings.has(dialog)) continue;
      this.#showings.set(dialog, { dialog });
      this.#observer.observe(dialog, { attributeFilter: ['open'] });
    }
  }

  /** Whether a dialog has closed since this was last asked. */
  takeClosed(): boolean {
    const closed = this.#closed;
    this.#closed = false;
    return closed;
  }

  #forget(records: MutationRecord[]): void {
    for (const { target } of records) {
      if (this.#showings.delete(target)) this.#closed = true;
    }
  }
}
