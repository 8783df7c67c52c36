import type { Application, Removal } from 'mortise/core';
import { Snip, type Editor } from 'mortise/editor';
import { Hyperlinks, type LinkEnd } from 'mortise/editor/diagram';
import { FrameGroup } from '../../base/frame-group.js';
import { Tree } from '../../ui/tree/tree.js';
import { iconOf, pathOf } from './link-rows.js';

interface Heading {
  readonly id: string;
  readonly label: string;
  readonly ends: readonly LinkEnd[];
}

type Row = Heading | { readonly id: string; readonly end: LinkEnd; readonly links: Hyperlinks };

/** The backlinks of the active document's selection, its broken links and its orphans. */
export class LinkTree extends Tree<Row> {
  readonly #group: FrameGroup;
  #stopFollowing: Removal | undefined;
  /** All that the rows depend on. */
  #shown: readonly unknown[] = [];
  #isOpened = false;

  constructor({ app }: { app: Application }) {
    const group = app.get(FrameGroup);
    super({
      app,
      label: 'Links',
      activatesOnClick: true,
      getChildren: (row) => {
        const editor = this.isConnected && group.activeFrame?.getActiveEditor();
        if (!editor) return [];
        if (!row) return listHeadings(editor);
        const links = Hyperlinks.of(editor);
        const ends = 'ends' in row ? row.ends : [];
        return ends.map((end, index) => ({ id: `${row.id}/${index}`, end, links }));
      },
      getId: ({ id }) => id,
      getLabel: (row) =>
        'ends' in row
          ? `${row.label} (${row.ends.length})`
          : [row.links.describe(row.end), pathOf(row.end)].filter(Boolean).join(' · '),
      getIcon: (row) => ('ends' in row ? null : iconOf(row.end)),
      hasChildren: (row) => 'ends' in row,
      onActivate(row) {
        if ('end' in row && row.links.show(row.end)) group.activeFrame?.focus();
      },
    });
    this.#group = group;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#stopFollowing = this.#group.changed.listen(() => this.#follow());
    this.#follow();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopFollowing?.();
    // Its rows must not keep a document that is closed meanwhile.
    this.#shown = [];
    this.#isOpened = false;
    void this.refresh();
  }

  #follow(): void {
    const editor = this.#group.activeFrame?.getActiveEditor();
    const selection = editor ? Hyperlinks.of(editor).selection : [];
    const places = selection.map((end) => (end instanceof Snip ? end : `${end.from} ${end.to}`));
    const [before, now] = [this.#shown, [editor, editor?.root.revision, ...places]];
    if (now.length === before.length && now.every((each, index) => each === before[index])) return;
    this.#shown = now;
    this.selection = [];
    void this.refresh().then(() => editor && this.#shown === now && this.#open());
  }

  /** The orphans may be many, and wait to be asked for. */
  #open(): void {
    if (!this.#isOpened) for (const id of ['backlinks', 'broken']) void this.setExpanded(id, true);
    this.#isOpened = true;
  }
}

function listHeadings(editor: Editor): Heading[] {
  const { translate } = editor.app;
  const links = Hyperlinks.of(editor);
  const backlinks = links.findBacklinks().map(({ source }) => source);
  const broken = links.all.filter(({ isBroken }) => isBroken).map(({ source }) => source);
  return [
    { id: 'backlinks', label: translate`Links to the selection`, ends: backlinks },
    { id: 'broken', label: translate`Broken links`, ends: broken },
    { id: 'orphans', label: translate`Orphans`, ends: links.findOrphans() },
  ];
}
