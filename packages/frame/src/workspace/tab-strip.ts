import { css, html, nothing, type CSSResult, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { MortiseElement } from 'mortise/editor';
import type { FrameGroup, GroupedFrame } from '../group/frame-group.js';
import { controlStyles } from '../ui/control-styles.js';
import { stepIndex } from '../ui/focus.js';
import { icon } from '../ui/icons.js';

const MIDDLE_BUTTON = 1;

const styles = /* @__PURE__ */ css`
  :host {
    display: flex;
    gap: 4px;
    align-items: center;
    padding: 6px 8px 0;
    background: var(--_chrome);
    cursor: default;
    user-select: none;
  }

  [role='tablist'] {
    display: flex;
    overflow-x: auto;
    scrollbar-width: none;
  }

  [role='tab'] {
    display: flex;
    flex: 0 1 auto;
    gap: 8px;
    align-items: center;
    min-width: 110px;
    max-width: 240px;
    height: 32px;
    padding-inline: 14px 8px;
    border-radius: 8px 8px 0 0;
    color: var(--_muted);

    &:hover {
      background: var(--_hover);
    }

    &[aria-selected='true'] {
      color: var(--_text);
      background: var(--_background);
    }
  }

  .label {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: pre;
  }

  .close {
    display: grid;
    flex: none;
    place-items: center;
    width: 20px;
    height: 20px;
    border-radius: 5px;
    color: var(--_muted);

    &:hover {
      background: var(--_hover);
    }

    &.unsaved:not(:hover) {
      .icon {
        display: none;
      }

      &::before {
        content: '';
        border: 4px solid var(--_accent);
        border-radius: 50%;
      }
    }
  }
`;

/** One tab for each frame of a group, with its label and its modified mark. */
export class TabStrip extends MortiseElement {
  static override readonly tagName: string = 'mortise-tab-strip';

  readonly #group: FrameGroup;
  #revealed: Element | null = null;
  #focusedBefore: Element | null = null;

  constructor(options: { group: FrameGroup }) {
    super();
    this.#group = options.group;
    // Pressing a tab leaves the focus for the frame that it shows.
    this.addEventListener('mousedown', (event) => event.preventDefault());
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), controlStyles, styles];
  }

  override render(): unknown {
    const { frames, activeFrame } = this.#group;
    const add = (): unknown => activeFrame?.commands.invoke('new-file');
    return html`<div role="tablist" aria-label="Documents">
        ${repeat(
          frames,
          (frame) => frame,
          (frame) => this.#renderTab(frame),
        )}
      </div>
      ${
        activeFrame?.commands.describe('new-file')
          ? html`<button class="plain" aria-label="New document" @click=${add}>
              ${icon('plus')}
            </button>`
          : nothing
      }`;
  }

  override willUpdate(): void {
    this.#focusedBefore = this.shadowRoot?.activeElement ?? null;
  }

  override updated(): void {
    // A tab that goes while it has the focus would leave the keys going nowhere.
    if (this.#focusedBefore?.isConnected === false) this.#group.activeFrame?.focus();
    this.#focusedBefore = null;
    const selected = this.renderRoot.querySelector('[aria-selected=true]');
    if (selected && this.#revealed && selected !== this.#revealed) {
      selected.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    }
    this.#revealed = selected;
  }

  #renderTab(frame: GroupedFrame): TemplateResult {
    const isActive = frame === this.#group.activeFrame;
    const isUnsaved = frame.hasUnsavedWork();
    const close = (event: Event): void => {
      event.stopPropagation();
      frame.commands.invoke('close-frame');
    };
    return html`<div
      role="tab"
      tabindex=${isActive ? 0 : -1}
      title=${frame.getPath() ?? nothing}
      aria-selected=${isActive}
      aria-description=${isUnsaved ? 'Unsaved changes' : nothing}
      @click=${() => frame.show()}
      @auxclick=${(event: MouseEvent) => (event.button === MIDDLE_BUTTON ? close(event) : null)}
      @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, frame)}
    >
      <span class="label">${frame.getLabel()}</span>
      <span
        class="close ${isUnsaved ? 'unsaved' : ''}"
        aria-hidden="true"
        title="Close"
        @click=${close}
      >
        ${icon('close')}
      </span>
    </div>`;
  }

  #onKeyDown(event: KeyboardEvent, frame: GroupedFrame): void {
    const { frames } = this.#group;
    const next = stepIndex(event, frames.indexOf(frame), {
      length: frames.length,
      axis: 'row',
    });
    const target = frames[next ?? -1];
    if (next !== null && target) {
      this.#group.activate(target);
      this.renderRoot.querySelectorAll<HTMLElement>('[role=tab]')[next]?.focus();
    } else if (event.key === 'Enter' || event.key === ' ') frame.show();
    else if (event.key === 'Delete') frame.commands.invoke('close-frame');
    else if (!frame.handleKey(event)) return;
    event.preventDefault();
  }
}
