import { css, html, nothing, type CSSResult, type TemplateResult } from 'lit';
import { defineMixin, type Mixin, type Removal } from 'mortise/core';
import type { Frame } from '../frame/frame.js';
import { BasicFrame } from './basic-frame.js';

/** A short fact in the status line. */
export interface StatusItem {
  readonly text: string;
  /** A longer explanation, shown as a tooltip. */
  readonly help?: string;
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
    gap: 18px;
    align-items: center;
    height: 26px;
    padding: 0 14px;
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
  }
`;

/** `frame:info`: a status line, which tells when the active editor is locked. */
export const StatusLine: Mixin<Frame & BasicFrame, StatusLine> = defineMixin(
  { id: 'frame:info', requires: [BasicFrame] },
  (Base) =>
    class extends Base implements StatusLine {
      #messages: { message: string }[] = [];

      getStatusItems(): StatusItem[] {
        const isLocked = this.getActiveEditor()?.isLocked;
        return isLocked ? [{ text: 'Read-only', help: 'This document cannot be changed' }] : [];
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
              <span role="status">${this.#messages.at(-1)?.message ?? this.#describeSaving()}</span>
              ${this.getStatusItems().map(
                ({ text, help }) => html`<span title=${help ?? nothing}>${text}</span>`,
              )}
            </div>`,
        );
      }

      #describeSaving(): string {
        if (this.hasUnsavedWork()) return 'Unsaved changes';
        return this.getPath() === null ? '' : 'Saved';
      }
    },
);
