/** Keeps what is scrolled in a frame where it is. Firefox forgets that when the frame's slot moves. */
export class ScrollKeeper {
  readonly #scrolled = new WeakMap<Element, { element: Element; top: number; left: number }[]>();

  /** Notes how a frame that is in sight is scrolled. */
  note(frame: Element): void {
    const places = [...descendants(frame)].map((element) => ({
      element,
      top: element.scrollTop,
      left: element.scrollLeft,
    }));
    this.#scrolled.set(
      frame,
      places.filter(({ top, left }) => top !== 0 || left !== 0),
    );
  }

  /** Puts back what has been forgotten, once the frame is in sight again. */
  restore(frame: Element): void {
    for (const { element, top, left } of this.#scrolled.get(frame) ?? []) {
      if (element.scrollTop === 0 && element.scrollLeft === 0) element.scrollTo(left, top);
    }
    this.#scrolled.delete(frame);
  }
}

function* descendants(parent: Element): Generator<Element> {
  for (const element of parent.shadowRoot?.querySelectorAll('*') ?? []) {
    yield element;
    yield* descendants(element);
  }
}
