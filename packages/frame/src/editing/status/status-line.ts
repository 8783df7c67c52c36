import { css, html, nothing, type CSSResult, type TemplateResult } from 'lit';
import { defineMixin, Keyboard, type Mixin, type Removal } from 'mortise/core';
import { BasicFrame } from '../../base/basic-frame.js';
import type { Frame, FrameOptions } from '../../base/frame.js';
import { Disk } from '../../documents/disk/disk.js';
import { UploadedPaths } from '../../documents/transfer/transfer.js';
import { MenuButton } from '../../shell/menus/menu-button.js';
import { MENU_HELP } from '../../shell/menus/menu-popup.js';
import type { MenuEntry } from '../../shell/menus/menus.js';
import { keepFocus } from '../../ui/controls/focus.js';
import { icon, type IconName } from '../../ui/controls/icons.js';

/** A short fact in the status line. Its texts are shown as they are, so translate them. */
export interface StatusItem {
  readonly text: string;
  /** One of the framework's icons, or an SVG path in a box of 16 by 16. */
  readonly icon?: IconName | (string & {});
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
    flex: none;
    gap: 2px;
    align-items: center;
    height: 26px;
    contain: strict;
    padding-inline: 14px 6px;
    overflow: auto hidden;
    scrollbar-width: none;
    border-top: 1px solid var(--_border);
    color: var(--_muted);
    background: var(--_chrome);
    font-size: 12px;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
    cursor: default;

    [role='status'],
    .help {
      flex: 1;
      overflow: hidden;
      text-overflow: ellipsis;
    }

    .item {
      all: unset;
      display: flex;
      gap: 4px;
      align-items: center;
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

/** `frame:status-line`: a status line, with the active editor's state and any unfinished key sequence. */
export const StatusLine: Mixin<Frame & BasicFrame, StatusLine> = defineMixin(
  { id: 'frame:status-line', requires: [BasicFrame] },
  (Base) =>
    class extends Base implements StatusLine {
      #messages: { message: string }[] = [];
      readonly #menu = new MenuButton(this);
      #menuHelp: string | null = null;

      constructor(options: FrameOptions) {
        super(options);
        this.disposables.add(this.app.get(Keyboard).changed.listen(() => this.requestUpdate()));
        this.addEventListener(MENU_HELP, (event) => {
          this.#menuHelp = (event as CustomEvent<string | null>).detail;
          this.requestUpdate();
        });
      }

      getStatusItems(): StatusItem[] {
        const editor = this.getActiveEditor();
        const { translate } = this.app;
        const lock = {
          text: translate`Read-only`,
          icon: 'lock',
          help: translate`This document cannot be changed`,
        };
        const notes = editor?.describeState().map((note) => ({ text: translate(note) })) ?? [];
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
            <div part="status-line" role="group" aria-label=${this.app.translate`Status line`}>
              <span role="status" ?hidden=${this.#menuHelp}>${this.#getMessage()}</span>
              ${this.#menuHelp && html`<span class="help">${this.#menuHelp}</span>`}
              ${this.getStatusItems().map((item, index) => this.#renderItem(item, index))}
            </div>`,
        );
      }

      #renderItem(item: StatusItem, index: number): TemplateResult {
        const { text, help = nothing, command, menu } = item;
        const face = [item.icon && icon(item.icon), text];
        if (!command && !menu) return html`<span class="item" title=${help}>${face}</span>`;
        const id = String(index);
        const press = (click: Event): void => {
          if (command) this.commands.invoke(command);
          if (menu) this.#menu.toggle(click, { id, label: text, items: menu() });
        };
        // A click leaves the focus in the document, so that typing goes on afterwards.
        return html`<button
          class="item"
          title=${help}
          aria-haspopup=${menu ? 'menu' : nothing}
          aria-expanded=${menu ? this.#menu.openId === id : nothing}
          @mousedown=${keepFocus}
          @click=${press}
        >
          ${face}
        </button>`;
      }

      #getMessage(): string {
        const { prefix, unbound } = this.app.get(Keyboard);
        if (prefix !== null) return `${prefix} …`;
        if (unbound !== null) return this.app.translate`${unbound} is not a shortcut`;
        return this.#messages.at(-1)?.message ?? this.#describeSaving();
      }

      #describeSaving(): string {
        if (this.hasUnsavedWork()) return this.app.translate`Unsaved changes`;
        const { app } = this;
        const path = this.getPath();
        if (path === null) return '';
        // Without a disk, any file in browser storage may be a copy that an earlier visit made.
        const mayBeCopy = app.get(Disk) ? app.get(UploadedPaths).has(path) : /^browser:/.test(path);
        return mayBeCopy
          ? app.translate`Saved in this browser only. Download it for a copy on your computer.`
          : app.translate`Saved`;
      }
    },
);
