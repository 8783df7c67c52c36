/** One editor's place in the tree of its document. */
export class Nesting<Node> {
  readonly #node: Node;
  readonly #children = new Map<string, Node>();
  #above: { readonly nesting: Nesting<Node>; readonly id: string } | null = null;

  constructor(node: Node) {
    this.#node = node;
  }

  get parent(): Node | null {
    return this.#above && this.#above.nesting.#node;
  }

  /** Those directly within it, by id. */
  get children(): ReadonlyMap<string, Node> {
    return this.#children;
  }

  /** The ids that lead to it from the root. */
  get address(): string[] {
    return this.#above ? [...this.#above.nesting.address, this.#above.id] : [];
  }

  /** Itself, and then each that lies around it. */
  get lineage(): Node[] {
    return [this.#node, ...(this.#above?.nesting.lineage ?? [])];
  }

  attach(child: Nesting<Node>, id: string): void {
    if (this.#children.has(id)) throw new Error(`An editor is already nested as "${id}".`);
    child.#above = { nesting: this, id };
    this.#children.set(id, child.#node);
  }

  /** Leaves its parent. */
  detach(): void {
    if (this.#above) this.#above.nesting.#children.delete(this.#above.id);
    this.#above = null;
  }
}
