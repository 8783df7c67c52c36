import {
  Keyboard,
  type Application,
  type Commands,
  type KeyBinding,
  type Keymap,
} from 'mortise/core';
import type { MenuCommand, MenuEntry } from './menus.js';

/** A menu item as it stands at this moment. */
export interface LiveItem {
  readonly role: 'menuitem' | 'menuitemcheckbox' | 'menuitemradio';
  readonly label: string;
  readonly help: string | null;
  readonly shortcut: string | null;
  readonly isEnabled: boolean;
  readonly isChecked: boolean | null;
  /** What choosing it does: open a submenu, or run a command. */
  readonly action: readonly LiveEntry[] | (() => void);
}

/** Anything in a menu that is on show. */
export type LiveEntry = LiveItem | 'separator';

/** What a menu's items act on. */
export interface MenuTarget {
  readonly app: Application;
  readonly commands: Commands<unknown>;
  listLiveKeymaps(): Keymap[];
}

/** Works out what declared entries show now, leaving out all that would be empty. */
export function toLiveEntries(entries: readonly MenuEntry[], target: MenuTarget): LiveEntry[] {
  let bindings: KeyBinding[] | undefined;
  const shortcutOf: Shortcuts = ({ command, argument }) => {
    bindings ??= target.app.get(Keyboard).listBindings(target.listLiveKeymaps());
    const fits = (binding: KeyBinding): boolean =>
      binding.command === command && binding.argument === argument && !binding.isReserved;
    return bindings.find(fits)?.label ?? null;
  };
  return enliven(entries, target.commands, shortcutOf);
}

/** Gives the strongest key for an item that the page can receive. */
type Shortcuts = (entry: MenuCommand) => string | null;

function enliven(
  entries: readonly MenuEntry[],
  commands: Commands<unknown>,
  shortcutOf: Shortcuts,
): LiveEntry[] {
  const live: LiveEntry[] = [];
  for (const entry of entries) {
    if (entry === 'separator') {
      if (live.length > 0 && live.at(-1) !== entry) live.push(entry);
    } else if ('items' in entry) {
      const action = enliven(entry.items, commands, shortcutOf);
      const plain = { help: null, shortcut: null, isEnabled: true, isChecked: null };
      if (action.length > 0) live.push({ ...plain, role: 'menuitem', label: entry.label, action });
    } else {
      live.push(...toLiveCommand(entry, commands, shortcutOf));
    }
  }
  return live.at(-1) === 'separator' ? live.slice(0, -1) : live;
}

function toLiveCommand(
  entry: MenuCommand,
  commands: Commands<unknown>,
  shortcutOf: Shortcuts,
): LiveItem[] {
  const { command, argument } = entry;
  const state = commands.describe(command, argument);
  if (!state) return [];
  const checkable = entry.isRadio ? 'menuitemradio' : 'menuitemcheckbox';
  return [
    {
      ...state,
      role: state.isChecked === null ? 'menuitem' : checkable,
      label: entry.label ?? state.label,
      shortcut: shortcutOf(entry),
      action: () => commands.invoke(command, argument),
    },
  ];
}
