import {
  defineMixin,
  Keyboard,
  type CommandTable,
  type InstanceOf,
  type Mixin,
} from 'mortise/core';
import { keyScheme } from 'mortise/editor';
import { Preferences } from 'mortise/prefs';
import type { Frame, FrameOptions } from '../../base/frame.js';
import { loadRareParts } from '../../ui/controls/rare-parts.js';
import { titleOf } from '../menus/command-title.js';
import type { Menus } from '../menus/menus.js';
import { StandardMenus } from '../menus/standard-menus.js';
import type { KeyRow } from './key-dialog.js';

/** A frame that lists its keys, and lets the user choose their scheme. */
export interface KeyHelp {
  /** Hook: each command that has working keys now, with those keys. */
  listKeys(): KeyRow[];
}

const commands: CommandTable<Frame & KeyHelp> = {
  'show-key-bindings': {
    label: 'Keyboard Shortcuts',
    async run(frame) {
      const { KeyDialog } = await loadRareParts();
      await new KeyDialog({ app: frame.app, rows: frame.listKeys() }).show();
    },
  },
  'set-key-scheme': {
    isChecked: ({ app }, scheme) => app.get(Preferences).get(keyScheme) === scheme,
    run: ({ app }, scheme = keyScheme.default) => app.get(Preferences).set(keyScheme, scheme),
  },
};

/** `frame:key-help`: the table of live bindings, and the choice of key scheme. */
export const KeyHelp: Mixin<InstanceOf<typeof StandardMenus>, KeyHelp> = defineMixin(
  { id: 'frame:key-help', requires: [StandardMenus] },
  (Base) =>
    class extends Base implements KeyHelp {
      constructor(options: FrameOptions) {
        super(options);
        this.commands.add(commands);
      }

      listKeys(): KeyRow[] {
        const rows = new Map<string, KeyRow>();
        for (const { command, label: keys, isReserved } of this.app
          .get(Keyboard)
          .listBindings(this.listLiveKeymaps())) {
          if (isReserved || !this.commands.describe(command)) continue;
          rows.set(command, {
            command,
            label: titleOf(this, command),
            keys: [...(rows.get(command)?.keys ?? []), keys],
          });
        }
        return [...rows.values()].sort((a, b) => a.label.localeCompare(b.label));
      }

      override buildMenus(menus: Menus): void {
        super.buildMenus(menus);
        const items = (keyScheme.choices ?? []).map(({ value, label }) => ({
          command: 'set-key-scheme',
          argument: value,
          id: `key-scheme:${value}`,
          label,
          isRadio: true,
        }));
        menus.add([{ id: 'key-scheme', label: 'Keys', items }], { before: 'preferences' });
      }
    },
);
