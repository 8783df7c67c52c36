import { defineMixin, Keymap, type InstanceOf, type Mixin, type ServiceKey } from 'mortise/core';
import type { FrameOptions } from '../base/frame.js';
import type { MenuCommand, Menus } from '../shell/menus/menus.js';
import { choices, group } from '../shell/menus/standard-entries.js';
import { StandardMenus } from '../shell/menus/standard-menus.js';
import { ARRANGEMENTS, Layout } from './layout.js';
import { windowCommands } from './window-commands.js';

const WindowKeymap: ServiceKey<Keymap> = {
  create: (app) =>
    new Keymap({
      app,
      isStock: true,
      // Browsers keep Ctrl-Tab and Ctrl-PageDown for their own tabs.
      bindings: { F6: 'next-frame', 'Shift-F6': 'previous-frame' },
      schemes: {
        standard: { 'Mod-|': 'split-beside' },
        emacs: {
          'Ctrl-x o': 'next-frame',
          'Ctrl-x 2': 'split-below',
          'Ctrl-x 3': 'split-beside',
          'Ctrl-x s': 'save-all',
        },
      },
    }),
};

/** `frame:window-menu`: the open documents, second views, panes, the arrangement, Save All and Close All. */
export const WindowMenu: Mixin<InstanceOf<typeof StandardMenus>, object> = defineMixin(
  { id: 'frame:window-menu', requires: [StandardMenus] },
  (Base) =>
    class extends Base {
      constructor(options: FrameOptions) {
        super(options);
        this.commands.add(windowCommands());
      }

      override getKeymaps(): Keymap[] {
        return [...super.getKeymaps(), this.app.get(WindowKeymap)];
      }

      override buildMenus(menus: Menus): void {
        super.buildMenus(menus);
        const frames = this.app.get(Layout).tree.items.map((frame, index): MenuCommand => ({
          command: 'show-frame',
          argument: String(index),
          id: `show-frame:${index}`,
          label: frame.getLabel(),
          isVerbatim: true,
          isRadio: true,
        }));
        const items = [
          ...group('next-frame', 'previous-frame'),
          ...group('new-view', 'split-beside', 'split-below', 'move-to-next-pane'),
          choices('set-arrangement', 'Arrangement', ARRANGEMENTS),
          'separator' as const,
          ...group('save-all', 'close-all'),
          ...frames,
        ];
        menus.add([{ id: 'window', label: 'Window', items }], { before: 'help' });
      }
    },
);
