import { defineMixin, type Command, type InstanceOf, type Mixin } from 'mortise/core';
import { exportSvg, Pasteboard } from 'mortise/editor';
import type { Frame, FrameOptions } from '../../base/frame.js';
import type { Menus } from '../../shell/menus/menus.js';
import { copyPng, copySvg } from './picture-clipboard.js';
import { findBoard, listPictured, pngOf } from './pictured-board.js';
import { SnipMenus } from './snip-menus.js';

function picturing(
  label: string,
  help: string,
  run: (board: Pasteboard, frame: Frame) => Promise<void>,
): Command<Frame> {
  return {
    label,
    help,
    isEnabled: (frame) => (findBoard(frame)?.snipCount ?? 0) > 0,
    run: (frame) => run(findBoard(frame) as Pasteboard, frame),
  };
}

const COPY_HELP = 'Copy a picture of the selection, or else of the whole drawing';

/** `frame:picture-export`: Copy as PNG, Copy as SVG, and a dialog that exports with a preview. */
export const PictureExport: Mixin<InstanceOf<typeof SnipMenus>, object> = defineMixin(
  { id: 'frame:picture-export', requires: [SnipMenus] },
  (Base) =>
    class extends Base {
      constructor(options: FrameOptions) {
        super(options);
        this.commands.add({
          'copy-as-png': picturing('Copy as PNG', COPY_HELP, (board, frame) =>
            copyPng(frame, pngOf(board, listPictured(board))),
          ),
          'copy-as-svg': picturing('Copy as SVG', COPY_HELP, (board, frame) =>
            copySvg(frame, exportSvg(board, { snips: listPictured(board) })),
          ),
          'export-picture': picturing(
            'Export Picture…',
            'Choose what a picture shows, and its format, scale and background',
            async (board, frame) => {
              const { ExportDialog } = await import('./export-dialog.js');
              await new ExportDialog(frame, board).show();
            },
          ),
        });
      }

      override buildMenus(menus: Menus): void {
        super.buildMenus(menus);
        if (!findBoard(this)) return;
        menus.add([{ command: 'export-picture' }], { before: 'export-svg' });
        menus.add([{ command: 'copy-as-png' }, { command: 'copy-as-svg' }], { after: 'copy' });
      }

      override buildContextMenu(menus: Menus): void {
        super.buildContextMenu(menus);
        if (!(this.getActiveEditor() instanceof Pasteboard)) return;
        menus.add([{ command: 'copy-as-png' }, { command: 'copy-as-svg' }], { after: 'copy' });
      }
    },
);
