import { html, nothing, type CSSResult, type TemplateResult } from 'lit';
import { isComposing, Keyboard } from 'mortise/core';
import { MortiseElement } from 'mortise/editor';
import { Preferences } from 'mortise/prefs';
import { FrameGroup, type GroupedFrame } from '../base/frame-group.js';
import { controlStyles } from '../ui/controls/control-styles.js';
import { followDrag } from '../ui/controls/drag.js';
import {
  deepActiveElement,
  isMirrored,
  isTextField,
  keepFocus,
  logicalKey,
} from '../ui/controls/focus.js';
import { icon } from '../ui/controls/icons.js';
import { DialogHost } from '../ui/dialogs/modal-dialog.js';
import { SplitPanel } from '../ui/panels/split-panel.js';
import { MOST_SHARE, USUAL_SIZE, type Dock } from './dock.js';
import { sideBarState } from './side-bar-state.js';
import { sideBarStyles } from './side-bar-styles.js';
import type { SidePanel } from './side-panel.js';

/** The least size of a bar, and how far an arrow key moves its edge, in pixels. */
const [LEAST, STEP] = [160, 16];

/** A panel's content, from the moment that it is asked for. */
interface Content {
  readonly made: Promise<void>;
  element?: HTMLElement;
  failure?: { readonly error: unknown };
}

/**
 * The panels of one side, one above another, and the edge that resizes them.
 * @csspart side-bar - All of it.
 * @csspart side-panel - A panel with its heading.
 */
export class SideBarView extends MortiseElement {
  static override readonly tagName: string = 'mortise-side-bar';

  readonly #dock: Dock;
  readonly #contents = new Map<string, Content>();
  #stack: { readonly names: string; readonly element: SplitPanel } | null = null;

  constructor(dock: Dock) {
    super();
    this.#dock = dock;
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
  }

  /** The name of the panel that holds the focus. */
  get focusedName(): string | undefined {
    return this.shadowRoot?.activeElement?.closest('section')?.dataset.name;
  }

  /** Draws at once, and leaves the focus on what had it if that is still there. */
  redraw(): void {
    const focused = this.shadowRoot?.activeElement && deepActiveElement(this.ownerDocument);
    this.requestUpdate();
    if (this.isConnected) this.performUpdate();
    focused?.focus();
  }

