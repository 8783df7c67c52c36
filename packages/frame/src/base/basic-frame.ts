import { css, html, type CSSResult, type TemplateResult } from 'lit';
import {
  allowsAsync,
  type CommandTable,
  defineMixin,
  type Json,
  Keymap,
  type Mixin,
  Platform,
  type ServiceKey,
} from 'mortise/core';
import type { CloseRequest } from 'mortise/editor';
import { FrameGroup } from './frame-group.js';
import { Frame, type FrameOptions } from './frame.js';

/** The keys that every frame of an application shares. */
export const FrameKeymap: ServiceKey<Keymap> = {
  create(app) {
    // Browsers keep Mod-n and Mod-w for themselves, and on a Mac, Alt types characters.
    const free = app.get(Platform) === 'mac' ? 'Ctrl-Meta' : 'Alt';
    return new Keymap({
      app,
      isStock: true,
      bindings: { F10: 'focus-menu-bar', 'Shift-F10': 'show-context-menu' },
      schemes: {
        standard: { [`${free}-n`]: 'new-file', [`${free}-w`]: 'close-frame', 'Mod-o': 'open-file' },
        emacs: { 'Ctrl-x Ctrl-f': 'open-file', 'Ctrl-x k': 'close-frame', 'Ctrl-x n': 'new-file' },
      },
    });
  },
};

/** A frame that belongs to the frame group, can be closed, and has an area for mixins to wrap. */
export interface BasicFrame {
  /** Joins the group, becomes the active frame and takes the focus. */
  show(): void;
  /** Closes the frame unless a `canClose` hook objects. Resolves to whether it closed. */
  close(): Promise<boolean>;
  /** Veto hook: whether the frame may close. It may ask the user, and need not call `super`. */
  canClose(request: CloseRequest): boolean | Promise<boolean>;
  /** Hook: the frame is closing, and nothing can stop it. */
  onClose(): void;
  /** Hook: the path of the file on show. */
  getPath(): string | null;
  /** Hook: where the user is in the content, as data. */
  getViewState(): Json;
  /** Hook: goes back to what `getViewState` gave. Coming from storage, that may be anything. */
  setViewState(state: Json): void;
  /**
   * Hook: puts bars around the area, which is a flex column. Pass the result to `super.wrapArea`,
   * so that the bars of later mixins lie nearer to the content.
   */
  wrapArea(area: TemplateResult): TemplateResult;
}

const styles = /* @__PURE__ */ css`
  [part='area'] {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
  }
`;

const commands: CommandTable<BasicFrame> = {
  'close-frame': { label: 'Close', run: (frame) => frame.close() },
};

/** `frame:basic`: group membership, closing and the area container. */
export const BasicFrame: Mixin<Frame, BasicFrame> = defineMixin(
  { id: 'frame:basic', requires: [Frame] },
  (Base) =>
    class extends Base implements BasicFrame {
      #closing: Promise<boolean> | null = null;

      constructor(options: FrameOptions) {
        super(options);
        this.commands.add(commands);
        this.addEventListener('focusin', () => this.app.get(FrameGroup).activate(this));
      }

      show(): void {
        if (this.disposables.isDisposed) throw new Error('A closed frame cannot be shown again.');
        this.#join();
        this.app.get(FrameGroup).activate(this);
        // Drawing now lets the very next key land in the frame.
        if (this.isConnected) this.performUpdate();
        this.focus();
      }

      close(): Promise<boolean> {
        if (this.disposables.isDisposed) return Promise.resolve(true);
        return (this.#closing ??= this.#close().finally(() => (this.#closing = null)));
      }

      canClose(_request: CloseRequest): boolean | Promise<boolean> {
        return true;
      }

      onClose(): void {}

      getPath(): string | null {
        return null;
      }

      getViewState(): Json {
        return null;
      }

      setViewState(_state: Json): void {}

      wrapArea(area: TemplateResult): TemplateResult {
        return area;
      }

      override getKeymaps(): Keymap[] {
        return [this.app.get(FrameKeymap), ...super.getKeymaps()];
      }

      override getStyles(): CSSResult[] {
        return [...super.getStyles(), styles];
      }

      override connectedCallback(): void {
        super.connectedCallback();
        this.#join();
      }

      override render(): unknown {
        return this.wrapArea(html`<div part="area">${super.render()}</div>`);
      }

      #join(): void {
        const group = this.app.get(FrameGroup);
        if (group.frames.includes(this) || this.disposables.isDisposed) return;
        this.disposables.add(this.app.disposables.add(() => this.dispose()));
        this.disposables.add(group.add(this));
      }

      async #close(): Promise<boolean> {
        const group = this.app.get(FrameGroup);
        const request: CloseRequest = { reason: 'close' };
        const isLast = group.frames.length === 1 && group.activeFrame === this;
        if (isLast && !(await group.canEmpty())) return false;
        if (!(await allowsAsync(this as BasicFrame, 'canClose', request))) return false;
        try {
          this.onClose();
        } finally {
          this.dispose();
        }
        return true;
      }
    },
);
