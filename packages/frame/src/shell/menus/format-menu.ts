import { defineMixin, type InstanceOf, type Mixin } from 'mortise/core';
import { Styled } from 'mortise/editor';
import type { Menus } from './menus.js';
import { choices, COLOR_LABELS, group } from './standard-entries.js';
import { StandardMenus } from './standard-menus.js';

/** A frame with a Format menu, while its active editor has `Styled`. */
export interface FormatMenu {
  /** Hook: the colours on offer, with their labels. */
  getFormatColors(): Readonly<Record<string, string>>;
}

/** `frame:format-menu`: named styles, fonts, sizes and colours. */
export const FormatMenu: Mixin<InstanceOf<typeof StandardMenus>, FormatMenu> = defineMixin(
  { id: 'frame:format-menu', requires: [StandardMenus] },
  (Base) =>
    class extends Base implements FormatMenu {
      getFormatColors(): Readonly<Record<string, string>> {
        return COLOR_LABELS;
      }

      override buildMenus(menus: Menus): void {
        super.buildMenus(menus);
        const editor = this.getActiveEditor();
        if (!(editor instanceof Styled)) return;
        const names = Object.fromEntries(editor.styleList.names.map((name) => [name, name]));
        const families = { serif: 'Serif', 'sans-serif': 'Sans Serif', monospace: 'Monospace' };
        const items = [
          ...group('toggle-bold', 'toggle-italic', 'toggle-underline', 'toggle-strike'),
          ...group('increase-size', 'decrease-size'),
          choices('set-style', 'Style', names),
          choices('set-family', 'Font', families),
          choices('set-color', 'Colour', { default: 'Automatic', ...this.getFormatColors() }),
          choices('set-background', 'Highlight', { default: 'None', ...this.getFormatColors() }),
          'separator' as const,
          ...group('clear-style'),
        ];
        menus.add([{ id: 'format', label: 'Format', items }], { before: 'view' });
      }
    },
);
