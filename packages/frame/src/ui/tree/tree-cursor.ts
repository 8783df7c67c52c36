import { fold } from '../controls/words.js';
import { isNode, type Row, type TreeModel } from './tree-model.js';
import type { TreeOptions } from './tree-options.js';

/** What a move does to the selection. */
export type Selecting = 'only' | 'range' | 'toggle' | 'keep';

/** A pause of this many milliseconds starts a new search. */
const TYPING_PAUSE = 700;

/** The row that the keyboard is on, and the selection. */
export class TreeCursor<Item> {
  selected: ReadonlySet<string> = new Set();
  readonly #model: TreeModel<Item>;
  readonly #options: TreeOptions<Item>;
  #row: Row<Item> | undefined;
  /** Where a range starts. */
  #anchor: Row<Item> | undefined;
  #typed = { text: '', at: -Infinity };

  constructor(model: TreeModel<Item>, options: TreeOptions<Item>) {
    this.#model = model;
    this.#options = options;
  }

  /** If its row has been collapsed away that is the item around it, and if deleted a neighbour. */
  get row(): Row<Item> | undefined {
    const model = this.#model;
    const { rows } = model;
    let row = this.#row;
    if (!row) return rows.find(({ id }) => id !== null && this.selected.has(id)) ?? rows[0];
    while (!model.has(row) && isNode(row.parent) && !model.has(row.parent)) row = row.parent;
    if (model.has(row)) return (this.#row = row);
    const { parent } = row;
    const siblings = parent.isExpanded && !parent.failure ? (parent.children?.nodes ?? []) : [];
    const near = siblings[isNode(row) ? row.position : 0] ?? siblings.at(-1);
    return (this.#row = near ?? (isNode(parent) ? parent : rows[0]));
  }

  /** Goes to a row. Tells `onSelect` if that changes the selection. */
  moveTo(row: Row<Item>, wanted: Selecting): void {
    const how = this.#options.isMultiple || wanted === 'keep' ? wanted : 'only';
    const anchor = this.#anchor && this.#model.has(this.#anchor) ? this.#anchor : this.row;
    this.#row = row;
    this.#anchor = how === 'range' ? anchor : row;
    if (how === 'range') {
      const ranks = [anchor?.rank ?? row.rank, row.rank];
      this.choose(this.#model.rows.slice(Math.min(...ranks), Math.max(...ranks) + 1));
    } else if (how === 'only' && isNode(row)) this.choose([row]);
    else if (how === 'toggle' && isNode(row)) {
      const others = [...this.selected].flatMap(
        (id) => (id !== row.id && this.#model.find(id)) || [],
      );
      this.choose(this.selected.has(row.id) ? others : [...others, row]);
    }
  }

  /** Selects rows as the user. */
  choose(rows: readonly Row<Item>[]): void {
    const nodes = rows.filter(isNode);
    const { selected } = this;
    if (nodes.length === selected.size && nodes.every(({ id }) => selected.has(id))) return;
    this.selected = new Set(nodes.map(({ id }) => id));
    this.#options.onSelect?.(nodes.map(({ item }) => item));
  }

  /** Whether a key at this time would go on with a search. */
  isTyping(time: number): boolean {
    return time - this.#typed.at < TYPING_PAUSE;
  }

  stopTyping(): void {
    this.#typed = { text: '', at: -Infinity };
  }

  /** The next item whose label starts with what has been typed. One letter, repeated, steps on. */
  findTyped(character: string, time: number): Row<Item> | undefined {
    const letter = fold(character);
    const text = (this.isTyping(time) ? this.#typed.text : '') + letter;
    this.#typed = { text, at: time };
    const from = this.row?.rank ?? 0;
    const isRepeat = text.replaceAll(letter, '') === '';
    return isRepeat ? this.#search(letter, from + 1) : this.#search(text, from);
  }

  #search(start: string, from: number): Row<Item> | undefined {
    const { rows } = this.#model;
    for (let count = 0; count < rows.length; count++) {
      const row = rows[(from + count) % rows.length];
      if (isNode(row) && fold(this.#options.getLabel(row.item)).startsWith(start)) return row;
    }
    return undefined;
  }
}
