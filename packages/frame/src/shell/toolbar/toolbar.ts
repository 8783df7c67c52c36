import { css, html, nothing, type CSSResult } from 'lit';
import type { Removal } from 'mortise/core';
import { MortiseElement } from 'mortise/editor';
import type { Frame } from '../../base/frame.js';
import { keepFocus, stepIndex } from '../../ui/controls/focus.js';
import { icon } from '../../ui/controls/icons.js';
import { shortcutsOf } from '../menus/live-items.js';

/** A button for a command. It is left out of frames that lack the command. */
export interface ToolbarButton {
  readonly command: string;
  readonly argument?: string;
  /** Its name and tooltip. Defaults to the command's label. */
  readonly label?: string;
  /** An icon's name, an SVG path in a box of 16 by 16, or a Lit template. Defaults to the label. */
  readonly icon?: unknown;
}

/** Anything on a toolbar. */
export type ToolbarEntry = ToolbarButton | 'separator';

/** What a {@link Toolbar} is made from. */
export interface ToolbarOptions {
  readonly frame: Frame;
  /** Its name, for assistive technology. */
  readonly label: string;
  /** Asked each time that the frame is drawn. */
  getEntries(): readonly ToolbarEntry[];
}

/** The method that draws one button, under a name that no subclass of an author's can have. */
export const RENDER_BUTTON: unique symbol = Symbol();

const styles = /* @__PURE__ */ css`
  :host {
    display: flex;
    flex-wrap: var(--_wrap, wrap);
    gap: 2px;
    align-items: center;
  }

  button {
    all: unset;
    display: grid;
    place-items: center;
    min-width: var(--mortise-button-size, 32px);
    height: var(--mortise-button-size, 32px);
    border-radius: 7px;
    color: var(--_text);
    cursor: default;
  }

  button:hover {
    background: var(--_hover);
  }

  button[aria-pressed='true'] {
    color: var(--_accent);
    background: var(--_selection);
  }

  button[aria-disabled='true'] {
    background: none;
    opacity: 0.35;
  }

  button:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  :dir(rtl):is(.undo, .redo) {
    scale: -1 1;
  }

  [role='separator'] {
    height: 20px;
    margin-inline: 4px;
    border-inline-start: 1px solid var(--_border);
  }

  @media (forced-colors: active) {
    button[aria-pressed='true'] {
      outline: 1px solid Highlight;
    }
  }
`;

/** A row of buttons for a frame's commands. It is one stop for Tab, and the arrows move within it. */
export class Toolbar extends MortiseElement {
  static override readonly tagName: string = 'mortise-toolbar';

  readonly #options: ToolbarOptions;
  #stop = 0;
  #stopFollowing: Removal | null = null;

  constructor(options: ToolbarOptions) {
    super();
    this.#options = options;
    this.addEventListener('keydown', (event) => this.#onKey(event));
    // A click leaves the focus in the document.
    this.addEventListener('mousedown', keepFocus);
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), styles];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    Object.assign(this, {
      role: 'toolbar',
      ariaLabel: this.#options.frame.app.translate(this.#options.label),
    });
    this.#stopFollowing = this.#options.frame.rendered.listen(() => this.requestUpdate());
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopFollowing?.();
  }

  override render(): unknown {
    const { frame } = this.#options;
    const entries = this.#options
      .getEntries()
      .filter(
        (entry) => entry === 'separator' || frame.commands.describe(entry.command, entry.argument),
      );
    const buttons = entries.filter((entry) => entry !== 'separator');
    const stop = buttons[this.#stop] ?? buttons[0];
    return entries.map((entry) =>
      entry === 'separator'
        ? html`<div role="separator" aria-orientation="vertical"></div>`
        : this[RENDER_BUTTON](entry, entry === stop),
    );
  }

  /** @internal */
  [RENDER_BUTTON](
    { command, argument, label, icon: face }: ToolbarButton,
    isStop: boolean,
  ): unknown {
    const { app, commands } = this.#options.frame;
    const state = commands.describe(command, argument);
    const name = label === undefined ? (state?.label ?? command) : app.translate(label);
    const press = (event: MouseEvent): void => {
      // After a key the user wants to go on in the document, as after a click.
      if (event.detail === 0 && state?.isEnabled) this.#options.frame.focus();
      commands.invoke(command, argument);
    };
    const explain = ({ currentTarget }: Event): void => {
      // Listing the bindings is too slow to do at every edit, so a tooltip is made when it is wanted.
      const keys = shortcutsOf(this.#options.frame)({ command, argument });
      (currentTarget as HTMLElement).title = keys ? `${name} (${keys})` : name;
    };
    return html`<button
      aria-label=${name}
      aria-pressed=${state?.isChecked ?? nothing}
      aria-disabled=${!state?.isEnabled}
      tabindex=${isStop ? 0 : -1}
      @click=${press}
      @pointerenter=${explain}
    >
      ${typeof face === 'string' ? icon(face) : (face ?? name)}
    </button>`;
  }

  #onKey(event: KeyboardEvent): void {
    const buttons = [...this.renderRoot.querySelectorAll('button')];
    const at = buttons.findIndex((button) => button.matches(':focus'));
    const next = stepIndex(event, at, { length: buttons.length, axis: 'row' });
    if (next === null && event.key !== 'Escape') return;
    event.preventDefault();
    if (next === null) return this.#options.frame.focus();
    this.#stop = next;
    buttons[this.#stop]?.focus();
    this.requestUpdate();
  }
}
