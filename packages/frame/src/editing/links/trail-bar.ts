import { css, html, nothing, type CSSResult } from 'lit';
import { MortiseElement, Pasteboard } from 'mortise/editor';
import { trailOf } from 'mortise/editor/diagram';
import type { Frame } from '../../base/frame.js';
import { keepFocus } from '../../ui/controls/focus.js';
import { icon } from '../../ui/controls/icons.js';

const styles = /* @__PURE__ */ css`
  :host {
    display: block;
    flex: none;
  }

  nav {
    display: flex;
    align-items: center;
    height: 32px;
    padding-inline: 8px;
    border: solid var(--_border);
    border-width: 0 0 1px;
    color: var(--_muted);
    background: var(--_background);
    font: var(--_font);
  }

  .foot {
    border-width: 1px 0 0;
  }

  button {
    min-width: 32px;
    padding: 4px 6px;
    overflow: hidden;
    border: none;
    border-radius: 6px;
    color: var(--_accent);
    background: none;
    font: inherit;
    text-overflow: ellipsis;
    white-space: nowrap;
    cursor: pointer;

    &:hover {
      background: var(--_hover);
    }
  }

  button[aria-current] {
    color: var(--_text);
    font-weight: 600;
  }

  .icon {
    flex: none;

    &:dir(rtl) {
      scale: -1 1;
    }
  }
`;

/** A button for each diagram on the way down to a frame's active editor. */
export class TrailBar extends MortiseElement {
  static override readonly tagName: string = 'mortise-breadcrumb';

  readonly #frame: Frame;

  constructor(frame: Frame) {
    super();
    this.#frame = frame;
    this.part.add('breadcrumb');
    frame.commands.add({
      'go-to-diagram-level': {
        isEnabled: (_frame, depth = '0') => this.#trail[Number(depth)] !== undefined,
        run: (_frame, depth = '0') => this.#trail[Number(depth)]?.focus(),
      },
    });
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), styles];
  }

  override render(): unknown {
    const { app, commands } = this.#frame;
    const trail = this.#trail;
    const crumbs = trail.map(
      ({ label }, depth) =>
        html`${depth > 0 ? icon('chevron') : nothing}
          <button
            aria-current=${depth === trail.length - 1 ? 'location' : nothing}
            @mousedown=${keepFocus}
            @click=${() => commands.invoke('go-to-diagram-level', String(depth))}
          >
            <bdi>${label}</bdi>
          </button>`,
    );
    return html`<nav
      class=${trail[0]?.root instanceof Pasteboard ? '' : 'foot'}
      aria-label=${app.translate`Sub-diagrams`}
    >
      ${crumbs}
    </nav>`;
  }

  get #trail(): Pasteboard[] {
    const editor = this.#frame.getActiveEditor();
    return editor ? trailOf(editor) : [];
  }
}
