import { css, html, nothing, type CSSResult } from 'lit';
import type { Application } from 'mortise/core';
import { MortiseElement } from 'mortise/editor';
import { controlStyles } from '../ui/controls/control-styles.js';

const styles = /* @__PURE__ */ css`
  :host {
    display: grid;
    gap: 16px;
    place-content: center;
    justify-items: center;
    height: 100%;
    min-height: 200px;
    color: var(--_text);
    color-scheme: var(--mortise-color-scheme, light dark);
    background: var(--_chrome);
    font: var(--_font);
  }

  :host([fills-page]) {
    position: fixed;
    inset: 0;
  }

  p {
    margin: 0;
    font-size: 18px;
    font-weight: 600;
  }
`;

/** Stands in for an application that has quit, since a page cannot close its own tab. */
export class Farewell extends MortiseElement {
  static override readonly tagName: string = 'mortise-farewell';

  readonly #app: Application;

  constructor(options: { app: Application }) {
    super();
    this.#app = options.app;
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), controlStyles, styles];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const fillsPage = this.parentElement === this.ownerDocument.body;
    this.toggleAttribute('fills-page', fillsPage);
    if (fillsPage) this.ownerDocument.title = this.#app.name;
  }

  override render(): unknown {
    // Reloading is not ours to do to a page that holds other things.
    const restart = this.hasAttribute('fills-page')
      ? html`<button class="default" @click=${() => this.ownerDocument.location.reload()}>
          ${this.#app.translate`Start Again`}
        </button>`
      : nothing;
    return html`<p role="status">${this.#app.translate`${this.#app.name} has quit.`}</p>
      ${restart}`;
  }

  override firstUpdated(): void {
    this.renderRoot.querySelector('button')?.focus();
  }
}
