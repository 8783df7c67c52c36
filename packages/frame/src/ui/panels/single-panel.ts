import { css, html, type CSSResult } from 'lit';
import { Panel } from './panel.js';

const styles = /* @__PURE__ */ css`
  :host,
  .stack,
  ::slotted(*) {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
  }

  slot {
    display: grid;
    grid-area: 1 / 1;
    min-height: 0;
  }

  slot[inert] {
    visibility: hidden;
  }
`;

/** Shows one of its panes at a time, and is as large as the largest. */
export class SinglePanel extends Panel {
  static override readonly tagName: string = 'mortise-single-panel';

  #active = 0;

  constructor(options: { readonly panes?: readonly unknown[] } = {}) {
    super();
    this.panes = options.panes ?? [];
  }

  /** The index of the pane on show. */
  get active(): number {
    return Math.max(0, Math.min(this.#active, this.panes.length - 1));
  }

  set active(index: number) {
    if (!(index in this.panes)) {
      throw new RangeError(`There is no pane ${index} in a panel of ${this.panes.length}.`);
    }
    this.#active = index;
    this.redraw();
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), styles];
  }

  override render(): unknown {
    return this.panes.map(
      (_, index) => html`<slot name=${index} ?inert=${index !== this.active}></slot>`,
    );
  }
}
