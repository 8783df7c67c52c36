import type { Application, Removal } from 'mortise/core';
import {
  ImageSnip,
  Pasteboard,
  ShapeSnip,
  Embedding,
  type Editor,
  type Snip,
} from 'mortise/editor';
import { ContainerSnip, FigureSnip, LineSnip, PenSnip } from 'mortise/editor/drawing';
import { EdgeSnip } from 'mortise/editor/graph';
import { FrameGroup, Tree } from 'mortise/frame';
import { holdsDrawing } from './demo-panels.js';

const ICONS = {
  rectangle: 'M2 3.5h12v9H2z',
  ellipse: 'M8 3a6 5 0 100 10A6 5 0 008 3z',
  diamond: 'M8 2l6 6-6 6-6-6z',
  text: 'M3.5 5V3.5h9V5M8 3.5v9M6 12.5h4',
  edge: 'M3 13L13 3M7.5 3H13v5.5',
  image: 'M2 3h12v10H2zM2 11l3.5-3.5L11 13M10.5 5.9v.2',
  frame: 'M4.5 2v12M11.5 2v12M2 4.5h12M2 11.5h12',
  line: 'M2 12c3-9 5 4 12-8',
  box: 'M2 3h12v10H2zM5 6.5h6M5 9.5h4',
};

/** The snips of a drawing, or the boxes of a text that lead to one. */
function snipsOf(editor: Editor | null | undefined): Snip[] {
  if (editor instanceof Pasteboard) return editor.snips;
  const snips = editor instanceof Embedding ? editor.getSnips().map(({ snip }) => snip) : [];
  return snips.filter((snip) => snip.editor && holdsDrawing(snip.editor));
}

const ids = new WeakMap<Snip, string>();
let idCount = 0;

/** A snip's own id tells it only from the others of its owner. */
function idOf(snip: Snip): string {
  const id = ids.get(snip) ?? String(++idCount);
  ids.set(snip, id);
  return id;
}

/** The ids of the boxes around an editor, from the outermost. */
function trailTo(editor: Editor): string[] {
  const box = snipsOf(editor.parent).find((snip) => snip.editor === editor);
  return box && editor.parent ? [...trailTo(editor.parent), idOf(box)] : [];
}

/** The icon says what a shape or an arrow is, so its label need not. */
function labelOf(snip: Snip): string {
  if (snip instanceof EdgeSnip && snip.from && snip.to) {
    return [`${labelOf(snip.from)} → ${labelOf(snip.to)}`, snip.data.label]
      .filter(Boolean)
      .join(': ');
  }
  const text = snip.textKey === null ? '' : snip.toText().trim();
  return text || snip.describe();
}

function iconOf(snip: Snip): string {
  if (snip instanceof ShapeSnip) return ICONS[snip.data.shape];
  if (snip instanceof ImageSnip) return ICONS.image;
  if (snip instanceof FigureSnip && snip.owner instanceof Pasteboard) {
    const [tools, { shape }] = [snip.owner.tools.all, snip.data];
    return (tools.get(`figure-${shape}`) ?? tools.get(shape))?.icon ?? ICONS.rectangle;
  }
  if (snip instanceof ContainerSnip) return ICONS.frame;
  if (snip instanceof LineSnip || snip instanceof PenSnip) return ICONS.line;
  if (snip instanceof EdgeSnip) return ICONS.edge;
  return snip.editor ? ICONS.box : ICONS.text;
}

/** One editor has the selection: that of the last item. */
function select(snips: readonly Snip[], previous: Editor | null | undefined): void {
  const last = snips.at(-1);
  const owner = last ? last.owner : previous;
  owner?.activate();
  if (owner instanceof Pasteboard) {
    owner.select(
      snips.filter((snip) => snip.owner === owner),
      { reveal: true },
    );
  } else if (last && owner instanceof Embedding) {
    const { position } = owner.locateSnip(last);
    owner.setSelection(position, position + 1);
  }
}

/** The snips of the active document's drawings, from back to front. It shares their selection. */
export class DrawingOutline extends Tree<Snip> {
  readonly #app: Application;
  #stopFollowing: Removal | undefined;
  #shown: { readonly root: Editor | undefined; readonly revision: number | undefined } | undefined;

  constructor({ app }: { app: Application }) {
    const group = app.get(FrameGroup);
    const getEditor = (): Editor | null | undefined => group.activeFrame?.getActiveEditor();
    super({
      app,
      label: 'Outline',
      emptyText: 'What you draw is listed here.',
      isMultiple: true,
      getChildren: (box) => (this.isConnected ? snipsOf(box ? box.editor : getEditor()?.root) : []),
      getId: idOf,
      getLabel: labelOf,
      getIcon: iconOf,
      hasChildren: ({ editor }) => editor !== null && holdsDrawing(editor),
      onSelect: (snips) => {
        select(snips, getEditor());
        // A hook may have refused, and then the drawing has nothing to announce.
        this.#follow();
      },
      onActivate: () => group.activeFrame?.focus(),
    });
    this.#app = app;
    this.addEventListener('keydown', (event) => {
      if (!['Delete', 'Backspace'].includes(event.key) || this.selection.length === 0) return;
      event.preventDefault();
      group.activeFrame?.commands.invoke('delete-selection');
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#stopFollowing = this.#app.get(FrameGroup).changed.listen(() => this.#follow());
    this.#follow();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopFollowing?.();
    // Its items must not keep a document that is closed meanwhile.
    this.#shown = undefined;
    void this.refresh();
  }

  #follow(): void {
    const editor = this.#app.get(FrameGroup).activeFrame?.getActiveEditor();
    const root = editor?.root;
    if (root !== this.#shown?.root || root?.revision !== this.#shown?.revision) void this.refresh();
    this.#shown = { root, revision: root?.revision };
    if (!editor) return;
    const selected = selectionOf(editor).map(idOf);
    const before = new Set(this.selection);
    if (selected.length === before.size && selected.every((id) => before.has(id))) return;
    this.selection = selected;
    const last = selected.at(-1);
    if (last && !this.matches(':focus-within'))
      this.#app.track(this.reveal([...trailTo(editor), last]));
  }
}

function selectionOf(editor: Editor): Snip[] {
  if (editor instanceof Pasteboard) return editor.selection;
  if (!(editor instanceof Embedding)) return [];
  return editor.getSnips(editor.getSelection()).map(({ snip }) => snip);
}
