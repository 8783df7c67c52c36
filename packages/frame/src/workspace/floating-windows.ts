import { css, html, type CSSResult, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import type { Point } from 'mortise/editor';
import { FrameGroup, type GroupedFrame } from '../base/frame-group.js';
import { followDrag } from '../ui/controls/drag.js';
import { isMirrored, keepFocus } from '../ui/controls/focus.js';
import { icon } from '../ui/controls/icons.js';
import type { Arranger, Stage } from './arranger.js';
import { Layout, type WindowPlace } from './layout.js';
import { adjust, EDGES, type Grip } from './window-place.js';

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -16, y: 0 },
  ArrowRight: { x: 16, y: 0 },
  ArrowUp: { x: 0, y: -16 },
  ArrowDown: { x: 0, y: 16 },
};
const WHOLE: WindowPlace = { x: 0, y: 0, width: 1, height: 1 };

const styles = /* @__PURE__ */ css`
  .desk {
    position: relative;
    flex: 1;
    overflow: clip;
    background: color-mix(in srgb, var(--_chrome) 90%, var(--_accent));
    isolation: isolate;
  }

  [part='window'] {
    position: absolute;
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    border: 1px solid var(--_border);
    border-radius: 9px;
    box-shadow: 0 2px 10px light-dark(#1a20301a, #0006);

    &.active {
      box-shadow: 0 12px 36px light-dark(#1a203038, #000a);
    }

    &.maximized {
      border: none;
      border-radius: 0;
    }

    > .content {
      overflow: clip;
      border-radius: inherit;
      border-start-start-radius: 0;
      border-start-end-radius: 0;
    }
  }

  [part='title-bar'] {
    display: flex;
    align-items: center;
    padding-inline-end: 6px;
    border-radius: inherit;
    border-end-start-radius: 0;
    border-end-end-radius: 0;
    background: var(--_chrome);
    -webkit-user-select: none;
    user-select: none;

    button.title,
    button.title:hover:enabled {
      flex: 1;
      padding: 8px 14px;
      overflow: hidden;
      border: none;
      color: var(--_muted);
      background: none;
      text-align: start;
      text-overflow: ellipsis;
      white-space: nowrap;
      touch-action: none;

      .active & {
        color: var(--_text);
        font-weight: 600;
      }
    }
  }

  .grip {
    position: absolute;
    z-index: 300;
    inset: 6px;
    touch-action: none;

    .maximized & {
      display: none;
    }

    &.top {
      inset-block: -4px calc(100% - 4px);
    }

    &.bottom {
      inset-block: calc(100% - 4px) -4px;
    }

    &.start {
      inset-inline: -4px calc(100% - 4px);
    }

    &.end {
      inset-inline: calc(100% - 4px) -4px;
    }
  }
`;

/** Frames as windows that overlap. The arrow keys on a title move its window, and with Shift resize it. */
export class FloatingWindows implements Arranger {
  readonly styles: CSSResult = styles;
  readonly frameRole = 'document';

