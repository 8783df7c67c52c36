import { defineMixin, type InstanceOf, type Mixin } from 'mortise/core';
import { Moded, Modes } from 'mortise/editor';
import type { MenuCommand, MenuEntry, Menus } from '../menus/menus.js';
import { StandardMenus } from './standard-menus.js';
import { StatusLine, type StatusItem } from './status-line.js';

/** A frame that shows its text's mode, and lets the user choose another. */
export interface ModeStatus {
  /** Hook: the entries of the Mode menu. */
  getModeEntries(): MenuEntry[];
}

const PLAIN = 'Plain Text';

/** `frame:mode-status`: the mode, in the status line and the View menu. */
export const ModeStatus: Mixin<InstanceOf<typeof StatusLine> & StandardMenus, ModeStatus> =
  defineMixin(
    { id: 'frame:mode-status', requires: [StandardMenus, StatusLine] },
    (Base) =>
      class extends Base implements ModeStatus {
        getModeEntries(): MenuEntry[] {
          const command = 'set-mode';
          const names = this.app
            .get(Modes)
            .list()
            .map(({ name }) => name);
          const items = names
            .sort((a, b) => a.localeCompare(b, 'en'))
            .map((name): MenuCommand => ({
              command,
              argument: name,
              label: name,
              isVerbatim: true,
              id: `mode:${name}`,
              isRadio: true,
            }));
          return [{ command, label: PLAIN, isRadio: true }, 'separator', ...items];
        }

        override buildMenus(menus: Menus): void {
          super.buildMenus(menus);
          menus.add([{ id: 'mode', label: 'Mode', items: this.getModeEntries() }], { in: 'view' });
        }

        override getStatusItems(): StatusItem[] {
          const editor = this.getActiveEditor();
          if (!(editor instanceof Moded)) return super.getStatusItems();
          const text = editor.mode?.name ?? this.app.translate(PLAIN);
          return [
            ...super.getStatusItems(),
            {
              text,
              help: this.app.translate`The language of the text`,
              menu: () => this.getModeEntries(),
            },
          ];
        }
      },
  );
