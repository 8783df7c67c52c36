import { defineMixin, type Command, type InstanceOf, type Mixin } from 'mortise/core';
import { exportPng, exportSvg, Pasteboard, PasteboardCanvas } from 'mortise/editor';
import { download } from '../files/transfer.js';
import type { Frame, FrameOptions } from '../frame/frame.js';
import type { MenuEntry, Menus } from '../menus/menus.js';
import { popUpMenu } from '../menus/pop-up-menu.js';
import { group } from '../menus/standard-entries.js';
import { StandardMenus } from '../mixins/standard-menus.js';
import { arrangeEntries, contextEntries, lookEntries, zoomEntries } from './drawing-entries.js';

/** A frame with the menus for snips: Insert, and while a pasteboard has the caret, those for it. */
export interface SnipMenus {
  /** Hook: the items of a pasteboard's context menu. */
  getContextEntries(): MenuEntry[];
}

function exporting(
  extension: string,
  bytesOf: (board: Pasteboard) => Promise<Uint8Array> | Uint8Array,
): Command<Frame> {
  return {
    label: `Export as ${extension.toUpperCase()}`,
    help: 'Save a picture of the drawing to this computer',
    isEnabled(frame) {
      const board = frame.getActiveEditor();
      return board instanceof Pasteboard && board.snipCount > 0;
    },
    async run(frame) {
      const board = frame.getActiveEditor() as Pasteboard;
      download(
        frame,
        `${board.root.label.replace(/(?<=.)\.[^.]*$/, '')}.${extension}`,
        await bytesOf(board),
      );
    },
  };
}

/** `frame:snip-menus`: inserting, arranging, styling, zooming and exporting. */
export const SnipMenus: Mixin<InstanceOf<typeof StandardMenus>, SnipMenus> = defineMixin(
  { id: 'frame:snip-menus', requires: [StandardMenus] },
  (Base) =>
    class extends Base implements SnipMenus {
      constructor(options: FrameOptions) {
        super(options);
        this.commands.add({
          'export-svg': exporting('svg', (board) => new TextEncoder().encode(exportSvg(board))),
          'export-png': exporting(
            'png',
            async (board) => new Uint8Array(await (await exportPng(board)).arrayBuffer()),
          ),
        });
        this.addEventListener('contextmenu', (event) => this.#onContextMenu(event));
      }

      getContextEntries(): MenuEntry[] {
        return contextEntries();
      }

      override buildMenus(menus: Menus): void {
        super.buildMenus(menus);
        const editor = this.getActiveEditor();
        const tools =
          editor instanceof Pasteboard
            ? [...editor.tools.all].filter(([, tool]) => tool.apply !== undefined)
            : [];
        const sizes = [
          ...group('enlarge-snip', 'shrink-snip'),
          ...group('toggle-wide-snip', 'toggle-tall-snip'),
        ];
        const insert = [
          ...group('insert-text-box', 'insert-pasteboard-box', 'insert-image'),
          ...tools.map(([name]) => ({ command: `${name}-tool`, isRadio: true })),
          'separator' as const,
          ...(editor?.commands.describe('edit-snip') || editor?.parent
            ? group('edit-snip', 'leave-box')
            : []),
          { id: 'snip-size', label: 'Item Size', items: sizes },
        ];
        menus.add([{ id: 'insert', label: 'Insert', items: insert }], { after: 'edit' });
        if (!(editor instanceof Pasteboard)) return;
        menus.add([{ command: 'duplicate' }], { after: 'paste' });
        menus.add([{ command: 'export-svg' }, { command: 'export-png' }], { before: 'print' });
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

      #onContextMenu(event: MouseEvent): void {
        const [target] = event.composedPath();
        // A field or a text box on the pasteboard keeps the browser's menu.
        const isSurface = target instanceof Element && target.role === 'application';
        if (
          !isSurface ||
          event.defaultPrevented ||
          !((target.getRootNode() as ShadowRoot).host instanceof PasteboardCanvas)
        )
          return;
        event.preventDefault();
        popUpMenu(this, {
          label: 'Drawing',
          items: this.getContextEntries(),
          at: { x: event.clientX, y: event.clientY },
        });
      }
    },
);