  readonly #stage: Stage;
  readonly #layout: Layout;
  readonly #group: FrameGroup;

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#layout = stage.app.get(Layout);
    this.#group = stage.app.get(FrameGroup);
  }

  listShown(): readonly GroupedFrame[] {
    return this.#group.frames;
  }

  render(): unknown {
    const windows = repeat(
      this.#group.frames,
      (frame) => frame,
      (frame) => this.#renderWindow(frame),
    );
    return html`<div class="desk" part="desk">${windows}</div>`;
  }

  #renderWindow(frame: GroupedFrame): TemplateResult {
    const { isMaximized } = this.#placeOf(frame);
    const { x, y, width, height } = isMaximized ? WHOLE : this.#placeOf(frame);
    const box = {
      insetInlineStart: `${100 * x}%`,
      top: `${100 * y}%`,
      width: `${100 * width}%`,
      height: `${100 * height}%`,
      zIndex: this.#group.byActivity.indexOf(frame),
    };
    return html`<div
      part="window"
      class="${frame === this.#group.activeFrame ? 'active' : ''} ${isMaximized ? 'maximized' : ''}"
      style=${styleMap(box)}
      @pointerdown=${{ capture: true, handleEvent: () => frame === this.#group.activeFrame || frame.show() }}
    >
      ${this.#renderTitleBar(frame)}
      <div class="content">${this.#stage.renderSlot(frame)}</div>
      ${EDGES.map((grip) => this.#renderGrip(frame, grip))}
    </div>`;
  }

  #renderTitleBar(frame: GroupedFrame): TemplateResult {
    const { translate } = this.#stage.app;
    const label = frame.getLabel();
    const place = this.#placeOf(frame);
    const toggle = (): void => this.#put(frame, { ...place, isMaximized: !place.isMaximized });
    return html`<div
      part="title-bar"
      @mousedown=${keepFocus}
      @focusin=${() => this.#group.activate(frame)}
    >
      <button
        class="title"
        aria-description=${translate`The arrow keys move the window, and with Shift resize it.`}
        @click=${({ detail }: MouseEvent) => detail === 0 && frame.show()}
        @dblclick=${toggle}
        @pointerdown=${(press: PointerEvent) => this.#drag(press, frame, [])}
        @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, frame)}
      >
        <bdi>${label}</bdi>${frame.hasUnsavedWork() ? ' •' : ''}
      </button>
      <button
        class="plain"
        aria-label=${translate`Maximise ${label}`}
        aria-pressed=${place.isMaximized ?? false}
        @click=${toggle}
      >
        ${icon('maximize')}
      </button>
      <button
        class="plain"
        aria-label=${translate`Close ${label}`}
        @click=${() => frame.commands.invoke('close-frame')}
      >
        ${icon('close')}
      </button>
    </div>`;
  }

  #renderGrip(frame: GroupedFrame, grip: Grip): TemplateResult {
    const isFalling =
      (grip.includes('top') === grip.includes('start')) !== isMirrored(this.#stage.element);
    const isAcross = grip.includes('start') || grip.includes('end');
    const axis = grip.length > 1 ? (isFalling ? 'nwse' : 'nesw') : isAcross ? 'ew' : 'ns';
    return html`<div
      class="grip ${grip.join(' ')}"
      style=${styleMap({ cursor: `${axis}-resize` })}
      @mousedown=${keepFocus}
      @pointerdown=${(press: PointerEvent) => this.#drag(press, frame, grip)}
    ></div>`;
  }

  #drag(press: PointerEvent, frame: GroupedFrame, grip: Grip): void {
    const start = this.#placeOf(frame);
    followDrag(press, {
      move: (_event, by) => this.#adjust(frame, start, grip, by),
      end: (isReleased) => {
        if (!isReleased) this.#put(frame, start);
      },
    });
  }

  #onKeyDown(event: KeyboardEvent, frame: GroupedFrame): void {
    const by = ARROWS[event.key];
    if (by) this.#adjust(frame, this.#placeOf(frame), event.shiftKey ? ['end', 'bottom'] : [], by);
    else if (event.key === 'Escape') frame.show();
    else if (['Enter', ' ', 'Tab'].includes(event.key) || !frame.handleKey(event)) return;
    event.preventDefault();
  }

  #adjust(frame: GroupedFrame, start: WindowPlace, grip: Grip, { x, y }: Point): void {
    const { element } = this.#stage;
    const room = (element.shadowRoot?.querySelector('.desk') ?? element).getBoundingClientRect();
    if (!start.isMaximized)
      this.#put(frame, adjust(start, grip, { x: isMirrored(element) ? -x : x, y }, room));
  }

  #placeOf(frame: GroupedFrame): WindowPlace {
    return this.#layout.windows.get(frame) ?? WHOLE;
  }

  #put(frame: GroupedFrame, place: WindowPlace): void {
    this.#layout.change(() => this.#layout.windows.set(frame, place));
  }
}
