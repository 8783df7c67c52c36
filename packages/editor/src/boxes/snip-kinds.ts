import type { Removal } from 'mortise/core';
import { ImageSnip } from '../snips/image-snip.js';
import { PlaceholderSnip } from '../snips/placeholder-snip.js';
import { ShapeSnip } from '../snips/shape-snip.js';
import { OPTION_NAMES, type SnipKind } from '../snips/snip.js';
import { StringSnip } from '../snips/string-snip.js';
import { EditorSnip } from './editor-snip.js';

/** The service that knows the kinds of snip by name, so that files and clipboards can be read. */
export class SnipKinds {
  readonly #kinds = new Map<string, SnipKind>(
    [StringSnip, ImageSnip, ShapeSnip, EditorSnip].map((kind) => [kind.kind, kind]),
  );

  /** Makes the default service, which knows the built-in kinds. */
  static create(): SnipKinds {
    return new SnipKinds();
  }

  /** Registers a kind. Inserting a snip does so too, but files may be opened before that. */
  add(kind: SnipKind): Removal {
    const known = this.#kinds.get(kind.kind);
    if (known === kind || kind === (PlaceholderSnip as SnipKind)) return () => {};
    if (known)
      throw new Error(
        `${kind.name} and ${known.name} are both of the kind "${kind.kind}". Give each its own.`,
      );
    const reserved = OPTION_NAMES.find((name) => name in kind.defaults);
    if (reserved) throw new TypeError(`${kind.name} cannot have data called "${reserved}".`);
    this.#kinds.set(kind.kind, kind);
    return () => {
      if (this.#kinds.get(kind.kind) === kind) this.#kinds.delete(kind.kind);
    };
  }

  /** The kind that has a name. */
  find(name: string): SnipKind | null {
    return this.#kinds.get(name) ?? null;
  }
}
