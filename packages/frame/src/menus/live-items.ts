import type { Commands, Keymap } from 'mortise/core';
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
  readonly commands: Commands<unknown>;
  listLiveKeymaps(): Keymap[];
}

/** Works out what declared entries show now, leaving out all that would be empty. */
export function toLiveEntries(entries: readonly MenuEntry[], target: MenuTarget): LiveEntry[] {
  const live: LiveEntry[] = [];
  for (const entry of entries) {
    if (entry === 'separator') {
      if (live.length > 0 && live.at(-1) !== entry) live.push(entry);
    } else if ('items' in entry) {
      const action = toLiveEntries(entry.items, target);
      const plain = { help: null, shortcut: null, isEnabled: true, isChecked: null };
      if (action.length > 0) live.push({ ...plain, role: 'menuitem', label: entry.label, action });
    } else {
      live.push(...toLiveCommand(entry, target));
    }
  }
  return live.at(-1) === 'separator' ? live.slice(0, -1) : live;
}

function toLiveCommand(entry: MenuCommand, target: MenuTarget): LiveItem[] {
  const { command, argument } = entry;
  const state = target.commands.describe(command, argument);
  if (!state) return [];
  const checkable = entry.isRadio ? 'menuitemradio' : 'menuitemcheckbox';
  return [
    {
      ...state,
      role: state.isChecked === null ? 'menuitem' : checkable,
      label: entry.label ?? state.label,
      shortcut: argument === undefined ? shortcutOf(command, target.listLiveKeymaps()) : null,
      action: () => target.commands.invoke(command, argument),
    },
  ];
}

/** The strongest key for a command that no stronger binding has taken. */
function shortcutOf(command: string, keymaps: readonly Keymap[]): string | null {
  const bindings = keymaps.flatMap((keymap) => keymap.bindings);
  const found = bindings.find(
    (binding) =>
      binding.command === command && bindings.find(({ keys }) => keys === binding.keys) === binding,
  );
  return found?.label ?? null;
}
