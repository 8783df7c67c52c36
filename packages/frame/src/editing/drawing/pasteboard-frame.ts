import { defineMixin, ExtensionPoints, type InstanceOf, type Mixin } from 'mortise/core';
import { Keymapped, Pasteboard, PasteboardCanvas } from 'mortise/editor';
import { EditorFrame } from '../../base/editor-frame.js';

/** A frame whose editor is a pasteboard. */
export interface PasteboardFrame {
  /** Hook: makes the pasteboard. By default it has keys, and no file. */
  createEditor(): Pasteboard;
}

/** `frame:pasteboard`: a pasteboard as the frame's editor. */
export const PasteboardFrame: Mixin<InstanceOf<typeof EditorFrame>, PasteboardFrame> = defineMixin(
  { id: 'frame:pasteboard', requires: [EditorFrame] },
  (Base) =>
    class extends Base implements PasteboardFrame {
      override createEditor(): Pasteboard {
        return this.app.get(ExtensionPoints).create(Keymapped(Pasteboard), { app: this.app });
      }

      override createCanvas(): HTMLElement {
        return this.app.get(ExtensionPoints).create(PasteboardCanvas, { editor: this.editor });
      }
    },
);
