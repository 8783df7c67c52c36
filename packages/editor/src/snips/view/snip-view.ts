import { css, type CSSResult } from 'lit';
import { isComposing } from 'mortise/core';
import { MortiseElement } from '../../base/view/mortise-element.js';
import { CanvasPainter } from '../../painting/canvas-painter.js';
import { inflate } from '../../painting/geometry.js';
import { BOX_TEXT } from '../../painting/text-metrics.js';
import { fitCanvas } from '../../painting/view/fit-canvas.js';
import { ThemeProbe } from '../../painting/view/theme-probe.js';
import { findEditorKind } from '../kinds.js';
import { OVERHANG, paintSnips } from '../paint-snips.js';
import type { Snip, SnipData } from '../snip.js';

const CONTROLS = 'a[href], button, input, select, textarea, [tabindex]';

const styles = /* @__PURE__ */ css`
  :host {
    --_text-padding-across: ${BOX_TEXT.across}px;
    --_text-padding-down: ${BOX_TEXT.down}px;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    color: var(--_text);
    font: var(--_font);
    white-space: normal;
  }

  :host([box]) {
    border: 1px solid transparent;
    border-radius: 6px;
    pointer-events: auto;
  }

  :host([box='bordered']) {
    border-color: color-mix(in srgb, var(--_border), var(--_muted) 25%);
    background: var(--_background);
  }

  :host([box][active]) {
    border-color: var(--_accent);
  }

  .editor {
    overflow: clip;
    border-radius: 5px;
  }

  canvas {
    position: absolute;
    top: -${OVERHANG}px;
    left: -${OVERHANG}px;
    pointer-events: none;
  }

  a[href],
  button,
  input,
  select,
  textarea,
  label,
  [tabindex] {
    pointer-events: auto;
  }
`;

/** A snip as an element: a canvas for a box, its template if it has one, or else its painting. */
export class SnipView extends MortiseElement {
  static override readonly tagName: string = 'mortise-snip';

  readonly snip: Snip;
  readonly #canvas: HTMLElement | null;
  readonly #painting: {
    picture: HTMLCanvasElement;
    probe: ThemeProbe;
    observer: ResizeObserver;
  } | null = null;
  #data: SnipData | null = null;

  /** `onLeave` runs when the user presses Escape in a template's control. */
  constructor({ snip, onLeave }: { snip: Snip; onLeave: () => void }) {
    super();
    this.snip = snip;
    const isTemplate = snip.render !== undefined;
    this.#canvas = isTemplate ? null : canvasFor(snip);
    this.#canvas?.classList.add('editor');
    if (isTemplate) {
      this.addEventListener('keydown', (event) => {
        if (event.key === 'Escape' && !event.defaultPrevented && !isComposing(event)) onLeave();
      });
    } else if (!this.#canvas) {
      const paint = (): void => this.#paint();
      this.#painting = {
        picture: document.createElement('canvas'),
        probe: new ThemeProbe(paint),
        observer: new ResizeObserver(paint),
      };
    }
  }

  /** Brings it up to date with its snip. */
  follow(): void {
    const { data, editor } = this.snip;
    this.toggleAttribute('active', editor !== null && editor.activeEditor === editor);
    if (data === this.#data) return;
    this.#data = data;
    if (this.#canvas) this.setAttribute('box', data.hasBorder === false ? 'bare' : 'bordered');
    else
      Object.assign(this, {
        role: this.#painting ? 'img' : 'group',
        ariaLabel: this.snip.describe(),
      });
    this.requestUpdate();
    this.#paint();
  }

  /** Gives the focus to its template's first control. Returns whether there is one. */
  focusControl(): boolean {
    this.performUpdate();
    const control = this.snip.render && this.renderRoot.querySelector<HTMLElement>(CONTROLS);
    control?.focus();
    return Boolean(control);
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), styles];
  }

  /** A box's canvas must be there at once, to take the very next key. */
  override connectedCallback(): void {
    super.connectedCallback();
    const painting = this.#painting;
    const parts = painting
      ? [painting.picture, painting.probe.element]
      : this.#canvas
        ? [this.#canvas]
        : [];
    this.renderRoot.prepend(...parts.filter(({ parentNode }) => !parentNode));
    painting?.observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#painting?.observer.disconnect();
  }

  override render(): unknown {
    return this.snip.render?.();
  }

  #paint(): void {
    if (!this.#painting || !this.isConnected || this.clientWidth === 0) return;
    const { snip } = this;
    const { picture, probe } = this.#painting;
    const place = { x: OVERHANG, y: OVERHANG, width: this.clientWidth, height: this.clientHeight };
    const density = devicePixelRatio;
    fitCanvas(picture, { size: inflate(place, OVERHANG), density });
    const context = picture.getContext('2d');
    if (!context) return;
    context.reset();
    context.scale(density, density);
    probe.reset();
    const onPending = (decoding: Promise<void>): void =>
      snip.owner?.app.track(decoding.then(() => this.#paint()));
    paintSnips(new CanvasPainter(context, { theme: probe.theme, zoom: 1, onPending }), [
      { snip, place, z: 0 },
    ]);
  }
}

function canvasFor({ editor }: Snip): HTMLElement | null {
  return editor && (findEditorKind(editor)?.createCanvas(editor) ?? null);
}
