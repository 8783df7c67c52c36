import { css, html, type CSSResult } from 'lit';
import { UserError, type Application } from 'mortise/core';
import { MortiseElement } from 'mortise/editor';
import { FrameGroup, type GroupedFrame } from '../group/frame-group.js';
import { Notices } from './notices.js';
import { TabStrip } from './tab-strip.js';

const styles = /* @__PURE__ */ css`
  :host {
    position: relative;
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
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
`;

/** Shows an application: its frames as tabs, and its errors as notices. */
export class Workspace extends MortiseElement {
  static override readonly tagName: string = 'mortise-workspace';

  readonly #app: Application;
  readonly #group: FrameGroup;
  readonly #tabs: TabStrip;
  readonly #notices: Notices;
  #shown: GroupedFrame | null = null;

  constructor(options: { app: Application }) {
    super();
    const { app } = options;
    this.#app = app;
    this.#notices = new Notices({ app });
    this.#group = app.get(FrameGroup);
    this.#tabs = new TabStrip({ group: this.#group });
    app.disposables.add(() => this.remove());
    app.disposables.add(this.#group.changed.listen(() => this.#arrange()));
    app.disposables.add(app.errorReported.listen((error) => this.#showError(error)));
    app.disposables.add(app.taskStarted.listen((task) => this.#announceTask(task)));
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), styles];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.toggleAttribute('fills-page', this.parentElement === this.ownerDocument.body);
    // A frame can only take the focus once there is a slot to show it in.
    this.performUpdate();
  }

  override render(): unknown {
    return html`${this.#tabs}
      <div><slot></slot></div>
      ${this.#notices}`;
  }

  /** This runs at once, not at the next render, so that a frame can take the focus when shown. */
  #arrange(): void {
    if (this.#app.disposables.isDisposed) return;
    const { frames, activeFrame } = this.#group;
    for (const frame of frames) {
      if (!frame.parentNode && !frame.disposables.isDisposed) {
        frame.role = 'tabpanel';
        this.append(frame);
      }
      if (frame.parentNode === this) frame.toggleAttribute('hidden', frame !== activeFrame);
    }
    const hasClosed = this.#shown !== null && !frames.includes(this.#shown);
    this.#shown = activeFrame;
    if (hasClosed) activeFrame?.show();
    this.#tabs.requestUpdate();
    if (activeFrame && this.hasAttribute('fills-page')) this.#showTitle(activeFrame);
  }

  #showTitle(frame: GroupedFrame): void {
    const parts = new Set([frame.getLabel(), this.#app.name]);
    const title = `${frame.hasUnsavedWork() ? '• ' : ''}${[...parts].join(' – ')}`;
    if (this.ownerDocument.title !== title) this.ownerDocument.title = title;
  }

  #showError(error: unknown): void {
    if (error instanceof UserError) return this.#notices.add(this.#app.translate(error.wording));
    this.#notices.add(this.#app.translate`Something went wrong: ${error}`);
    // A fault of the program also belongs in the console, and fails a test.
    reportError(error);
  }

  /** The web components community's `pending-task` protocol, by which tests know to wait. */
  #announceTask(complete: Promise<void>): void {
    const event = new Event('pending-task', { bubbles: true, composed: true });
    this.dispatchEvent(Object.assign(event, { complete }));
  }
}
