import { css, html, type CSSResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Application } from 'mortise/core';
import { MortiseElement } from 'mortise/editor';
import { controlStyles } from '../ui/controls/control-styles.js';
import { keepFocus } from '../ui/controls/focus.js';
import { icon } from '../ui/controls/icons.js';

const MOST_SHOWN = 4;

const styles = /* @__PURE__ */ css`
  :host {
    position: absolute;
    z-index: 400;
    inset-block-end: 40px;
    inset-inline-end: 16px;
    display: grid;
    gap: 8px;
    max-width: min(420px, 100% - 32px);
  }

  .notice {
    display: flex;
    gap: 10px;
    align-items: center;
    padding: 10px 10px 10px 14px;
    border: 1px solid var(--_border);
    border-radius: 9px;
    background: var(--_raised);
    box-shadow: 0 8px 24px light-dark(#1a203026, #0008);
    overflow-wrap: anywhere;

    > .icon {
      color: var(--_danger);
    }
  }

  [role='alert'] {
    flex: 1;
  }
`;

/** Messages about what went wrong. They stay until dismissed, and never take the focus. */
export class Notices extends MortiseElement {
  static override readonly tagName: string = 'mortise-notices';

  readonly #app: Application;
  #messages: string[] = [];

  constructor(options: { app: Application }) {
    super();
    this.#app = options.app;
    this.setAttribute('exportparts', 'notice');
  }

  /** Shows a message, once however often it recurs. */
  add(message: string): void {
    this.#dismiss(message);
    this.#messages = [...this.#messages, message].slice(-MOST_SHOWN);
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), controlStyles, styles];
  }

  override render(): unknown {
    return repeat(
      this.#messages,
      (message) => message,
      (message) =>
        html`<div class="notice" part="notice">
          ${icon('warning')}
          <span role="alert">${message}</span>
          <button
            class="plain"
            aria-label=${this.#app.translate`Dismiss`}
            @mousedown=${keepFocus}
            @click=${() => this.#dismiss(message)}
          >
            ${icon('close')}
          </button>
        </div>`,
    );
  }

  #dismiss(message: string): void {
    this.#messages = this.#messages.filter((other) => other !== message);
    this.requestUpdate();
  }
}
