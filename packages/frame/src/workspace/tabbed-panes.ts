import { css, html, nothing, type CSSResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { GroupedFrame } from '../base/frame-group.js';
import { followDrag } from '../ui/controls/drag.js';
import { getRareParts } from '../ui/controls/rare-parts.js';
import type { SplitPanel } from '../ui/panels/split-panel.js';
import type { Arranger, Stage } from './arranger.js';
import { Layout } from './layout.js';
import type { Pane, PaneNode, Split } from './pane-tree.js';
import type { TabDrop } from './tab-drop.js';
import { TabStrip } from './tab-strip.js';

const styles = /* @__PURE__ */ css`
  .pane {
    display: grid;
    flex: 1;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
  }

  .drop {
    position: fixed;
    z-index: 300;
    box-sizing: border-box;
    border: 1px solid var(--_accent);
    border-radius: 3px;
    background: var(--_selection);
    pointer-events: none;

    @media (forced-colors: active) {
      background: transparent;
    }
  }
`;

/** Frames as tabs, in panes that split when a tab is dragged to an edge. */
export class TabbedPanes implements Arranger {
  readonly styles: CSSResult = styles;
  readonly frameRole = 'tabpanel';
  /** Shows all frames in one pane, while there is no room for more. The splits are kept for later. */
  isNarrow = false;

  readonly #stage: Stage;
  readonly #layout: Layout;
  readonly #redraw: () => void;
  readonly #strips = new WeakMap<Pane<GroupedFrame>, TabStrip>();
  readonly #panels = new WeakMap<Split<GroupedFrame>, SplitPanel>();
  readonly #all: Pane<GroupedFrame> = { items: [] };
  #drop: TabDrop | null = null;

  constructor(stage: Stage, redraw: () => void) {
    this.#stage = stage;
    this.#redraw = redraw;
    this.#layout = stage.app.get(Layout);
  }

  listShown(): GroupedFrame[] {
    return this.#panes.flatMap((pane) => this.#layout.frontOf(pane) ?? []);
  }

  render(): unknown {
    const { x, y, width, height } = this.#drop?.mark ?? {};
    const box = `left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px`;
    return html`${this.#renderNode(this.#isJoined ? this.#joinPanes() : this.#layout.tree.root)}
    ${this.#drop ? html`<div class="drop" .style=${box}></div>` : nothing}`;
  }

  /** Panes also give way to one row of tabs until the code that divides them has arrived. */
  get #isJoined(): boolean {
    return this.isNarrow || (!getRareParts() && this.#layout.tree.panes.length > 1);
  }

  get #panes(): Pane<GroupedFrame>[] {
    this.#all.items = [];
    return this.#isJoined ? [this.#joinPanes()] : this.#layout.tree.panes;
  }

  #joinPanes(): Pane<GroupedFrame> {
    this.#all.items = this.#layout.tree.items;
    return this.#all;
  }

  #renderNode(node: PaneNode<GroupedFrame>): unknown {
    if ('items' in node) {
      const slots = repeat(
        node.items,
        (frame) => frame,
        (frame) => this.#stage.renderSlot(frame),
      );
      return html`<div class="pane">
        ${this.#stripOf(node)}
        <div>${slots}</div>
      </div>`;
    }
    const parts = getRareParts();
    if (!parts) return nothing;
    const panel = this.#panels.get(node) ?? this.#createPanel(node, parts.SplitPanel);
    panel.panes = node.parts.map((part) => this.#renderNode(part));
    return panel;
  }

  #createPanel(split: Split<GroupedFrame>, Panel: typeof SplitPanel): SplitPanel {
    const panel = new Panel({
      direction: split.direction,
      label: this.#stage.app.translate`Size of panes`,
      sizes: [split.ratio, 1 - split.ratio],
      onResize: ([ratio = 0.5]) => this.#layout.change(() => (split.ratio = ratio)),
    });
    panel.setAttribute('exportparts', 'divider');
    this.#panels.set(split, panel);
    return panel;
  }

  #stripOf(pane: Pane<GroupedFrame>): TabStrip {
    const strip =
      this.#strips.get(pane) ??
      new TabStrip({
        app: this.#stage.app,
        pane,
        onPress: (press, frame) => this.#drag(press, frame),
      });
    this.#strips.set(pane, strip);
    strip.requestUpdate();
    return strip;
  }

  #drag(press: PointerEvent, frame: GroupedFrame): void {
    const { tree } = this.#layout;
    followDrag(press, {
      move: ({ clientX: x, clientY: y }) => {
        const strips = this.#panes.map((pane) => this.#stripOf(pane));
        this.#drop =
          getRareParts()?.findDrop(strips, frame, { x, y }, { canSplit: !this.isNarrow }) ?? null;
        this.#redraw();
      },
      end: (isReleased) => {
        const drop = isReleased && !frame.disposables.isDisposed ? this.#drop : null;
        this.#drop = null;
        if (!drop) return this.#redraw();
        const { side, before } = drop;
        const pane = this.isNarrow ? tree.paneOf(before ?? tree.items.at(-1) ?? null) : drop.pane;
        this.#layout.change(() =>
          side ? tree.split(frame, pane, side) : tree.put(frame, pane, before),
        );
        frame.show();
      },
    });
  }
}
