import type { Editor } from '../../base/editor.js';
import { hosts, perTags, type LinkEnd } from './link-host.js';
import { indexTargets } from './link-targets.js';

/** A document's targets by name. It has a link painted again when its target comes or goes. */
export class TargetWatch {
  readonly #root: Editor;
  readonly #getTargets: () => ReadonlyMap<string, LinkEnd>;
  /** Whether each name was missing when an editor last painted a link to it. */
  readonly #painted = new Map<Editor, Map<string, boolean>>();

  constructor(root: Editor) {
    this.#root = root;
    this.#getTargets = perTags(root, (tags) => indexTargets(tags.flatMap(({ target }) => target)));
    root.edited.listen(() => this.#repaintStale());
    root.replaced.listen(() => this.#repaintStale());
  }

  get targets(): ReadonlyMap<string, LinkEnd> {
    return this.#getTargets();
  }

  /** Whether no target has a name, for an editor that is painting a link to it. */
  isMissing(name: string, painter: Editor): boolean {
    const isMissing = !this.targets.has(name);
    const painted = this.#painted.get(painter) ?? new Map<string, boolean>();
    // What was painted first may be on show still.
    if (!painted.has(name)) this.#painted.set(painter, painted.set(name, isMissing));
    return isMissing;
  }

  #repaintStale(): void {
    const stale = [...this.#painted].filter(
      ([editor, painted]) =>
        editor.root !== this.#root ||
        [...painted].some(([name, wasMissing]) => this.targets.has(name) === wasMissing),
    );
    for (const [editor] of stale) {
      this.#painted.delete(editor);
      // A box is painted by the pasteboard that it lies on.
      for (let each: Editor | null = editor; each; each = each.parent) hosts.get(each)?.repaint();
    }
  }
}
