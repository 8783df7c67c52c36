import { defineMixin, type Command, type InstanceOf, type Mixin } from 'mortise/core';
import { exportSvg, Pasteboard } from 'mortise/editor';
import type { Frame, FrameOptions } from '../../base/frame.js';
import { download } from '../../documents/transfer/transfer.js';
import { ContextMenus } from '../../shell/menus/context-menus.js';
import type { Menus } from '../../shell/menus/menus.js';
import { group } from '../../shell/menus/standard-entries.js';
import { StandardMenus } from '../../shell/menus/standard-menus.js';
import { arrangeEntries, lookEntries, zoomEntries } from './drawing-entries.js';
import { findBoard, nameOfPicture, pngOf } from './pictured-board.js';
import { toolEntries } from './tool-entries.js';

function exporting(
  extension: string,
  label: string,
  bytesOf: (board: Pasteboard) => Promise<Uint8Array> | Uint8Array,
): Command<Frame> {
  return {
    label,
    help: 'Save a picture of the drawing to this computer',
    isEnabled(frame) {
      return (findBoard(frame)?.snipCount ?? 0) > 0;
    },
    async run(frame) {
      const board = findBoard(frame) as Pasteboard;
      download(frame, nameOfPicture(board, extension), await bytesOf(board));
    },
  };
}

/** `frame:snip-menus`: inserting, arranging, styling, zooming and exporting. */
export const SnipMenus: Mixin<InstanceOf<typeof StandardMenus> & ContextMenus, object> =
  defineMixin(
    { id: 'frame:snip-menus', requires: [StandardMenus, ContextMenus] },
    (Base) =>
      class extends Base {
        constructor(options: FrameOptions) {
          super(options);
          this.commands.add({
            'export-svg': exporting('svg', 'Export as SVG', (board) =>
              new TextEncoder().encode(exportSvg(board)),
            ),
            'export-png': exporting(
              'png',
              'Export as PNG',
              async (board) => new Uint8Array(await (await pngOf(board)).arrayBuffer()),
            ),
          });
        }

        override buildContextMenu(menus: Menus): void {
          super.buildContextMenu(menus);
          if (!(this.getActiveEditor() instanceof Pasteboard)) return;
          menus.add([{ command: 'duplicate' }], { after: 'paste' });
          menus.add([{ command: 'edit-snip' }], { before: 'select-all' });
          menus.add([
            { id: 'arrange', label: 'Arrange', items: arrangeEntries() },
            { command: 'zoom-to-fit' },
          ]);
        }

        override buildMenus(menus: Menus): void {
          super.buildMenus(menus);
          const editor = this.getActiveEditor();
          const sizes = [
            ...group('enlarge-snip', 'shrink-snip'),
            ...group('toggle-wide-snip', 'toggle-tall-snip'),
          ];
          const hasBoxes = editor?.parent ?? editor?.commands.describe('insert-text-box');
          const insert = [
            ...group('insert-text-box', 'insert-pasteboard-box', 'insert-image'),
            ...(editor instanceof Pasteboard ? toolEntries(editor) : []),
            'separator' as const,
            { command: 'edit-snip' },
            { command: 'leave-box', isHidden: !hasBoxes },
            'separator' as const,
            { id: 'snip-size', label: 'Item Size', items: sizes },
          ];
          menus.add([{ id: 'insert', label: 'Insert', items: insert }], { after: 'edit' });
          if (findBoard(this))
            menus.add([{ command: 'export-svg' }, { command: 'export-png' }], { before: 'print' });
          if (!(editor instanceof Pasteboard)) return;
          menus.add([{ command: 'duplicate' }], { after: 'paste' });
          const own = [
            { id: 'look', label: 'Format', items: lookEntries() },
            { id: 'arrange', label: 'Arrange', items: arrangeEntries() },
          ];
          menus.add(own, { before: 'view' });
          menus.add(
            [
              ...zoomEntries(),
              ...group('toggle-grid', 'toggle-snap-to-grid', 'toggle-snap-to-neighbors'),
            ],
            { in: 'view' },
          );
        }
      },
  );
