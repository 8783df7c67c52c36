import { css, html, nothing, type CSSResult } from 'lit';
import { Language, UserError, type Application, type Removal } from 'mortise/core';
import { guardFocus, MortiseElement } from 'mortise/editor';
import { FrameGroup, type GroupedFrame } from '../base/frame-group.js';
import { controlStyles } from '../ui/controls/control-styles.js';
import { getRareParts, loadRareParts } from '../ui/controls/rare-parts.js';
import type { Arranger, Stage } from './arranger.js';
import { Layout } from './layout.js';
import { Notices } from './notices.js';
import { ScrollKeeper } from './scroll-keeper.js';
import { catchStrayDrops } from './stray-drops.js';
import { TabbedPanes } from './tabbed-panes.js';

/** Below this width, in pixels, panes and windows give way to one row of tabs. */
const NARROW = 600;

const styles = /* @__PURE__ */ css`
  :host {
    position: relative;
    display: flex;
    flex-direction: column;
    height: 100%;
    min-height: 200px;
    color: var(--_text);
    color-scheme: var(--mortise-color-scheme, light dark);
    background: var(--_background);
    font: var(--_font);
  }

  :host([fills-page]) {
    position: fixed;
    inset: 0;
  }

  :host([busy]) {
    --_busy: progress;
    cursor: progress;
  }

  .beside,
  .frames {
    display: flex;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }

  .frames {
    flex-direction: column;
  }

  h1 {
    position: absolute;
    clip-path: inset(50%);
    pointer-events: none;
  }
`;

/** Shows an application: its frames in the arrangement in force, and its errors as notices. */
export class Workspace extends MortiseElement {
  static override readonly tagName: string = 'mortise-workspace';

  readonly #app: Application;
  readonly #group: FrameGroup;
  readonly #notices: Notices;
  readonly #tabs: TabbedPanes;
  readonly #stage: Stage;
  readonly #single: Arranger;
  readonly #resizing = new ResizeObserver(() => this.#measure());
  readonly #scrolling = new ScrollKeeper();
  #windows: Arranger | undefined;
  #fetching: Promise<void> | undefined;
  #slotCount = 0;
  #busyCount = 0;
  #active: GroupedFrame | null = null;
  #captions = '';
  #stopCatchingDrops: Removal | undefined;

