import { defineMixin, type Mixin } from 'mortise/core';
import { TextEditor } from 'mortise/editor';
import { BasicFrame } from '../../base/basic-frame.js';
import type { Frame, FrameOptions } from '../../base/frame.js';
import { Menus } from './menus.js';
import { popUpMenu } from './pop-up-menu.js';
import { group } from './standard-entries.js';

/** A frame whose editors have a context menu. With Shift held, a click gets the browser's own. */
export interface ContextMenus {
  /** Hook: shapes the menu, each time it opens. Call `super.buildContextMenu` first. */
  buildContextMenu(menus: Menus): void;
}

/** `frame:context-menus`: the editing commands at the pointer or, by key, at the caret. */
export const ContextMenus: Mixin<Frame & BasicFrame, ContextMenus> = defineMixin(
  { id: 'frame:context-menus', requires: [BasicFrame] },
  (Base) =>
    class extends Base implements ContextMenus {
      constructor(options: FrameOptions) {
        super(options);
        this.addEventListener('contextmenu', (event) => this.#onContextMenu(event));
        this.commands.add({
          'show-context-menu': {
            label: 'Show Context Menu',
            run: () => this.#show(this.#locateCaret()),
          },
        });
      }

      buildContextMenu(menus: Menus): void {
        menus.add([...group('cut', 'copy', 'paste', 'delete-selection'), ...group('select-all')]);
      }

      #onContextMenu(event: MouseEvent): void {
        const [target] = event.composedPath();
        const isClick = event.button === 2;
        if (event.defaultPrevented || (isClick && event.shiftKey) || !(target instanceof Element))
          return;
        // A field keeps the browser's menu.
        if (!target.closest('.cm-scroller, [role=application]')) return;
        event.preventDefault();
        this.#show(isClick ? { x: event.clientX, y: event.clientY } : this.#locateCaret());
      }

      #locateCaret(): { x: number; y: number } {
        const editor = this.getActiveEditor();
        const caret =
          editor instanceof TextEditor &&
          editor.view?.coordsAtPos(editor.state.selection.main.head);
        const { x, y, width, height } = this.getBoundingClientRect();
        return caret ? { x: caret.left, y: caret.bottom } : { x: x + width / 2, y: y + height / 3 };
      }

      #show(at: { x: number; y: number }): void {
        const menus = new Menus();
        this.buildContextMenu(menus);
        popUpMenu(this, { label: 'Context menu', items: menus.entries, at });
      }
    },
);
