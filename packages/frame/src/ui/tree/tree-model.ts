import type { TreeOptions } from './tree-options.js';

/** What holds items: the tree itself, or an item. */
export interface Branch<Item> {
  readonly level: number;
  isExpanded: boolean;
  /** The items as they were last given, with their nodes. */
  children: { readonly items: readonly Item[]; readonly nodes: readonly TreeNode<Item>[] } | null;
  /** The latest request for the children, while it is under way. */
  loading: Promise<void> | null;
  failure: { readonly error: unknown } | null;
  /** The row that stands for the children while they load, if they cannot, or if there are none. */
  note?: Note<Item>;
}

/** Where a row is. */
interface Placed<Item> {
  readonly level: number;
  parent: Branch<Item>;
  /** Its index among the rows, if `rows` has it there. */
  rank: number;
}

/** An item's place in the tree. */
export interface TreeNode<Item> extends Branch<Item>, Placed<Item> {
  readonly id: string;
  item: Item;
  /** Its index among its siblings. */
  position: number;
}

/** A row that is no item. */
export interface Note<Item> extends Placed<Item> {
  readonly id: null;
}

/** A line of the tree. */
export type Row<Item> = TreeNode<Item> | Note<Item>;

/** Whether a row, or a branch, is an item's. */
export function isNode<Item>(
  row: Row<Item> | Branch<Item> | null | undefined,
): row is TreeNode<Item> {
  return row !== null && row !== undefined && 'item' in row;
}

type Source<Item> = Pick<TreeOptions<Item>, 'getChildren' | 'getId' | 'hasChildren'>;

/** The items of a tree that have been loaded, and which of them are in rows. */
export class TreeModel<Item> {
  readonly root: Branch<Item> = {
    level: 0,
    isExpanded: true,
    children: null,
    loading: null,
    failure: null,
  };
  readonly #source: Source<Item>;
  readonly #onChange: (loading?: Promise<void>) => void;
  #rows: Row<Item>[] | null = null;
  #byId: Map<string, TreeNode<Item>> | null = null;

  /** `onChange` is also given each request that will take time. */
  constructor(source: Source<Item>, onChange: (loading?: Promise<void>) => void) {
    this.#source = source;
    this.#onChange = onChange;
  }

  /** From top to bottom, without what is collapsed. */
  get rows(): readonly Row<Item>[] {
    return (this.#rows ??= this.#listRows());
  }

  /** The node of an item that is in a row. */
  find(id: string): TreeNode<Item> | undefined {
    if (!this.#byId) {
      this.#byId = new Map();
      for (const row of this.rows) if (isNode(row)) this.#byId.set(row.id, row);
    }
    return this.#byId.get(id);
  }

  /** Whether a row is still among the rows. */
  has(row: Row<Item>): boolean {
    const { rows } = this;
    return rows[row.rank] === row;
  }

  isExpandable({ item }: TreeNode<Item>): boolean {
    return this.#source.hasChildren?.(item) ?? false;
  }

  /** Resolves once the children are there, or have failed. */
  expand(node: TreeNode<Item>): Promise<void> {
    if (!node.isExpanded && this.isExpandable(node)) {
      node.isExpanded = true;
      this.#invalidate();
      return this.load(node);
    }
    return settled(node);
  }

  collapse(node: TreeNode<Item>): void {
    node.isExpanded = false;
    this.#invalidate();
  }

  /** Asks again for all that is expanded in a branch. The old rows stay until the new are there. */
  load(branch: Branch<Item>): Promise<void> {
    const fail = (error: unknown): void => {
      branch.failure = { error };
      this.#invalidate();
    };
    if (branch.failure || !branch.children) this.#invalidate();
    branch.loading = branch.failure = null;
    try {
      const answer = this.#source.getChildren(isNode(branch) ? branch.item : null);
      if (!('then' in answer)) return this.#take(branch, answer);
      // Answers may come in any order, and only that to the latest request counts.
      const ifLatest =
        <Value>(use: (value: Value) => void | Promise<void>) =>
        (value: Value): void | Promise<void> => {
          if (branch.loading !== loading) return settled(branch);
          branch.loading = null;
          this.#onChange();
          try {
            return use(value);
          } catch (error) {
            fail(error);
          }
        };
      const loading: Promise<void> = answer.then(
        ifLatest((items) => this.#take(branch, items)),
        ifLatest(fail),
      );
      branch.loading = loading;
      this.#onChange(loading);
      return loading;
    } catch (error) {
      fail(error);
      return Promise.resolve();
    }
  }

  #take(branch: Branch<Item>, items: readonly Item[]): Promise<void> {
    const old = branch.children;
    const isSame =
      old?.items.length === items.length && items.every((item, at) => item === old.items[at]);
    const nodes = isSame ? old.nodes : this.#toNodes(branch, items);
    if (!isSame) {
      branch.children = { items: [...items], nodes };
      this.#invalidate();
    }
    const loads = [];
    for (const node of nodes) {
      if (!node.isExpanded) continue;
      if (this.isExpandable(node)) loads.push(this.load(node));
      else this.collapse(node);
    }
    return Promise.all(loads).then(() => {});
  }

  #toNodes(parent: Branch<Item>, items: readonly Item[]): TreeNode<Item>[] {
    const old = new Map(parent.children?.nodes.map((node) => [node.id, node]));
    const seen = new Set<string>();
    return items.map((item, position) => {
      const id = this.#source.getId(item);
      if (seen.has(id)) throw new Error(`Two items of the tree have the id "${id}".`);
      seen.add(id);
      const node = old.get(id);
      if (node) return Object.assign(node, { item, position });
      const level = parent.level + 1;
      return {
        id,
        item,
        position,
        parent,
        level,
        rank: -1,
        isExpanded: false,
        children: null,
        loading: null,
        failure: null,
      };
    });
  }

  #invalidate(): void {
    this.#rows = this.#byId = null;
    this.#onChange();
  }

  #listRows(): Row<Item>[] {
    const rows: Row<Item>[] = [];
    const waiting = this.#rowsIn(this.root).toReversed();
    for (let row = waiting.pop(); row; row = waiting.pop()) {
      row.rank = rows.push(row) - 1;
      if (!isNode(row) || !row.isExpanded) continue;
      for (const child of this.#rowsIn(row).toReversed()) waiting.push(child);
    }
    return rows;
  }

  #rowsIn(branch: Branch<Item>): readonly Row<Item>[] {
    const nodes = branch.failure ? undefined : branch.children?.nodes;
    if (nodes && (nodes.length > 0 || branch === this.root)) return nodes;
    return [(branch.note ??= { id: null, parent: branch, level: branch.level + 1, rank: -1 })];
  }
}

function settled<Item>({ loading }: Branch<Item>): Promise<void> {
  return loading ?? Promise.resolve();
}