  constructor(options: { app: Application }) {
    super();
    const { app } = options;
    const group = app.get(FrameGroup);
    const stage: Stage = {
      app,
      element: this,
      renderSlot: ({ slot }) => html`<slot name=${slot}></slot>`,
    };
    this.#app = app;
    this.#group = group;
    this.#notices = new Notices({ app });
    this.#tabs = new TabbedPanes(stage, () => this.requestUpdate());
    this.#stage = stage;
    this.#single = {
      styles,
      frameRole: 'document',
      listShown: () => group.byActivity.slice(-1),
      render: () => group.frames.map((frame) => stage.renderSlot(frame)),
    };
    app.disposables.add(() => this.remove());
    app.disposables.add(app.get(Layout).changed.listen(() => this.#arrange()));
    app.disposables.add(group.changed.listen(() => this.#showCaptions()));
    app.disposables.add(app.errorReported.listen((error) => this.#showError(error)));
    app.disposables.add(app.taskStarted.listen((task) => this.#announceTask(task)));
  }

  /** Shows the busy cursor, until each call's result has been called. */
  showBusy(): Removal {
    const count = (step: number): void => {
      this.#busyCount += step;
      this.toggleAttribute('busy', this.#busyCount > 0);
    };
    count(1);
    return () => count(-1);
  }

  /** Pending while one row of tabs stands in for panes or windows, whose code is on its way. */
  get fetching(): Promise<void> | undefined {
    return this.#fetching;
  }

  override getStyles(): CSSResult[] {
    const arrangers = [this.#tabs, this.#windows].flatMap((each) => each?.styles ?? []);
    return [...super.getStyles(), controlStyles, styles, ...arrangers];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const fillsPage = this.parentElement === this.ownerDocument.body;
    const { locale, direction } = this.#app.get(Language);
    this.toggleAttribute('fills-page', fillsPage);
    // In someone else's page, the landmarks are theirs.
    Object.assign(this, {
      role: fillsPage ? 'main' : 'group',
      ariaLabel: this.#app.name,
      lang: locale,
    });
    if (direction) this.dir = direction;
    this.#stopCatchingDrops = catchStrayDrops(fillsPage ? this.ownerDocument : this, this.#group);
    this.#resizing.observe(this);
    this.#arrange();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizing.disconnect();
    this.#stopCatchingDrops?.();
  }

  override render(): unknown {
    const heading = this.hasAttribute('fills-page') ? html`<h1>${this.#app.name}</h1>` : nothing;
    // The named slots are for side bars.
    return html`${heading}
      <div class="beside">
        <slot name="start"></slot>
        <div class="frames">${this.#arranger.render()}</div>
        <slot name="end"></slot>
      </div>
      <slot name="below"></slot><slot></slot>${this.#notices}`;
  }

  get #arranger(): Arranger {
    const { arrangement } = this.#app.get(Layout);
    if (arrangement === 'single') return this.#single;
    return (arrangement === 'windows' && !this.#tabs.isNarrow && this.#windows) || this.#tabs;
  }

  /** Gets what the arrangement needs beyond one row of tabs. After a failure, the tabs stay. */
  #equip(): void {
    const { arrangement, tree } = this.#app.get(Layout);
    if (arrangement === 'tabs' ? tree.panes.length < 2 : arrangement === 'single') return;
    const parts = getRareParts();
    if (parts && !this.#windows) {
      this.#windows = new parts.FloatingWindows(this.#stage);
      this.adoptedCallback();
    } else if (!parts && !this.#fetching) {
      const fetching = loadRareParts().then(() => this.#arrange());
      this.#app.track(fetching);
      this.#fetching = fetching.catch(() => undefined);
    }
  }

  #measure(): void {
    const isNarrow = this.clientWidth > 0 && this.clientWidth < NARROW;
    if (isNarrow === this.#tabs.isNarrow) return;
    this.#tabs.isNarrow = isNarrow;
    // Resizing canvases from within one observer's callback would upset their own.
    this.#app.track(new Promise((resolve) => setTimeout(resolve)).then(() => this.#arrange()));
  }

  /** This draws at once, so that a frame can take the focus when it is shown. */
  #arrange(): void {
    if (this.#app.disposables.isDisposed) return;
    this.#equip();
    const { frames, activeFrame } = this.#group;
    const restoreFocus = guardFocus(this.ownerDocument.activeElement, () => activeFrame?.focus());
    const shown = new Set(this.#arranger.listShown());
    for (const frame of frames) if (frame.isConnected && !frame.hidden) this.#scrolling.note(frame);
    for (const frame of frames) {
      const isNew = !frame.parentNode && !frame.disposables.isDisposed;
      if (!isNew && frame.parentNode !== this) continue;
      frame.slot ||= `frame-${++this.#slotCount}`;
      frame.role = this.#arranger.frameRole;
      frame.toggleAttribute('hidden', !shown.has(frame));
      if (isNew) this.append(frame);
    }
    this.requestUpdate();
    if (this.isConnected) this.performUpdate();
    for (const frame of shown) this.#scrolling.restore(frame);
    const hasClosed = this.#active !== null && !frames.includes(this.#active);
    const isSame = this.#active === activeFrame;
    this.#active = activeFrame;
    if (hasClosed) activeFrame?.show();
    // A slot that moves can drop the focus.
    else if (isSame) restoreFocus();
  }

  /** Frames are drawn at each key, and what names them seldom changes. */
  #showCaptions(): void {
    if (this.#app.disposables.isDisposed) return;
    const { frames, activeFrame } = this.#group;
    const captions = JSON.stringify(
      frames.map((frame) => [frame.getLabel(), frame.getPath(), frame.hasUnsavedWork()]),
    );
    if (captions !== this.#captions) this.requestUpdate();
    this.#captions = captions;
    if (!this.hasAttribute('fills-page')) return;
    const parts = new Set([activeFrame?.getLabel() ?? this.#app.name, this.#app.name]);
    const title = `${activeFrame?.hasUnsavedWork() ? '• ' : ''}${[...parts].join(' – ')}`;
    if (this.ownerDocument.title !== title) this.ownerDocument.title = title;
  }

  #showError(error: unknown): void {
    const { translate } = this.#app;
    if (error instanceof UserError) return this.#notices.add(translate(error.wording));
    this.#notices.add(translate`Something went wrong: ${error}`);
    // A fault of the program also belongs in the console, and fails a test.
    reportError(error);
  }

  /** The web components community's `pending-task` protocol, by which tests know to wait. */
  #announceTask(complete: Promise<void>): void {
    const event = new Event('pending-task', { bubbles: true, composed: true });
    this.dispatchEvent(Object.assign(event, { complete }));
  }
}
