import { css, html, nothing, type CSSResult, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { followDrag } from '../controls/drag.js';
import { isMirrored, keepFocus, logicalKey } from '../controls/focus.js';
import { Panel } from './panel.js';

/** What a {@link SplitPanel} is made from. */
export interface SplitPanelOptions {
  /** Whether the panes lie side by side, or one above another. */
  readonly direction: 'row' | 'column';
  /** Names the dividers, for assistive technology. */
  readonly label: string;
  readonly panes?: readonly unknown[];
  /** Each pane's share of the room, in any unit. By default they are equal. */
  readonly sizes?: readonly number[];
  /** The user has moved a divider. */
  onResize?(sizes: readonly number[]): void;
}

/** The least part of two neighbours' room that either keeps, and how far an arrow moves a divider. */
const [LEAST, STEP] = [0.1, 0.05];

const styles = /* @__PURE__ */ css`
  :host,
  slot {
    display: flex;
    flex: 1 1 0;
    min-width: 0;
    min-height: 0;
  }

  ::slotted(*) {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }

  [role='separator'] {
    position: relative;
    z-index: 2;
    flex: none;
    border-block-start: 1px solid var(--_border);
    border-inline-start: 1px solid var(--_border);
    outline: none;
    cursor: col-resize;
    touch-action: none;

    &::after {
      content: '';
      position: absolute;
      inset: 0 -4px;
    }

    &[aria-orientation='horizontal'] {
      cursor: row-resize;

      &::after {
        inset: -4px 0;
      }
    }

    &:is(:hover, :focus-visible) {
      border-color: var(--_accent);
      outline: 1px solid var(--_accent);
    }
  }
`;

/** Panes in a row or a column, with dividers that move by pointer and by the arrow keys. */
export class SplitPanel extends Panel {
  static override readonly tagName: string = 'mortise-split-panel';

  readonly #options: SplitPanelOptions;
  #sizes: readonly number[];

  constructor(options: SplitPanelOptions) {
    super();
    if (options.sizes?.some((size) => !(size > 0 && size < Infinity))) {
      throw new RangeError("The sizes of a split panel's panes must be positive numbers.");
    }
    this.#options = options;
    this.#sizes = options.sizes ?? [];
    this.style.flexDirection = options.direction;
    this.panes = options.panes ?? [];
  }

  /** Each pane's share of the room, as parts of 1. */
  get sizes(): number[] {
    const given = this.panes.map((_, index) => this.#sizes[index] ?? this.#sizes.at(-1) ?? 1);
    const total = given.reduce((sum, size) => sum + size, 0);
    return given.map((size) => size / total);
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), styles];
  }

  override render(): unknown {
    return this.sizes.map(
      (size, index) =>
        html`${index > 0 ? this.#renderDivider(index) : nothing}<slot
            name=${index}
            style=${styleMap({ flexGrow: size })}
          ></slot>`,
    );
  }

  #renderDivider(index: number): TemplateResult {
    return html`<div
      role="separator"
      part="divider"
      tabindex="0"
      aria-label=${this.#options.label}
      aria-orientation=${this.#options.direction === 'row' ? 'vertical' : 'horizontal'}
      aria-valuenow=${Math.round(100 * this.#ratioAt(index))}
      aria-valuemin=${100 * LEAST}
      aria-valuemax=${100 * (1 - LEAST)}
      @mousedown=${keepFocus}
      @pointerdown=${(event: PointerEvent) => this.#drag(event, index)}
      @dblclick=${() => this.#divide(index, 0.5)}
      @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, index)}
    ></div>`;
  }

  #roomAt(index: number): number {
    const [before = 0, after = 0] = this.sizes.slice(index - 1);
    return before + after;
  }

  /** The part of their room that the first of two neighbours has. */
  #ratioAt(index: number): number {
    return (this.sizes[index - 1] ?? 0) / this.#roomAt(index);
  }

  #divide(index: number, wanted: number): void {
    const room = this.#roomAt(index);
    const ratio = Math.max(LEAST, Math.min(1 - LEAST, wanted));
    this.#sizes = this.sizes.toSpliced(index - 1, 2, room * ratio, room * (1 - ratio));
    this.redraw();
    this.#options.onResize?.(this.#sizes);
  }

  #drag(press: PointerEvent, index: number): void {
    const start = this.#ratioAt(index);
    const { width, height } = this.getBoundingClientRect();
    const across = isMirrored(this) ? -width : width;
    followDrag(press, {
      move: (_event, { x, y }) => {
        const moved = this.#options.direction === 'row' ? x / across : y / height;
        this.#divide(index, start + moved / this.#roomAt(index));
      },
      end: (isReleased) => {
        if (!isReleased) this.#divide(index, start);
      },
    });
  }

  #onKeyDown(event: KeyboardEvent, index: number): void {
    const arrows =
      this.#options.direction === 'row'
        ? { ArrowLeft: -STEP, ArrowRight: STEP }
        : { ArrowUp: -STEP, ArrowDown: STEP };
    const steps: Partial<Record<string, number>> = { ...arrows, Home: -1, End: 1 };
    const step = steps[logicalKey(event)];
    if (step === undefined) return;
    event.preventDefault();
    this.#divide(index, this.#ratioAt(index) + step);
  }
}
