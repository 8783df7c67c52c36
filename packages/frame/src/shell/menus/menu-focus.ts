import { deepActiveElement, restoreCaret } from '../../ui/controls/focus.js';

/** The time for which menus have the focus. It ends if the user presses or moves anywhere else. */
export class MenuFocus {
  readonly #previous: HTMLElement | null;
  readonly #listening = new AbortController();
  readonly #onEnd: () => void;

  /** `owner` holds the menus, and `onEnd` takes them down. A press on `opener` is not elsewhere. */
  constructor(owner: HTMLElement, onEnd: () => void, opener: HTMLElement | null = null) {
    const page = owner.ownerDocument;
    const { signal } = this.#listening;
    this.#previous = deepActiveElement(page);
    this.#onEnd = onEnd;
    const whenOutside =
      (act: () => void) =>
      (event: Event): void => {
        if (!event.composedPath().some((target) => target === owner || target === opener)) act();
      };
    page.addEventListener(
      'pointerdown',
      whenOutside(() => this.end()),
      { signal, capture: true },
    );
    page.addEventListener(
      'focusin',
      whenOutside(() => this.#stop()),
      { signal },
    );
    // The page hears nothing of a move within one shadow root, such as to the frame's status line.
    const onLeave = ({ relatedTarget }: FocusEvent): void => {
      if (relatedTarget && relatedTarget !== owner) this.#stop();
    };
    owner.addEventListener('focusout', onLeave, { signal });
    page.defaultView?.addEventListener('blur', () => this.end(), { signal });
    page.defaultView?.addEventListener('resize', () => this.end(), { signal });
  }

  /** Takes the menus down and gives the focus back. */
  end(): void {
    if (this.#listening.signal.aborted) return;
    this.#listening.abort();
    this.#previous?.focus({ preventScroll: true });
    if (this.#previous) restoreCaret(this.#previous.ownerDocument);
    this.#onEnd();
  }

  #stop(): void {
    this.#listening.abort();
    this.#onEnd();
  }
}
