import { css, html, type CSSResult } from 'lit';
import { controlStyles } from '../controls/control-styles.js';
import { stepIndex } from '../controls/focus.js';
import { SinglePanel } from './single-panel.js';

/** A pane of a {@link TabPanel}, with the text of its tab. */
export interface Tab {
  readonly label: string;
  readonly pane: unknown;
}

const styles = /* @__PURE__ */ css`
  :host {
    grid-template-rows: auto minmax(0, 1fr);
  }

  [role='tablist'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0 2px;
    border-bottom: 1px solid var(--_border);
  }

  [role='tab'] {
    padding: 7px 11px;
    border-radius: 6px 6px 0 0;
    color: var(--_muted);
    cursor: default;
    -webkit-user-select: none;
    user-select: none;

    &:hover {
      color: var(--_text);
    }

    &[aria-selected='true'] {
      margin-bottom: -1px;
      border-bottom: 2px solid var(--_accent);
      color: var(--_text);
    }
  }
`;

/** Shows one of its panes at a time, with tabs to choose which. */
export class TabPanel extends SinglePanel {
  static override readonly tagName: string = 'mortise-tab-panel';

  readonly #label: string;
  #tabs: readonly Tab[] = [];

  /** `label` names the row of tabs, for assistive technology. */
  constructor(options: { readonly label: string; readonly tabs?: readonly Tab[] }) {
    super();
    this.#label = options.label;
    this.tabs = options.tabs ?? [];
  }

  /** The panes with their labels. */
  get tabs(): readonly Tab[] {
    return this.#tabs;
  }

  set tabs(tabs: readonly Tab[]) {
    this.#tabs = tabs;
    this.panes = tabs.map(({ pane }) => pane);
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), controlStyles, styles];
  }

  override render(): unknown {
    const tabs = this.#tabs.map(
      ({ label }, index) =>
        html`<div
          role="tab"
          part="tab"
          id="tab-${index}"
          aria-controls="pane"
          aria-selected=${index === this.active}
          tabindex=${index === this.active ? 0 : -1}
          @click=${() => (this.active = index)}
          @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}
        >
          ${label}
        </div>`,
    );
    return html`<div role="tablist" aria-label=${this.#label}>${tabs}</div>
      <div role="tabpanel" id="pane" class="stack" aria-labelledby="tab-${this.active}">
        ${super.render()}
      </div>`;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const next = stepIndex(event, this.active, { length: this.#tabs.length, axis: 'row' });
    if (next === null) return;
    event.preventDefault();
    this.active = next;
    this.renderRoot.querySelector<HTMLElement>(`#tab-${next}`)?.focus();
  }
}
