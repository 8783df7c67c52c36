/** The id of the emulated mouse, which is also that of Chromium's real one. */
export const pointerId = 1;

/**
 * Pointer capture for one press of the emulated mouse. Browsers ignore or refuse capture unless a
 * real button is down, so the three methods are stood in for until `end`.
 */
export class PointerCapture {
  /** The element that has asked for the pointer. */
  holder: Element | null = null;

  readonly #originals: PropertyDescriptorMap = {};

  constructor() {
    const hold = (element: Element | null): void => {
      this.holder = element;
    };
    const holds = (element: Element, id: number): boolean =>
      id === pointerId && this.holder === element;
    const standIns = {
      setPointerCapture(this: Element, id: number): void {
        if (id === pointerId) hold(this);
      },
      releasePointerCapture(this: Element, id: number): void {
        if (holds(this, id)) hold(null);
      },
      hasPointerCapture(this: Element, id: number): boolean {
        return holds(this, id);
      },
    };
    for (const name of Object.keys(standIns)) {
      this.#originals[name] = Object.getOwnPropertyDescriptor(Element.prototype, name) ?? {};
    }
    Object.assign(Element.prototype, standIns);
  }

  /** Releases the pointer and puts the browser's methods back. */
  end(): void {
    this.holder = null;
    Object.defineProperties(Element.prototype, this.#originals);
  }
}
