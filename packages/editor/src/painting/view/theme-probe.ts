import type { Theme } from '../colors.js';

/** Reads the theme's colours for painting, and tells when they change. */
export class ThemeProbe {
  /** To be put in the shadow root whose theme it reads. */
  readonly element: HTMLElement = document.createElement('i');
  #theme: Theme | null = null;

  constructor(onChange: () => void) {
    // No event tells of a new colour, whatever its cause, but a transition starts.
    this.element.style.cssText = `position: absolute; width: 0; height: 0; transition: all 1ms;
      color: var(--_text); background-color: var(--_background); outline-color: var(--_accent);
      border-color: color-mix(in srgb, var(--_border), var(--_muted) 25%); caret-color: light-dark(#000, #fff)`;
    this.element.addEventListener('transitionend', () => {
      this.reset();
      onChange();
    });
  }

  get theme(): Theme {
    if (this.#theme) return this.#theme;
    const style = getComputedStyle(this.element);
    return (this.#theme = {
      isDark: style.caretColor.includes('255'),
      text: style.color,
      background: style.backgroundColor,
      border: style.borderTopColor,
      accent: style.outlineColor,
    });
  }

  /** Has the colours read again, as after a time out of sight, when nothing transitions. */
  reset(): void {
    this.#theme = null;
  }
}
