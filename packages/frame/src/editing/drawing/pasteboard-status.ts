import { defineMixin, type InstanceOf, type Mixin } from 'mortise/core';
import { Pasteboard } from 'mortise/editor';
import { StatusLine, type StatusItem } from '../status/status-line.js';
import { zoomEntries } from './drawing-entries.js';

/** A frame whose status line follows its active pasteboard. */
export interface PasteboardStatus {
  /** Hook: how the selection is written. */
  describeSelection(board: Pasteboard): string;
}

/** `frame:pasteboard-status`: the selection and the zoom. */
export const PasteboardStatus: Mixin<InstanceOf<typeof StatusLine>, PasteboardStatus> = defineMixin(
  { id: 'frame:pasteboard-status', requires: [StatusLine] },
  (Base) =>
    class extends Base implements PasteboardStatus {
      describeSelection(board: Pasteboard): string {
        const { selection, snipCount } = board;
        const [only] = selection;
        const { translate } = this.app;
        const all = snipCount === 1 ? translate`1 item` : translate`${snipCount} items`;
        if (!only) return all;
        if (selection.length > 1 || only.anchors.length > 0)
          return translate`${selection.length} of ${all} selected`;
        const { x, y, width, height } = board.getBounds(only);
        return translate`${Math.round(width)} × ${Math.round(height)} at ${Math.round(x)}, ${Math.round(y)}`;
      }

      override getStatusItems(): StatusItem[] {
        const board = this.getActiveEditor();
        if (!(board instanceof Pasteboard)) return super.getStatusItems();
        const zoom = `${Math.round((board.view?.camera.zoom ?? 1) * 100)}%`;
        return [
          ...super.getStatusItems(),
          { text: this.describeSelection(board) },
          { text: zoom, help: this.app.translate`Zoom`, menu: zoomEntries },
        ];
      }
    },
);
