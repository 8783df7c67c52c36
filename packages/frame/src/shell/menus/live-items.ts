import {
  Keyboard,
  type Application,
  type Commands,
  type KeyBinding,
  type Keymap,
} from 'mortise/core';
import type { MenuCommand, MenuEntry, Submenu } from './menus.js';

/** A menu item as it stands at this moment, in the application's language. */
export interface LiveItem {
  /** What it was made from. */
  readonly entry: MenuCommand | Submenu;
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

/** Gives the strongest key for a command that the page can receive. */
export type Shortcuts = (call: Pick<MenuCommand, 'command' | 'argument'>) => string | null;

/** The shortcuts of a target as they are now. They are listed when first asked for, which is slow. */
export function shortcutsOf(target: MenuTarget): Shortcuts {
  let bindings: KeyBinding[] | undefined;
  return ({ command, argument }) => {
    bindings ??= target.app.get(Keyboard).listBindings(target.listLiveKeymaps());
    const fits = (binding: KeyBinding): boolean =>
      binding.command === command && binding.argument === argument && !binding.isReserved;
    return bindings.find(fits)?.label ?? null;
  };
}

/** Works out what declared entries show now, leaving out all that would be empty. */
export function toLiveEntries(
  entries: readonly MenuEntry[],
  target: MenuTarget,
  shortcutOf = shortcutsOf(target),
): LiveEntry[] {
  const live: LiveEntry[] = [];
  for (const entry of entries) {
    if (entry === 'separator') {
      if (live.length > 0 && live.at(-1) !== entry) live.push(entry);
    } else if (!entry.isHidden) {
      const item =
        'items' in entry
          ? toLiveMenu(entry, target, shortcutOf)
          : toLiveCommand(entry, target, shortcutOf);
      if (item) live.push(item);
    }
  }
  return live.at(-1) === 'separator' ? live.slice(0, -1) : live;
}

function toLiveMenu(entry: Submenu, target: MenuTarget, shortcutOf: Shortcuts): LiveItem | null {
  const action = toLiveEntries(entry.items, target, shortcutOf);
  const label = entry.isVerbatim ? entry.label : target.app.translate(entry.label);
  const plain = { help: null, shortcut: null, isEnabled: true, isChecked: null };
  return action.length > 0 ? { ...plain, entry, role: 'menuitem', label, action } : null;
}

function toLiveCommand(
  entry: MenuCommand,
  { app, commands }: MenuTarget,
  shortcutOf: Shortcuts,
): LiveItem | null {
  const { command, argument, label } = entry;
  const state = commands.describe(command, argument);
  if (!state) return null;
  const checkable = entry.isRadio ? 'menuitemradio' : 'menuitemcheckbox';
  return {
    ...state,
    entry,
    role: state.isChecked === null ? 'menuitem' : checkable,
    label: label === undefined ? state.label : entry.isVerbatim ? label : app.translate(label),
    get shortcut() {
      return shortcutOf(entry);
    },
    action: () => commands.invoke(command, argument),
  };
}
