/** What items and menus have in common. */
interface Labelled {
  /** Marks a label as the user's own text, such as a file's name, which is never translated. */
  readonly isVerbatim?: boolean;
  /** The letter of the label that chooses it. By default one is found that no neighbour has. */
  readonly mnemonic?: string;
  /** Leaves it out, though other entries can still be placed beside it. */
  readonly isHidden?: boolean;
}

/** A menu item that runs a command. It is left out of frames that lack the command. */
export interface MenuCommand extends Labelled {
  readonly command: string;
  /** Passed to the command, when several items share it. */
  readonly argument?: string;
  /** How other mixins refer to the item. Defaults to the command's name. */
  readonly id?: string;
  /** Defaults to the command's label. */
  readonly label?: string;
  /** Marks a checkable item as one of a set of alternatives. */
  readonly isRadio?: boolean;
  /** An SVG path in a box of 16 by 16, shown before the label unless the item is checked. */
  readonly icon?: string;
}

/** A menu, on the bar or inside another. It is left out while it has no items. */
export interface Submenu extends Labelled {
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

  /** The outermost entries: for a bar, its menus. */
  get entries(): readonly MenuEntry[] {
    return this.#entries;
  }

  /** Whether an item or a menu has the id, hidden or not. */
  has(id: string): boolean {
    return listIds(this.#entries).includes(id);
  }

  /** Adds entries at a place, or else at the end. */
  add(entries: readonly MenuEntry[], place?: MenuPlace): void {
    if (!place) this.#entries = [...this.#entries, ...entries];
    else if ('before' in place) this.#splice(place.before, (found) => [...entries, found]);
    else if ('after' in place) this.#splice(place.after, (found) => [found, ...entries]);
    else {
      this.#splice(place.in, (found) => {
        if (!('items' in found)) throw new Error(`"${place.in}" is a menu item, not a menu.`);
        return [{ ...found, items: [...found.items, ...entries] }];
      });
    }
  }

  /** Leaves out an item or a menu. Its id still marks its place. */
  hide(id: string): void {
    this.#splice(id, (found) => [{ ...found, isHidden: true }]);
  }

  /** Gives an item or a menu another label. */
  relabel(id: string, label: string): void {
    this.#splice(id, (found) => [{ ...found, label }]);
  }

  /** Puts another item or menu in the place of one, under the same id. */
  replace(id: string, entry: MenuCommand | Submenu): void {
    this.#splice(id, () => [{ ...entry, id }]);
  }

  /** Takes an item or a menu to another place. */
  move(id: string, place: MenuPlace): void {
    const moved: MenuEntry[] = [];
    this.#splice(id, (found) => {
      moved.push(found);
      return [];
    });
    this.add(moved, place);
  }

  #splice(id: string, replace: (found: MenuCommand | Submenu) => MenuEntry[]): void {
    const within = (entries: readonly MenuEntry[]): MenuEntry[] | null => {
      for (const [index, entry] of entries.entries()) {
        if (entry === 'separator') continue;
        if (idOf(entry) === id) return entries.toSpliced(index, 1, ...replace(entry));
        if (!('items' in entry)) continue;
        const items = within(entry.items);
        if (items) return entries.with(index, { ...entry, items });
      }
      return null;
    };
    const replaced = within(this.#entries);
    if (!replaced) {
      throw new Error(
        `No menu entry has the id "${id}". There are: ${listIds(this.#entries).join(', ')}.`,
      );
    }
    this.#entries = replaced;
  }
}

function idOf(entry: MenuCommand | Submenu): string {
  return 'items' in entry ? entry.id : (entry.id ?? entry.command);
}

function listIds(entries: readonly MenuEntry[]): string[] {
  return entries.flatMap((entry) =>
    entry === 'separator' ? [] : [idOf(entry), ...('items' in entry ? listIds(entry.items) : [])],
  );
}
