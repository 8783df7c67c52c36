import { defineMixin, ExtensionPoints, type InstanceOf, type Mixin } from 'mortise/core';
import { Keymapped, TextEditor } from 'mortise/editor';
import { EditorFrame } from '../../base/editor-frame.js';

/** A frame whose editor is a text. */
export interface TextFrame {
  /** Hook: makes the text. By default it has keys, and no file. */
  createEditor(): TextEditor;
}

/** `frame:text`: a text as the frame's editor. */
export const TextFrame: Mixin<InstanceOf<typeof EditorFrame>, TextFrame> = defineMixin(
  { id: 'frame:text', requires: [EditorFrame] },
  (Base) =>
    class extends Base implements TextFrame {
      override createEditor(): TextEditor {
        return this.app.get(ExtensionPoints).create(Keymapped(TextEditor), { app: this.app });
      }
    },
);
