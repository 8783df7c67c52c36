import type { Editor } from '../editor.js';

const claims = new WeakMap<Node, FocusClaim>();

/** Decides whether one of an editor's canvases is the one to take the focus when the editor asks. */
export class FocusClaim {
  readonly #editor: Editor;
  readonly #node: Node;
  readonly #isInUse: () => boolean;

  /** `node` holds all that the canvas shows. `isInUse` tells whether the user was last in it. */
  constructor(editor: Editor, node: Node, isInUse: () => boolean) {
    this.#editor = editor;
    this.#node = node;
    this.#isInUse = isInUse;
    claims.set(node, this);
  }

  /** Whether to take the focus now. */
  take(): boolean {
    return this.isChosen() && this.#editor.takeFocusRequest();
  }

  release(): void {
    if (claims.get(this.#node) === this) claims.delete(this.#node);
  }

  /** A box has a canvas in each view of its document, and only the view in use may answer. */
  isChosen(): boolean {
    const { parent } = this.#editor;
    let node: Node | null = parent && this.#node;
    while (node) {
      const outer = claims.get(node);
      if (outer && outer.#editor === parent) return outer.isChosen();
      node = node.parentNode ?? (node as Partial<ShadowRoot>).host ?? null;
    }
    return this.#isInUse();
  }
}
