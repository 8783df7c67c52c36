import type { Application } from 'mortise/core';

/** What a {@link Tree} is made from. Labels and icons are asked for only as their rows are drawn. */
export interface TreeOptions<Item> {
  readonly app: Application;
  /** Its name, for assistive technology. */
  readonly label: string;
  /** What it says while it has no items. */
  readonly emptyText?: string;
  /** Whether several items can be selected. */
  readonly isMultiple?: boolean;
  /** Whether one click activates an item, or expands it. By default that takes two. */
  readonly activatesOnClick?: boolean;
  /** The items in one, or for `null` at the top. Asked when it is expanded, and at a refresh. */
  getChildren(parent: Item | null): readonly Item[] | Promise<readonly Item[]>;
  /** Tells an item from all others in the tree, and is the same after a refresh. */
  getId(item: Item): string;
  /** Shown as it is: never translated, and never HTML. */
  getLabel(item: Item): string;
  /** An icon's name, an SVG path in a box of 16 by 16, or a Lit template. */
  getIcon?(item: Item): unknown;
  /** Whether it can be expanded. By default none can. */
  hasChildren?(item: Item): boolean;
  /** The user has changed the selection. */
  onSelect?(items: Item[]): void;
  /** Enter or a double click, on an item without children. The application tracks a promise. */
  onActivate?(item: Item): unknown;
}
