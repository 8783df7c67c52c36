import type { Snip } from '../../snips/snip.js';
import { revised, type Revision } from '../model/board-edits.js';
import type { BoardIndex } from '../model/board-index.js';
import type { Replacement } from '../model/pasteboard-change.js';
import type { Placement } from '../model/placement.js';

/** A change that is still being completed. It tells how the pasteboard would be after it. */
export class DraftChange {
  readonly #index: BoardIndex;
  readonly #replacements = new Map<Snip, Replacement>();
  /** The snips that come, by id. */
  readonly #coming = new Map<string, Snip>();

  constructor(index: BoardIndex, replacements: readonly Replacement[]) {
    this.#index = index;
    for (const replacement of replacements) {
      const { snip } = replacement.before ?? replacement.after;
      if (this.#replacements.has(snip)) throw new Error(`The snip "${snip.id}" is there twice.`);
      this.#replacements.set(snip, replacement);
      if (!replacement.before) this.#coming.set(snip.id, snip);
    }
  }

  get replacements(): Replacement[] {
    return [...this.#replacements.values()];
  }

  /** Whether the change does anything to a snip. */
  touches(snip: Snip): boolean {
    return this.#replacements.has(snip);
  }

  /** Where the snip with an id will be, if anywhere. */
  find(id: string | undefined): Placement | undefined {
    const entry = id === undefined ? undefined : this.#index.find(id);
    const snip = this.#coming.get(id ?? '') ?? entry?.snip;
    const replacement = snip && this.#replacements.get(snip);
    return replacement ? (replacement.after ?? undefined) : entry?.placement;
  }

  /** Changes a snip further. */
  revise({ id }: Snip, revision: Revision & { readonly z?: number }): void {
    const present = this.find(id);
    if (!present) return;
    const after = { ...revised(present, revision), z: revision.z ?? present.z };
    const before = this.#coming.has(id) ? null : this.#index.get(present.snip).placement;
    this.#replacements.set(present.snip, before ? { before, after } : { before, after });
  }

  /** Takes a snip out, with those that hang on it. */
  delete(snip: Snip): void {
    for (const { placement } of [this.#index.get(snip), ...this.#index.dependentsOf(snip)])
      this.#replacements.set(placement.snip, { before: placement, after: null });
  }
}
