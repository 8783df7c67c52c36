import { css, html, nothing, type CSSResult, type TemplateResult } from 'lit';
import { defineMixin, Keyboard, type Mixin, type Removal } from 'mortise/core';
import type { Frame, FrameOptions } from '../frame/frame.js';
import type { MenuEntry } from '../menus/menus.js';
import { popUpMenu } from '../menus/pop-up-menu.js';
import { BasicFrame } from './basic-frame.js';

/** A short fact in the status line. */
export interface StatusItem {
  readonly text: string;
  /** A longer explanation, shown as a tooltip. */
  readonly help?: string;
  /** Makes the item a button that runs this command. */
  readonly command?: string;
  /** Makes the item a button that opens a menu, and gives the menu's items each time. */
  readonly menu?: () => readonly MenuEntry[];
}

/** A frame with a status line. */
export interface StatusLine {
  /** Hook: the facts at the end of the line. Add to those of `super.getStatusItems`. */
  getStatusItems(): StatusItem[];
  /** Shows a message at the start of the line, over earlier ones, until it is removed. */
  showStatus(message: string): Removal;
}

const styles = /* @__PURE__ */ css`
  [part='status-line'] {
    display: flex;
    gap: 2px;
    align-items: center;
    height: 26px;
    padding-inline: 14px 6px;
    overflow: hidden;
    border-top: 1px solid var(--_border);
    color: var(--_muted);
    background: var(--_chrome);
    font-size: 12px;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
    cursor: default;

    [role='status'] {
      flex: 1;
      overflow: hidden;
      text-overflow: ellipsis;
    }

    .item {
      all: unset;
      padding: 3px 8px;
      border-radius: 5px;
    }

    button.item:is(:hover, [aria-expanded='true']) {
      color: var(--_text);
      background: var(--_hover);
    }

    button.item:focus-visible {
      outline: 2px solid var(--_accent);
      outline-offset: -2px;
    }
  }
`;

/** `frame:info`: a status line, with the active editor's state and any unfinished key sequence. */
export const StatusLine: Mixin<Frame & BasicFrame, StatusLine> = defineMixin(
  { id: 'frame:info', requires: [BasicFrame] },
  (Base) =>
    class extends Base implements StatusLine {
      #messages: { message: string }[] = [];
      #menu: { index: number; close: Removal } | null = null;

      constructor(options: FrameOptions) {
        super(options);
        this.disposables.add(this.app.get(Keyboard).changed.listen(() => this.requestUpdate()));
      }

      getStatusItems(): StatusItem[] {
        const editor = this.getActiveEditor();
        const lock = { text: 'Read-only', help: 'This document cannot be changed' };
        const notes = editor?.describeState().map((text) => ({ text })) ?? [];
        return editor?.isLocked ? [lock, ...notes] : notes;
      }

      showStatus(message: string): Removal {
        const entry = { message };
        this.#messages.push(entry);
        this.requestUpdate();
        return () => {
          this.#messages = this.#messages.filter((other) => other !== entry);
          this.requestUpdate();
        };
      }

      override getStyles(): CSSResult[] {
        return [...super.getStyles(), styles];
      }

      override wrapArea(area: TemplateResult): TemplateResult {
        // Only the message is a live region: a screen reader must not read out every caret move.
        return super.wrapArea(
          html`${area}
            <div part="status-line" role="group" aria-label="Status line">
              <span role="status">${this.#getMessage()}</span>
              ${this.getStatusItems().map((item, index) => this.#renderItem(item, index))}
            </div>`,
        );
      }

      #renderItem(item: StatusItem, index: number): TemplateResult {
        const { text, help = nothing, command, menu } = item;
        if (!command && !menu) return html`<span class="item" title=${help}>${text}</span>`;
        // A click leaves the focus in the document, so that typing goes on afterwards.
        return html`<button
          class="item"
          title=${help}
          aria-haspopup=${menu ? 'menu' : nothing}
          aria-expanded=${menu ? this.#menu?.index === index : nothing}
          @mousedown=${(event: Event) => event.preventDefault()}
          @click=${(event: Event) => this.#press(item, index, event.currentTarget as HTMLElement)}
        >
          ${text}
        </button>`;
      }

      #press({ text, command, menu }: StatusItem, index: number, button: HTMLElement): void {
        if (this.#menu?.index === index) return this.#menu.close();
        if (command) this.commands.invoke(command);
        if (!menu) return;
        const onClose = (): void => {
          this.#menu = null;
          this.requestUpdate();
        };
        this.#menu = { index, close: () => close() };
        const close = popUpMenu(this, { label: text, items: menu(), at: button, onClose });
        this.requestUpdate();
      }

      #getMessage(): string {
        const { prefix, unbound } = this.app.get(Keyboard);
        if (prefix !== null) return `${prefix} …`;
        if (unbound !== null) return `${unbound} is not a shortcut`;
        return this.#messages.at(-1)?.message ?? this.#describeSaving();
      }

      #describeSaving(): string {
        if (this.hasUnsavedWork()) return 'Unsaved changes';
        return this.getPath() === null ? '' : 'Saved';
      }
    },
);
