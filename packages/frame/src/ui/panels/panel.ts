import { html, render } from 'lit';
import { MortiseElement } from 'mortise/editor';

/** A container whose panes are its own children, so that the styles around it reach them. */
export abstract class Panel extends MortiseElement {
  #panes: readonly unknown[] = [];

  /** What it holds: elements or Lit templates. A pane keeps its DOM while it keeps its place. */
  get panes(): readonly unknown[] {
    return this.#panes;
  }

  set panes(panes: readonly unknown[]) {
    this.#panes = panes;
    render(
      panes.map((pane, index) => html`<div slot=${index}>${pane}</div>`),
      this,
    );
    this.redraw();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.redraw();
  }

  /** Draws at once, so that what is in a pane can take the focus straight away. */
  protected redraw(): void {
    this.requestUpdate();
    if (this.isConnected) this.performUpdate();
  }
}