  /** Focuses a panel's content or, if that takes no focus, the panel. */
  async focusPanel(name: string): Promise<void> {
    const content = this.#contents.get(name);
    await content?.made;
    await (content?.element as Partial<MortiseElement> | undefined)?.updateComplete;
    content?.element?.focus();
    if (this.focusedName === name) return;
    const sections = [...this.renderRoot.querySelectorAll('section')];
    sections.find(({ dataset }) => dataset.name === name)?.focus();
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), controlStyles, sideBarStyles];
  }

  override render(): unknown {
    const { panels, side, isBelow } = this.#dock;
    if (panels.length === 0) return nothing;
    const stack = this.#getStack();
    stack.panes = panels.map((panel) => this.#renderPanel(panel));
    return html`<div part="side-bar" class=${isBelow ? 'below' : side}>
      ${this.#renderEdge()}${stack}
    </div>`;
  }

  get #frame(): GroupedFrame | null {
    return this.#dock.app.get(FrameGroup).activeFrame;
  }

  #getStack(): SplitPanel {
    const { app, panels } = this.#dock;
    const names = JSON.stringify(panels.map(({ name }) => name));
    if (this.#stack?.names === names) return this.#stack.element;
    const preferences = app.get(Preferences);
    const shares = new Map(Object.entries(preferences.get(sideBarState).shares));
    const element = new SplitPanel({
      direction: 'column',
      label: app.translate`Height of the panels`,
      sizes: panels.map(({ name, firstShare = 1 }) => shares.get(name) ?? firstShare),
      onResize(sizes) {
        const state = preferences.get(sideBarState);
        const own = panels.map(({ name }, at) => [name, (sizes[at] ?? 1) * sizes.length] as const);
        preferences.set(sideBarState, {
          ...state,
          shares: { ...state.shares, ...Object.fromEntries(own) },
        });
      },
    });
    this.#stack = { names, element };
    return element;
  }

  #renderPanel(panel: SidePanel): TemplateResult {
    const { translate } = this.#dock.app;
    const { name } = panel;
    const label = translate(panel.label);
    const { element, failure } = this.#contents.get(name) ?? this.#make(panel);
    const retry = (): void => {
      this.#make(panel);
      this.redraw();
      this.#dock.app.track(this.focusPanel(name));
    };
    const problem =
      failure &&
      html`<div role="alert">
        ${translate`Could not load: ${failure.error}`}
        <button @click=${retry}>${translate`Try Again`}</button>
      </div>`;
    return html`<section part="side-panel" data-name=${name} aria-label=${label} tabindex="-1">
      <div class="heading" @mousedown=${keepFocus}>
        <h2>${label}</h2>
        <button
          class="plain"
          aria-label=${translate`Hide ${label}`}
          title=${translate`Hide ${label}`}
          @click=${() => this.#frame?.commands.invoke(`toggle-${name}-panel`)}
        >
          ${icon('close')}
        </button>
      </div>
      <div class="content">${element ?? problem}</div>
    </section>`;
  }

  #make(panel: SidePanel): Content {
    const { app } = this.#dock;
    const content: Content = {
      made: Promise.resolve()
        .then(() => panel.create({ app }))
        .then((element) => {
          if (!((element as Partial<HTMLElement> | undefined)?.nodeType === Node.ELEMENT_NODE))
            throw new TypeError(`The side panel "${panel.name}" must create an element.`);
          content.element = element;
        })
        .catch((error: unknown) => void (content.failure = { error }))
        .then(() => this.redraw()),
    };
    this.#contents.set(panel.name, content);
    app.track(content.made);
    return content;
  }

  #renderEdge(): TemplateResult {
    const { app, isBelow, panels } = this.#dock;
    const labels = panels.map(({ label }) => app.translate(label)).join(', ');
    return html`<div
      class="edge"
      role="separator"
      tabindex="0"
      aria-label=${app.translate`Size of ${labels}`}
      aria-orientation=${isBelow ? 'horizontal' : 'vertical'}
      aria-valuenow=${this.#clamp(this.#dock.size)}
      aria-valuemin=${this.#clamp(0)}
      aria-valuemax=${this.#clamp(Infinity)}
      @mousedown=${keepFocus}
      @pointerdown=${(press: PointerEvent) => this.#drag(press)}
      @dblclick=${() => (this.#dock.size = USUAL_SIZE)}
      @keydown=${(event: KeyboardEvent) => this.#onEdgeKey(event)}
    ></div>`;
  }

  #clamp(size: number): number {
    const { app, isBelow } = this.#dock;
    const { clientWidth, clientHeight } = app.get(DialogHost);
    const most = isBelow ? clientHeight * MOST_SHARE.below : clientWidth * MOST_SHARE.beside;
    return Math.round(Math.max(LEAST, Math.min(most, size)));
  }

  #drag(press: PointerEvent): void {
    const dock = this.#dock;
    const start = this.#clamp(dock.size);
    const sign = (dock.side === 'start') === isMirrored(this) ? -1 : 1;
    let size = start;
    followDrag(press, {
      move: (_event, { x, y }) => {
        size = this.#clamp(start + (dock.isBelow ? -y : sign * x));
        // Storage, and the other tabs, hear only of the outcome.
        dock.element.style.flexBasis = `${size}px`;
      },
      end(isReleased) {
        if (isReleased) dock.size = size;
        else dock.show(dock.panels);
      },
    });
  }

  #onEdgeKey(event: KeyboardEvent): void {
    const dock = this.#dock;
    const outward = dock.side === 'start' ? STEP : -STEP;
    const arrows = dock.isBelow
      ? { ArrowUp: STEP, ArrowDown: -STEP }
      : { ArrowRight: outward, ArrowLeft: -outward };
    const steps: Partial<Record<string, number>> = { ...arrows, Home: -Infinity, End: Infinity };
    const step = steps[logicalKey(event)];
    if (step === undefined) return;
    event.preventDefault();
    dock.size = this.#clamp(this.#clamp(dock.size) + step);
  }

  /** The bar lies outside the frames, yet Save and the menus must work in it as in their own controls. */
  #onKeyDown(event: KeyboardEvent): void {
    const frame = this.#frame;
    const keyboard = this.#dock.app.get(Keyboard);
    if (!frame || event.defaultPrevented || isComposing(event)) return;
    if (event.key === 'Escape') {
      event.preventDefault();
      return frame.focus();
    }
    if (keyboard.hasDispatched(event)) return;
    const keymaps = [frame.keymap, ...frame.getKeymaps()];
    const isUsed =
      !isTextField(event.composedPath()[0]) && keyboard.isShortcut(event)
        ? frame.handleKey(event)
        : keyboard.dispatch(event, { keymaps, commands: frame.commands, isNarrow: true });
    if (isUsed) event.preventDefault();
  }
}
