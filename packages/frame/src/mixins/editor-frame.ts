import { allowsAsync, defineMixin, type Keymap, type Mixin } from 'mortise/core';
import {
  FileBacked,
  FileKeymap,
  OpenDocuments,
  TextCanvas,
  TextEditor,
  type CloseRequest,
  type Editor,
} from 'mortise/editor';
import type { Frame } from '../frame/frame.js';
import { FrameGroup } from '../group/frame-group.js';
import { BasicFrame } from './basic-frame.js';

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
}

/** `frame:editor`: an editor as the frame's content. */
export const EditorFrame: Mixin<Frame & BasicFrame, EditorFrame> = defineMixin(
  { id: 'frame:editor', requires: [BasicFrame] },
  (Base) =>
    class extends Base implements EditorFrame {
      #editor: Editor | null = null;
      #canvas: HTMLElement | null = null;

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
        if (editor instanceof TextEditor) return new TextCanvas({ editor });
        throw new Error(
          `${editor.constructor.name} is not a text: add frame:pasteboard, or override createCanvas.`,
        );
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
        if (active.parent) active.focus();
        // A box that is out of sight has no canvas yet, and the keys must land somewhere.
        if (!active.parent || !active.hasFocus) this.canvas.focus();
      }

      override canClose(request: CloseRequest): Promise<boolean> {
        // The user should see the document that the question is about.
        if (this.hasUnsavedWork()) this.show();
        return allowsAsync(this.editor as Editor, 'canClose', request);
      }

      override onClose(): void {
        this.editor.onClose();
        super.onClose();
      }

      #adopt(editor: Editor): Editor {
        if (editor.app !== this.app) {
          throw new Error("A frame's editor must share its application: pass { app: this.app }.");
        }
        editor.label = this.app.get(FrameGroup).uniqueLabel(editor.label, this);
        this.disposables.add(() => editor.dispose());
        this.disposables.add(editor.updated.listen(() => this.requestUpdate()));
        if (editor instanceof FileBacked) {
          this.disposables.add(this.app.get(OpenDocuments).add(editor));
        }
        return editor;
      }
    },
);
