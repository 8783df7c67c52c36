import {
  defineMixin,
  Keymap,
  type CommandTable,
  type InstanceOf,
  type Mixin,
  type ServiceKey,
} from 'mortise/core';
import type { FrameOptions } from '../../base/frame.js';
import { loadRareParts } from '../../ui/controls/rare-parts.js';
import type { Menus } from '../menus/menus.js';
import { StandardMenus } from '../menus/standard-menus.js';

const PaletteKeymap: ServiceKey<Keymap> = {
  create: (app) =>
    new Keymap({
      app,
      isStock: true,
      // Firefox keeps the second for a private window.
      bindings: { F1: 'show-command-palette', 'Mod-Shift-p': 'show-command-palette' },
      schemes: { emacs: { 'Alt-x': 'show-command-palette' } },
    }),
};

const commands: CommandTable<InstanceOf<typeof StandardMenus>> = {
  'show-command-palette': {
    label: 'Command Palette…',
    help: 'Find any command by its name',
    async run(frame) {
      const { showPalette } = await loadRareParts();
      await showPalette(frame);
    },
  },
};

/** `frame:command-palette`: every menu item and labelled command, found by typing. */
export const CommandPalette: Mixin<InstanceOf<typeof StandardMenus>, object> = defineMixin(
  { id: 'frame:command-palette', requires: [StandardMenus] },
  (Base) =>
    class extends Base {
      constructor(options: FrameOptions) {
        super(options);
        this.commands.add(commands);
      }

      override getKeymaps(): Keymap[] {
        return [...super.getKeymaps(), this.app.get(PaletteKeymap)];
      }

      override buildMenus(menus: Menus): void {
        super.buildMenus(menus);
        menus.add([{ command: 'show-command-palette' }], { before: 'show-key-bindings' });
      }
    },
);
