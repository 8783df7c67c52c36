/** A menu item that runs a command. It is left out of frames that lack the command. */
export interface MenuCommand {
  readonly command: string;
  /** Passed to the command, when several items share it. */
  readonly argument?: string;
  /** How other mixins refer to the item. Defaults to the command's name. */
  readonly id?: string;
  /** Defaults to the command's label. */
  readonly label?: string;
  /** Marks a checkable item as one of a set of alternatives. */
  readonly isRadio?: boolean;
}

/** A menu, on the bar or inside another. It is left out while it has no items. */
export interface Submenu {
  /** How other mixins refer to the menu. */
  readonly id: string;
  readonly label: string;
  readonly items: readonly MenuEntry[];
}

/** Anything in a menu. Separators that would separate nothing are left out. */
export type MenuEntry = MenuCommand | Submenu | 'separator';

/** Where entries go: at the end of a menu, or beside the entry with an id. */
export type MenuPlace =
  { readonly in: string } | { readonly before: string } | { readonly after: string };

/** A frame's menus, while its mixins shape them. An unknown id is an error. */
export class Menus {
  #entries: readonly MenuEntry[] = [];

  /** The menus of the bar. */
  get entries(): readonly MenuEntry[] {
    return this.#entries;
  }

  /** Adds entries at a place, or else at the end of the bar. */
  add(entries: readonly MenuEntry[], place?: MenuPlace): void {
    if (!place) this.#entries = [...this.#entries, ...entries];
    else if ('before' in place) this.#replace(place.before, (found) => [...entries, found]);
    else if ('after' in place) this.#replace(place.after, (found) => [found, ...entries]);
    else {
      this.#replace(place.in, (found) => {
        if (!('items' in found)) throw new Error(`"${place.in}" is a menu item, not a menu.`);
        return [{ ...found, items: [...found.items, ...entries] }];
      });
    }
  }

  /** Takes out an item or a menu. */
  remove(id: string): void {
    this.#replace(id, () => []);
  }

  /** Gives an item or a menu another label. */
  relabel(id: string, label: string): void {
    this.#replace(id, (found) => [{ ...found, label }]);
  }

  #replace(id: string, replace: (found: MenuCommand | Submenu) => MenuEntry[]): void {
    const passed: string[] = [];
    const within = (entries: readonly MenuEntry[]): MenuEntry[] | null => {
      for (const [index, entry] of entries.entries()) {
        if (entry === 'separator') continue;
        const entryId = 'items' in entry ? entry.id : (entry.id ?? entry.command);
        if (entryId === id) return entries.toSpliced(index, 1, ...replace(entry));
        passed.push(entryId);
        if (!('items' in entry)) continue;
        const items = within(entry.items);
        if (items) return entries.with(index, { ...entry, items });
      }
      return null;
    };
    const replaced = within(this.#entries);
    if (!replaced)
      throw new Error(`No menu entry has the id "${id}". There are: ${passed.join(', ')}.`);
    this.#entries = replaced;
  }
}
