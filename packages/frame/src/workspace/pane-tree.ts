import { isRecord, type Json } from 'mortise/core';

/** Items that share one place, as tabs. */
export interface Pane<Item> {
  items: readonly Item[];
}

/** Two parts, side by side or one above the other. */
export interface Split<Item> {
  readonly direction: 'row' | 'column';
  /** The first part's share of the room. */
  ratio: number;
  parts: readonly [PaneNode<Item>, PaneNode<Item>];
}

/** A part of a workspace. */
export type PaneNode<Item> = Pane<Item> | Split<Item>;

/** An edge of a pane. `start` is where lines of the interface begin. */
export type Side = 'start' | 'end' | 'top' | 'bottom';

const DEEPEST = 32;

/** How items are shared out among panes. No pane is empty, unless it is the only one. */
export class PaneTree<Item> {
  #root: PaneNode<Item> = { items: [] };

  get root(): PaneNode<Item> {
    return this.#root;
  }

  /** In reading order. */
  get panes(): Pane<Item>[] {
    const within = (node: PaneNode<Item>): Pane<Item>[] =>
      'items' in node ? [node] : node.parts.flatMap(within);
    return within(this.#root);
  }

  /** In reading order. */
  get items(): Item[] {
    return this.panes.flatMap(({ items }) => items);
  }

  /** The pane that has an item, or else the first. */
  paneOf(item: Item | null): Pane<Item> {
    const { panes } = this;
    return panes.find(({ items }) => items.includes(item as Item)) ?? (panes[0] as Pane<Item>);
  }

  /** Adds an item to a pane, or moves it there: before another item, or else last. */
  put(item: Item, pane: Pane<Item>, before?: Item): void {
    if (item === before) return;
    this.#take(item);
    const index = pane.items.indexOf(before as Item);
    pane.items = pane.items.toSpliced(index < 0 ? pane.items.length : index, 0, item);
    this.#prune();
  }

  /** Gives an item a new pane, at a side of another. */
  split(item: Item, pane: Pane<Item>, side: Side): void {
    this.#take(item);
    const own = { items: [item] };
    const split: Split<Item> = {
      direction: side === 'start' || side === 'end' ? 'row' : 'column',
      ratio: 0.5,
      parts: side === 'start' || side === 'top' ? [own, pane] : [pane, own],
    };
    this.#prune((found) => (found === pane ? split : found));
    this.#prune();
  }

  remove(item: Item): void {
    this.#take(item);
    this.#prune();
  }

  /** The tree as data, with each item as `nameOf` names it. */
  toJSON(nameOf: (item: Item) => Json, node = this.#root): Json {
    if ('items' in node) return { items: node.items.map(nameOf) };
    return { ...node, parts: node.parts.map((part) => this.toJSON(nameOf, part)) };
  }

  /** Arranges the present items as data says. Those that it leaves out go in the first pane. */
  restore(json: unknown, find: (name: unknown) => Item | undefined): void {
    const left = new Set(this.items);
    const read = (data: unknown, depth: number): PaneNode<Item> => {
      const { items, parts, direction, ratio } = isRecord(data)
        ? data
        : ({} as Record<string, unknown>);
      if (!Array.isArray(parts) || depth > DEEPEST) {
        const found = (Array.isArray(items) ? items : []).map(find) as Item[];
        return { items: found.filter((item) => left.delete(item)) };
      }
      return {
        direction: direction === 'column' ? direction : 'row',
        ratio: typeof ratio === 'number' && ratio > 0 && ratio < 1 ? ratio : 0.5,
        parts: [read(parts[0], depth + 1), read(parts[1], depth + 1)],
      };
    };
    this.#root = read(json, 0);
    this.#prune();
    const first = this.paneOf(null);
    first.items = [...first.items, ...left];
  }

  #take(item: Item): void {
    const pane = this.paneOf(item);
    pane.items = pane.items.filter((other) => other !== item);
  }

  /** Drops the empty panes, once `replace` has had each. Nodes that stay keep their identity. */
  #prune(replace: (pane: Pane<Item>) => PaneNode<Item> = (pane) => pane): void {
    const isEmpty = (node: PaneNode<Item>): boolean => 'items' in node && node.items.length === 0;
    const visit = (node: PaneNode<Item>): PaneNode<Item> => {
      if ('items' in node) return replace(node);
      const [first, second] = (node.parts = [visit(node.parts[0]), visit(node.parts[1])]);
      return isEmpty(second) ? first : isEmpty(first) ? second : node;
    };
    this.#root = visit(this.#root);
  }
}
