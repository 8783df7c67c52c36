import { defineMixin, type InstanceOf, type Mixin } from 'mortise/core';
import { TextEditor } from 'mortise/editor';
import { StatusLine, type StatusItem } from '../status/status-line.js';

/** A frame whose status line follows the caret of its active text. */
export interface TextStatus {
  /** Hook: how the place of the caret is written. */
  describeCaret(text: TextEditor): string;
}

/** `frame:text-status`: line, column and the size of the selection. */
export const TextStatus: Mixin<InstanceOf<typeof StatusLine>, TextStatus> = defineMixin(
  { id: 'frame:text-status', requires: [StatusLine] },
  (Base) =>
    class extends Base implements TextStatus {
      describeCaret({ state }: TextEditor): string {
        const { translate } = this.app;
        const { head, from, to } = state.selection.main;
        const { length } = state.selection.ranges;
        if (length > 1) return translate`${length} selections`;
        const line = state.doc.lineAt(head);
        const place = translate`Ln ${String(line.number)}, Col ${String(head - line.from + 1)}`;
        return from === to ? place : translate`${place} (${to - from} selected)`;
      }

      override getStatusItems(): StatusItem[] {
        const editor = this.getActiveEditor();
        const own = editor instanceof TextEditor ? [{ text: this.describeCaret(editor) }] : [];
        return [...super.getStatusItems(), ...own];
      }
    },
);
