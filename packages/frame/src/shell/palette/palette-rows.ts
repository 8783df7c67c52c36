import { fold, holdsWords } from '../../ui/controls/words.js';
import {
  shortcutsOf,
  toLiveEntries,
  type LiveEntry,
  type LiveItem,
  type MenuTarget,
} from '../menus/live-items.js';
import type { MenuEntry } from '../menus/menus.js';

/** A command that can run now, with the labels of the menus that lead to it. */
export interface PaletteRow {
  readonly item: LiveItem;
  readonly path: readonly string[];
}

/** The enabled items of the menus, and then the other commands that have a label. */
export function listRows(menus: readonly MenuEntry[], target: MenuTarget): PaletteRow[] {
  const shortcutOf = shortcutsOf(target);
  const inMenus = flatten(toLiveEntries(menus, target, shortcutOf), []);
  const listed = new Set(inMenus.map(({ item: { entry } }) => 'command' in entry && entry.command));
  const others = target.commands
    .list()
    .filter((name) => !listed.has(name) && target.commands.describe(name)?.label !== name);
  const entries = others.map((command) => ({ command }));
  return [...inMenus, ...flatten(toLiveEntries(entries, target, shortcutOf), [])].filter(
    ({ item }) => item.isEnabled,
  );
}

/** The rows that hold every word of a query, those whose labels fit it best first. */
export function filterRows(rows: readonly PaletteRow[], query: string): PaletteRow[] {
  const wanted = fold(query).trim();
  const words = wanted.split(/\s+/);
  const rank = ({ item }: PaletteRow): number => {
    const label = fold(item.label).replace(/…$/, '');
    return [
      label === wanted,
      label.startsWith(wanted),
      words.every((word) => ` ${label}`.includes(` ${word}`)),
      true,
    ].indexOf(true);
  };
  return rows
    .filter(({ item, path }) => holdsWords([...path, item.label].join(' '), query))
    .sort((a, b) => rank(a) - rank(b));
}

function flatten(entries: readonly LiveEntry[], path: readonly string[]): PaletteRow[] {
  return entries.flatMap((item) => {
    if (item === 'separator') return [];
    return typeof item.action === 'function'
      ? { item, path }
      : flatten(item.action, [...path, item.label]);
  });
}
