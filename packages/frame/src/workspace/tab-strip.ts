import { css, html, nothing, type CSSResult, type PropertyValues, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Application } from 'mortise/core';
import { guardFocus, MortiseElement } from 'mortise/editor';
import { FrameGroup, type GroupedFrame } from '../base/frame-group.js';
import { popUpMenu } from '../shell/menus/pop-up-menu.js';
import { group } from '../shell/menus/standard-entries.js';
import { controlStyles } from '../ui/controls/control-styles.js';
import { keepFocus, stepIndex } from '../ui/controls/focus.js';
import { icon } from '../ui/controls/icons.js';
import { Layout } from './layout.js';
import type { Pane } from './pane-tree.js';

const MIDDLE_BUTTON = 1;

const styles = /* @__PURE__ */ css`
  :host {
    display: flex;
    gap: 4px;
    align-items: center;
    padding: 6px 8px 0;
    background: var(--_chrome);
    cursor: default;
    -webkit-user-select: none;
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
      background: var(--_background);

      @media (forced-colors: active) {
        border-bottom: 3px solid Highlight;
      }
    }

    &.active {
      color: var(--_text);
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

/** What a {@link TabStrip} is made from. */
export interface TabStripOptions {
  readonly app: Application;
  readonly pane: Pane<GroupedFrame>;
  /** A tab is pressed, and may be about to be dragged. */
  onPress(press: PointerEvent, frame: GroupedFrame): void;
}

/** One tab for each frame of a pane, with its label and its modified mark. */
export class TabStrip extends MortiseElement {
  static override readonly tagName: string = 'mortise-tab-strip';

  readonly pane: Pane<GroupedFrame>;
  readonly #options: TabStripOptions;
  readonly #group: FrameGroup;
  #revealed: Element | null = null;

  constructor(options: TabStripOptions) {
    super();
    this.#options = options;
    this.pane = options.pane;
    this.#group = options.app.get(FrameGroup);
    this.setAttribute('part', 'tab-strip');
    this.setAttribute('exportparts', 'tab');
    // Pressing a tab leaves the focus for the frame that it shows.
    this.addEventListener('mousedown', keepFocus);
  }

  get tabs(): HTMLElement[] {
    return [...this.renderRoot.querySelectorAll<HTMLElement>('[role=tab]')];
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), controlStyles, styles];
  }

  override render(): unknown {
    const { app } = this.#options;
    const front = app.get(Layout).frontOf(this.pane);
    const add = (): void => {
      front?.show();
      front?.commands.invoke('new-file');
    };
    const tabs = repeat(
      this.pane.items,
      (frame) => frame,
      (frame) => this.#renderTab(frame, frame === front),
    );
    return html`${front ? html`<div role="tablist" aria-label=${app.translate`Documents`}>${tabs}</div>` : nothing}
    ${front?.commands.describe('new-file') ? html`<button class="plain" aria-label=${app.translate`New document`} @click=${add}>${icon('plus')}</button>` : nothing}`;
  }

  protected override update(changes: PropertyValues): void {
    // A tab can close or move while it has the focus.
    const holder = this.shadowRoot?.activeElement;
    const restoreFocus = guardFocus(holder, () => this.#group.activeFrame?.focus());
    super.update(changes);
    restoreFocus();
  }

  override updated(): void {
    const selected = this.renderRoot.querySelector('[aria-selected=true]');
    if (selected && this.#revealed && selected !== this.#revealed) {
      selected.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    }
    this.#revealed = selected;
  }

  #renderTab(frame: GroupedFrame, isActive: boolean): TemplateResult {
    const { translate } = this.#options.app;
    const isUnsaved = frame.hasUnsavedWork();
    const close = (event: Event): void => {
      event.stopPropagation();
      frame.commands.invoke('close-frame');
    };
    return html`<div
      role="tab"
      part="tab"
      class=${frame === this.#group.activeFrame ? 'active' : ''}
      tabindex=${isActive ? 0 : -1}
      title=${frame.getPath() ?? nothing}
      aria-selected=${isActive}
      aria-description=${isUnsaved ? translate`Unsaved changes` : nothing}
      @click=${() => frame.show()}
      @pointerdown=${(press: PointerEvent) => this.#options.onPress(press, frame)}
      @contextmenu=${(event: MouseEvent) => showTabMenu(event, frame)}
      @auxclick=${(event: MouseEvent) => (event.button === MIDDLE_BUTTON ? close(event) : null)}
      @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, frame)}
    >
      <bdi class="label">${frame.getLabel()}</bdi>
      <span
        class="close ${isUnsaved ? 'unsaved' : ''}"
        aria-hidden="true"
        title=${translate`Close`}
        @click=${close}
      >
        ${icon('close')}
      </span>
    </div>`;
  }

  #onKeyDown(event: KeyboardEvent, frame: GroupedFrame): void {
    const frames = this.pane.items;
    const next = stepIndex(event, frames.indexOf(frame), {
      length: frames.length,
      axis: 'row',
    });
    const target = frames[next ?? -1];
    if (next !== null && target) {
      this.#group.activate(target);
      this.tabs[next]?.focus();
    } else if (event.key === 'Enter' || event.key === ' ') frame.show();
    else if (event.key === 'Delete') {
      // A held key would close the tab that takes this one's place too.
      if (!event.repeat) frame.commands.invoke('close-frame');
    } else if (!frame.handleKey(event)) return;
    event.preventDefault();
  }
}

function showTabMenu(event: MouseEvent, frame: GroupedFrame): void {
  event.preventDefault();
  frame.show();
  const items = [
    ...group('close-frame', 'close-all'),
    ...group('split-beside', 'split-below'),
    ...group('move-tab-back', 'move-tab-forward', 'move-to-next-pane'),
  ];
  popUpMenu(frame, { label: 'Tab menu', items, at: { x: event.clientX, y: event.clientY } });
}
