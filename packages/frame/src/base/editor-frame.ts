import {
  allowsAsync,
  defineMixin,
  ExtensionPoints,
  type Json,
  type Keymap,
  type Mixin,
} from 'mortise/core';
import {
  FileBacked,
  FileKeymap,
  OpenDocuments,
  TextCanvas,
  TextEditor,
  type CloseRequest,
  type Editor,
} from 'mortise/editor';
import { BasicFrame } from './basic-frame.js';
import { FrameGroup, type GroupedFrame } from './frame-group.js';
import type { Frame, FrameOptions } from './frame.js';

/** A frame that shows one editor, takes its label, and closes with it. */
export interface EditorFrame {
  /** The editor, made on first use. A constructor must not read it. */
  readonly editor: ReturnType<this['createEditor']>;
  /** The element that shows the editor, made on first use. */
  readonly canvas: HTMLElement;
  /** Hook: makes the editor. */
  createEditor(): Editor;
  /** Hook: makes the element that shows the editor. By default, a `TextCanvas` for a text. */
  createCanvas(): HTMLElement;
  /** Shows the editor in another frame of this one's class, at the same place in it. */
  showNewView(): GroupedFrame;
}

/** The frames that show each editor, oldest first. The editor lives as long as any of them. */
const viewsByEditor = new WeakMap<Editor, Set<Frame>>();

/** `frame:editor`: an editor as the frame's content. */
export const EditorFrame: Mixin<Frame & BasicFrame, EditorFrame> = defineMixin(
  { id: 'frame:editor', requires: [BasicFrame] },
  (Base) =>
    class extends Base implements EditorFrame {
      #editor: Editor | null = null;
      #canvas: (HTMLElement & Partial<Pick<BasicFrame, 'getViewState' | 'setViewState'>>) | null =
        null;
      #hasLeftQuestion = false;

      constructor(options: FrameOptions) {
        super(options);
        if (options.editor) this.#editor = this.#adopt(options.editor);
      }

      get editor(): ReturnType<this['createEditor']> {
        this.#editor ??= this.#adopt(this.createEditor());
        return this.#editor as ReturnType<this['createEditor']>;
      }

      get canvas(): HTMLElement {
        return (this.#canvas ??= this.createCanvas());
      }

      createEditor(): Editor {
        throw new Error(
          `${this.constructor.name} needs an editor: override createEditor, or add frame:text.`,
        );
      }

      createCanvas(): HTMLElement {
        const editor: Editor = this.editor;
        if (editor instanceof TextEditor)
          return this.app.get(ExtensionPoints).create(TextCanvas, { editor });
        throw new Error(
          `${editor.constructor.name} is not a text: add frame:pasteboard, or override createCanvas.`,
        );
      }

      showNewView(): GroupedFrame {
        const Class = this.constructor as new (options: FrameOptions) => GroupedFrame;
        const state = this.getViewState();
        const view = new Class({ app: this.app, editor: this.editor });
        view.show();
        view.setViewState(state);
        return view;
      }

      override getViewState(): Json {
        return this.#canvas?.getViewState?.() ?? null;
      }

      override setViewState(state: Json): void {
        this.#canvas?.setViewState?.(state);
      }

      override getActiveEditor(): Editor {
        return this.editor.activeEditor;
      }

      /** Saving works from the frame's fields too. */
      override getKeymaps(): Keymap[] {
        const editor: Editor = this.editor;
        const own = editor instanceof FileBacked ? [this.app.get(FileKeymap)] : [];
        return [...super.getKeymaps(), ...own];
      }

      override getLabel(): string {
        return this.editor.label;
      }

      override getPath(): string | null {
        const editor: Editor = this.editor;
        return editor instanceof FileBacked ? editor.path : null;
      }

      override hasUnsavedWork(): boolean {
        return this.editor.isModified;
      }

      override renderContent(): unknown {
        return this.canvas;
      }

      override focus(): void {
        const active = this.getActiveEditor();
        // With two views, the box of the other one might answer.
        if (active.parent && viewsByEditor.get(this.editor)?.size === 1) active.focus();
        // A box that is out of sight has no canvas yet, and the keys must land somewhere. Chrome's
        // :focus-within is wrong once a frame has changed its slot.
        if (!active.parent || !active.hasFocus || !this.shadowRoot?.activeElement)
          this.canvas.focus();
      }

      override canClose(request: CloseRequest): boolean | Promise<boolean> {
        // Of views that close one by one the last asks, and of those that close together the first.
        const [first, second] = viewsByEditor.get(this.editor) ?? [];
        this.#hasLeftQuestion = request.reason === 'close' ? second !== undefined : first !== this;
        if (this.#hasLeftQuestion) return true;
        // The user should see the document that the question is about.
        if (this.hasUnsavedWork()) this.show();
        return allowsAsync(this.editor as Editor, 'canClose', request);
      }

      override onClose(): void {
        if (!this.#hasLeftQuestion) this.editor.onClose();
        super.onClose();
      }

      #adopt(editor: Editor): Editor {
        if (editor.app !== this.app) {
          throw new Error("A frame's editor must share its application: pass { app: this.app }.");
        }
        const views = viewsByEditor.get(editor) ?? new Set();
        if (views.size === 0) {
          editor.label = this.app.get(FrameGroup).uniqueLabel(editor.label, this);
          if (editor instanceof FileBacked)
            editor.disposables.add(this.app.get(OpenDocuments).add(editor));
        }
        viewsByEditor.set(editor, views.add(this));
        this.disposables.add(() => {
          views.delete(this);
          if (views.size === 0) editor.dispose();
        });
        this.disposables.add(editor.updated.listen(() => this.requestUpdate()));
        return editor;
      }
    },
);
