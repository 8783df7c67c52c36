import { css, unsafeCSS, type CSSResult } from 'lit';
import type { Json, Removal } from 'mortise/core';
import { MortiseElement } from '../../base/view/mortise-element.js';
import type { Camera } from '../../painting/painter.js';
import { FAMILIES } from '../../painting/style-css.js';
import { BOX_TEXT } from '../../painting/text-metrics.js';
import { readCamera } from '../model/camera.js';
import { levelOnShow, topOf } from '../model/levels.js';
import type { PasteboardView } from '../model/pasteboard-view.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { BoardViewport } from './board-viewport.js';
import { noteCanvasLoaded } from './deferred-canvas.js';

const styles = /* @__PURE__ */ css`
  :host {
    position: relative;
    display: block;
    min-width: 0;
    min-height: 0;
    height: 100%;
    overflow: clip;
    contain: paint;
  }

  .surface,
  .live {
    position: absolute;
    inset: 0;
  }

  .surface {
    outline: none;
    touch-action: none;
    user-select: none;
    -webkit-user-select: none;
  }

  :host([nested]) .surface:not(:focus) {
    touch-action: auto;
  }

  .surface.grid {
    background-image: radial-gradient(
      circle,
      color-mix(in srgb, var(--_muted) 26%, transparent) 0.8px,
      transparent 1.3px
    );
  }

  canvas,
  textarea,
  .live > * {
    position: absolute;
    top: 0;
    left: 0;
    transform-origin: 0 0;
  }

  canvas,
  .live {
    pointer-events: none;
  }

  .lift,
  .guides i {
    will-change: transform;
  }

  .guides i {
    position: absolute;
    top: 0;
    left: 0;
    width: 1px;
    height: 1px;
    transform-origin: 0 0;
    pointer-events: none;
    forced-color-adjust: none;
  }

  .live {
    --mortise-text-font: ${BOX_TEXT.size}px / ${BOX_TEXT.line} ${unsafeCSS(FAMILIES['sans-serif'])};
  }

  textarea {
    margin: 0;
    padding: 0;
    overflow: hidden;
    border: none;
    outline: none;
    background: none;
    caret-color: var(--_accent);
    resize: none;
    /* It breaks and orders its lines as a painted label does. */
    direction: ltr;
    unicode-bidi: plaintext;
    line-break: strict;
    hyphens: none;
    tab-size: 1;
  }

  textarea.boxed {
    border-radius: 4px;
    outline: 2px solid var(--_accent);
    background: var(--_background);
  }

  .speech {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;

/** Shows a pasteboard. Any number of canvases can show one, each with its own camera. */
export class PasteboardCanvas extends MortiseElement {
  static override readonly tagName: string = 'mortise-pasteboard-canvas';

  static {
    noteCanvasLoaded(this);
  }

  #editor: Pasteboard | null;
  #viewport: BoardViewport | null = null;
  /** Where the user left the pasteboard, and each of its sub-diagrams. */
  #cameras = new WeakMap<Pasteboard, Camera>();
  #stopFollowing: Removal | null = null;

  constructor(options: { editor?: Pasteboard } = {}) {
    super();
    this.#editor = options.editor ?? null;
  }

  /** The pasteboard on show. */
  get editor(): Pasteboard | null {
    return this.#editor;
  }

  set editor(editor: Pasteboard | null) {
    if (editor === this.#editor) return;
    this.#hide();
    this.#editor = editor;
    this.#cameras = new WeakMap();
    if (this.isConnected) this.#show();
  }

  /** Its camera and size, or `null` while the canvas is not in a page. */
  get view(): PasteboardView | null {
    return this.#viewport;
  }

  /** The camera, as data. */
  getViewState(): Json {
    const [editor, viewport] = [this.#editor, this.#viewport];
    if (!editor || !viewport) return null;
    const camera = viewport.board === editor ? viewport.camera : this.#cameras.get(editor);
    return camera ? { ...camera } : null;
  }

  /** Goes back to what `getViewState` gave. The canvas must be in a page. */
  setViewState(state: Json): void {
    const camera = readCamera(state);
    if (!camera || !this.#editor) return;
    if (this.#viewport?.board === this.#editor) this.#viewport.camera = camera;
    else if (this.#viewport) this.#cameras.set(this.#editor, camera);
  }

  override focus(): void {
    this.#viewport?.surface.focus();
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), styles];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.isConnected && !this.#viewport) this.#show();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#hide();
  }

  #show(): void {
    const editor = this.#editor;
    if (!editor) return;
    const level = levelOnShow(editor);
    this.toggleAttribute('nested', topOf(editor).parent !== null);
    this.#stopFollowing = editor.updated.listen(() => this.#followCaret(editor));
    this.#viewport = new BoardViewport(level, this.renderRoot, this.#cameras.get(level) ?? null);
  }

  #hide(): void {
    const viewport = this.#viewport;
    this.#viewport = null;
    this.#stopFollowing?.();
    if (viewport && viewport.size.width > 0 && !viewport.isInBox)
      this.#cameras.set(viewport.board, viewport.camera);
    viewport?.dispose();
  }

  /** Goes down into the sub-diagram that has the caret, or up out of one. */
  #followCaret(editor: Pasteboard): void {
    if (!this.#viewport || this.#viewport.board === levelOnShow(editor)) return;
    const hadFocus = Boolean(this.shadowRoot?.activeElement);
    this.#hide();
    this.#show();
    const { board } = this.#viewport;
    if (hadFocus) board.content.viewInUse = this.#viewport;
    if (hadFocus && board.activeEditor === board) this.focus();
    // Undo selects what it changes before any canvas shows that.
    board.content.reveal(board.content.selection);
  }
}
