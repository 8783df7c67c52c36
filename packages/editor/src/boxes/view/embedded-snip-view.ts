import type { EditorView } from '@codemirror/view';
import { css, html, nothing, type CSSResult } from 'lit';
import { Disposables } from 'mortise/core';
import type { Size } from '../../painting/geometry.js';
import { findEditorKind } from '../../snips/kinds.js';
import type { Snip } from '../../snips/snip.js';
import { SnipView } from '../../snips/view/snip-view.js';
import type { TextEditor } from '../../text/model/text-editor.js';
import { sizeInText, snipRuns, type Embedded, type EmbeddedSize } from '../model/snip-runs.js';
import { SNIP_MARGIN } from '../model/text-layout.js';

/** What the view needs of the text that holds its snip. */
interface Holder extends TextEditor {
  locateSnip(snip: Snip): { readonly position: number };
  resizeSnip(snip: Snip, size: EmbeddedSize): boolean;
}

const LEAST_SIZE = 24;
/** What a tall snip leaves of its canvas's height. */
const TALL_MARGIN = 32;

const styles = /* @__PURE__ */ css`
  :host {
    position: relative;
    display: inline-grid;
    margin: ${SNIP_MARGIN}px;
    vertical-align: middle;
    cursor: default;
  }

  :host([selected]) {
    border-radius: 6px;
    outline: 2px solid var(--_accent);
  }

  .grip {
    position: absolute;
    right: -5px;
    bottom: -5px;
    width: 8px;
    height: 8px;
    border: 1px solid var(--_accent);
    border-radius: 2px;
    background: var(--_background);
    opacity: 0;
    cursor: nwse-resize;
    touch-action: none;
  }

  :host(:is(:hover, [selected], [active])) .grip {
    opacity: 1;
  }
`;

/** A snip among the characters of a text, with its size, its selection and a grip to resize it. */
export class EmbeddedSnipView extends SnipView {
  static override readonly tagName: string = 'mortise-embedded-snip';

  readonly #view: EditorView;
  #value: Embedded;
  #connection = new Disposables();
  /** The size that a drag of the grip shows. */
  #dragged: Size | null = null;

  constructor(view: EditorView, value: Embedded) {
    super({ snip: value.snip, onLeave: () => view.focus() });
    this.#view = view;
    this.#value = value;
    this.addEventListener('mousedown', (event) => this.#onPress(event));
  }

  /** Shows the snip as it now is. */
  show(value: Embedded): void {
    this.#value = value;
    this.follow();
    this.#resize();
  }

  override follow(): void {
    super.follow();
    const { state } = this.#view;
    this.toggleAttribute(
      'selected',
      snipRuns(state, state.selection.main).some(({ value }) => value.snip === this.snip),
    );
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), styles];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const observer = new ResizeObserver((entries) => {
      this.#view.requestMeasure();
      // Resizing what is observed from its own observer would be reported as a loop.
      if (entries.some(({ target }) => target !== this))
        requestAnimationFrame(() => this.#resize());
    });
    observer.observe(this);
    observer.observe(this.#view.scrollDOM);
    this.#connection = new Disposables();
    this.#connection.add(() => observer.disconnect());
    const { owner } = this.snip;
    if (owner) this.#connection.add(owner.root.updated.listen(() => this.follow()));
    this.#resize();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection.dispose();
  }

  override render(): unknown {
    const grip = html`<div
      class="grip"
      @pointerdown=${(event: PointerEvent) => this.#drag(event)}
    ></div>`;
    return html`${super.render()}${this.snip.resizing === 'none' ? nothing : grip}`;
  }

  get #text(): Holder {
    return this.snip.owner as Holder;
  }

  #resize(): void {
    const { snip } = this;
    if (!this.isConnected || !snip.owner) return;
    const { width, height }: EmbeddedSize = this.#dragged ?? this.#value;
    const { scrollDOM, contentDOM } = this.#view;
    const padding = this.parentElement?.closest('.cm-line');
    const inset =
      2 * parseFloat(padding ? getComputedStyle(padding).paddingLeft : '0') + 2 * SNIP_MARGIN + 1;
    const room =
      scrollDOM.clientWidth > 0
        ? Math.max(LEAST_SIZE, scrollDOM.clientWidth - contentDOM.offsetLeft - inset)
        : null;
    // A box is as tall as what it holds, so nothing in one can follow its height.
    const tall =
      height !== 'fill'
        ? height
        : snip.owner.parent
          ? undefined
          : Math.max(LEAST_SIZE, scrollDOM.clientHeight - TALL_MARGIN);
    const isFlowing = findEditorKind(snip.editor)?.isFlowing ?? false;
    const offered = {
      snip,
      width: width === 'fill' && room === null ? undefined : width,
      height: tall,
    };
    const fitted = sizeInText(offered, room ?? Infinity);
    // A text's own canvas knows its height better than its painting does.
    const size = isFlowing ? { width: fitted.width, height: tall ?? 0 } : fitted;
    const isFixed = !isFlowing || height === 'fill';
    // CodeMirror keeps the widest line that it has measured, and may measure a canvas that has just
    // narrowed before this runs again. So a snip that takes all the room does not widen its line.
    const isFull = Math.round(size.width) === room;
    Object.assign(this.style, {
      width: isFull ? `min(${size.width}px, 100%)` : `${size.width}px`,
      contain: isFull ? 'inline-size' : '',
      height: isFixed && size.height > 0 ? `${size.height}px` : '',
      minHeight: isFixed ? '' : `${size.height}px`,
    });
  }

  /** A press on a picture selects it, and a second one edits it. A box or a control keeps its own. */
  #onPress(event: MouseEvent): void {
    if (event.composedPath()[0] !== this || event.button !== 0) return;
    event.preventDefault();
    const text = this.#text;
    const { position } = text.locateSnip(this.snip);
    this.#view.focus();
    text.dispatch({ selection: { anchor: position, head: position + 1 }, userEvent: 'select' });
    if (event.detail === 2) text.commands.invoke('edit-snip');
  }

  #drag(press: PointerEvent): void {
    const text = this.#text;
    if (text.isLocked || press.button !== 0) return;
    press.preventDefault();
    const grip = press.currentTarget as HTMLElement;
    const [width, height] = [this.offsetWidth, this.offsetHeight];
    const scale = this.getBoundingClientRect().width / width;
    const ending = new AbortController();
    const { signal } = ending;
    const end = (isKept: boolean): void => {
      const size = this.#dragged;
      ending.abort();
      this.#dragged = null;
      if (isKept && size && this.snip.owner) text.resizeSnip(this.snip, size);
      this.#resize();
    };
    const onMove = ({ clientX, clientY }: PointerEvent): void => {
      const grown = (length: number, by: number): number =>
        Math.max(LEAST_SIZE, Math.round(length + by / scale));
      this.#dragged = {
        width: grown(width, clientX - press.clientX),
        height: grown(height, clientY - press.clientY),
      };
      this.#resize();
    };
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      end(false);
    };
    grip.setPointerCapture(press.pointerId);
    grip.addEventListener('pointermove', onMove, { signal });
    grip.addEventListener('pointerup', () => end(true), { signal });
    grip.addEventListener('pointercancel', () => end(false), { signal });
    this.ownerDocument.addEventListener('keydown', onKey, { signal, capture: true });
  }
}
