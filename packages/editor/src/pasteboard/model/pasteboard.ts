import type { Clipping, Json, Keymap, Removal } from 'mortise/core';
import { whenReadable } from '../../base/before-reading.js';
import type { EditOptions } from '../../base/edit-path.js';
import type { Editor, EditorOptions } from '../../base/editor.js';
import type { Passage } from '../../base/passage.js';
import type { Printout } from '../../base/printout.js';
import type { LoadOptions, Snapshot, Storable } from '../../base/storable.js';
import { isBlank, readDocument, writeDocument } from '../../documents/format/document-format.js';
import { BOARD_PARTS, keepingForeign, withForeign } from '../../documents/format/foreign-keys.js';
import { reusingSnapshots } from '../../documents/format/snapshots.js';
import { inflate, union, type Point, type Rect, type Size } from '../../painting/geometry.js';
import { extentOf } from '../../painting/pose.js';
import { addInsertCommands } from '../../snips/insert-commands.js';
import { outlineOf } from '../../snips/outline.js';
import { holderOf, OWNERSHIP } from '../../snips/ownership.js';
import { passagesOfSnip } from '../../snips/passages.js';
import { hits } from '../../snips/placing.js';
import { Snip } from '../../snips/snip.js';
import { clippingOf, inRow, insertClipping } from './board-clipboard.js';
import { insertAround } from './board-copies.js';
import {
  bounding,
  deleting,
  inserting,
  reordering,
  type Depth,
  type Insertion,
} from './board-edits.js';
import { changeSelection } from './board-selection.js';
import { readSnapshot, snapshotOf } from './board-snapshot.js';
import { pasteboardCommands } from './commands/pasteboard-commands.js';
import { PasteboardKeymap } from './commands/pasteboard-keymap.js';
import { exportSvg } from './export-picture.js';
import { PasteboardChange, type Replacement } from './pasteboard-change.js';
import { PasteboardContent } from './pasteboard-content.js';
import { PasteboardHooks } from './pasteboard-hooks.js';
import type { PasteboardView } from './pasteboard-view.js';
import { builtInTools } from './tools/built-in-tools.js';
import { Toolbox } from './tools/toolbox.js';

/**
 * An editor whose snips lie anywhere. It runs without a DOM; a `PasteboardCanvas` shows it. Each
 * method that edits returns `false` if a lock or a hook refused.
 */
export class Pasteboard extends PasteboardHooks implements Storable {
  readonly documentKind: string = 'pasteboard';
  readonly extension: string = '.mdraw';
  /** What pressing and dragging does. */
  readonly tools: Toolbox = new Toolbox(this);
  /** @internal */
  readonly content: PasteboardContent;
  readonly #takeSnapshot: () => Snapshot = reusingSnapshots(this, () =>
    snapshotOf(this.content.rawIndex, this.nested),
  );

  constructor(options: EditorOptions = {}) {
    const content = new PasteboardContent();
    super(options, content);
    content.board = this;
    this.content = content;
    this.commands.add(pasteboardCommands());
    addInsertCommands(this, (snips) => insertAround(this, inRow(snips)));
    for (const [name, tool] of Object.entries(builtInTools())) this.tools.add(name, tool);
  }

  /** The canvas in use, or `null` if none shows the pasteboard. */
  get view(): PasteboardView | null {
    const [first = null] = this.content.views;
    return this.content.viewInUse ?? first;
  }

  /** All snips, from back to front, in a new list. */
  get snips(): Snip[] {
    return this.content.rawIndex.ordered.map(({ snip }) => snip);
  }

  /** How many snips there are. */
  get snipCount(): number {
    return this.content.rawIndex.ordered.length;
  }

  /** The rectangle around all snips, or `null` if there are none. */
  get bounds(): Rect | null {
    return this.content.index.bounds;
  }

  /** The snip that has an id. */
  findSnip(id: string): Snip | null {
    return this.content.rawIndex.find(id)?.snip ?? null;
  }

  /** Where a snip is shown. One that is rotated turns about the middle of this. */
  getBounds(snip: Snip): Rect {
    const { x, y, width, height } = this.content.index.get(snip).place;
    return { x, y, width, height };
  }

  /** The bounds that a snip was given, wherever `arrange` shows it. */
  getOwnBounds(snip: Snip): Rect {
    const { x, y, width, height } = this.content.rawIndex.get(snip).placement;
    return { x, y, width, height };
  }

  /** The snips that hang on one. */
  getDependents(snip: Snip): Snip[] {
    return Array.from(this.content.rawIndex.dependentsOf(snip), (entry) => entry.snip);
  }

  /** The frontmost snip that a point hits, or misses by no more than `slack`. */
  findSnipAt(
    point: Point,
    options: { slack?: number; accept?(snip: Snip): boolean } = {},
  ): Snip | null {
    const { slack = 0 } = options;
    const near = this.content.index.search(inflate(point, 0), slack);
    return (
      near.findLast(
        ({ snip, place }) => options.accept?.(snip) !== false && hits(snip, point, place, slack),
      )?.snip ?? null
    );
  }

  /** The snips whose bounds touch a rectangle, from back to front. */
  findSnipsIn(rect: Rect): Snip[] {
    return this.content.index.search(rect, 0).map(({ snip }) => snip);
  }

  /** Puts a snip in front of all others. It is an error if the snip has another owner. */
  insert(snip: Snip, at: Partial<Rect> = {}, options?: EditOptions): boolean {
    return this.insertAll([{ ...at, snip }], options);
  }

  /** Inserts any number of snips as one change, which is far quicker than one by one. */
  insertAll(insertions: readonly Insertion[], options?: EditOptions): boolean {
    for (const { snip } of insertions) if (snip instanceof Snip) snip[OWNERSHIP].app ??= this.app;
    return this.make(inserting(this.content.rawIndex, insertions), options);
  }

  /** Deletes snips, and those that hang on them. */
  delete(snips: Iterable<Snip>, options?: EditOptions): boolean {
    return this.make(deleting(this.content.rawIndex, snips), options);
  }

  /** Moves a snip's top left corner to a place. */
  moveTo(snip: Snip, { x, y }: Point): boolean {
    return this.setBounds([[snip, { x, y }]]);
  }

  /** Gives a snip a size, or the nearest that its `fit` takes. */
  resize(snip: Snip, { width, height }: Size): boolean {
    return this.setBounds([[snip, { width, height }]]);
  }

  /** Moves and resizes any number of snips as one change. */
  setBounds(changes: Iterable<readonly [Snip, Partial<Rect>]>, options?: EditOptions): boolean {
    return this.make(bounding(this.content.rawIndex, changes), options);
  }

  /** Brings snips to the front or sends them back, keeping their order among themselves. */
  reorder(snips: Iterable<Snip>, depth: Depth): boolean {
    return this.make(reordering(this.content.index, snips, depth));
  }

  /** The selected snips, in the order of their selecting, in a new list. */
  get selection(): Snip[] {
    return [...this.content.selection];
  }

  /** The snip that the keyboard is on: the last selected, unless the user has moved on. */
  get focusedSnip(): Snip | null {
    return this.content.focused ?? this.content.lastSelected;
  }

  /** Whether a snip is selected. */
  isSelected(snip: Snip): boolean {
    return this.content.selection.has(snip);
  }

  /** Selects these snips and no others. With `reveal`, the canvas scrolls to them. */
  select(snips: Iterable<Snip>, options: { reveal?: boolean } = {}): void {
    changeSelection(this, snips);
    if (options.reveal) this.content.reveal(this.content.selection);
  }

  /** Has these snips, and no others, painted with `isHighlighted`. */
  highlight(snips: Iterable<Snip>): void {
    const { content } = this;
    const before = content.highlighted;
    content.highlighted = new Set(snips);
    const area = union([...before, ...content.highlighted].map((snip) => content.extentOf(snip)));
    if (area) for (const view of content.views) view.damage(area);
  }

  /** Snips as a clipboard holds them, with the snips that hang on those alone. */
  getClipping(snips: Iterable<Snip> = this.selection): Clipping {
    return clippingOf(this, snips);
  }

  /** Inserts and selects what was pasted or dropped. Images take time, and give a promise. */
  insertClipping(clipping: Clipping, at?: Point): boolean | Promise<boolean> {
    return whenReadable(this.app, clipping.data, () => insertClipping(this, clipping, at));
  }

  toBytes(_file?: { readonly path: string }): Uint8Array {
    return writeDocument(this);
  }

  loadBytes(bytes: Uint8Array, options?: LoadOptions): boolean {
    if (isBlank(bytes)) {
      return keepingForeign(this, { parts: [], shape: BOARD_PARTS }, () =>
        this.replaceContent(() => this.content.replace([])),
      );
    }
    return readDocument(bytes, this.documentKind, (parts) => this.loadSnapshot(parts, options));
  }

  takeSnapshot(): Snapshot {
    return withForeign(this, this.#takeSnapshot());
  }

  loadSnapshot(parts: Iterable<Json>, options: LoadOptions = {}): boolean {
    const all = [...parts];
    const placements = readSnapshot(this.app, all);
    return keepingForeign(this, { parts: all, shape: BOARD_PARTS }, () =>
      this.replaceContent(() => this.content.replace(placements, options.keepSelection)),
    );
  }

  override toPrintout(): Printout {
    return {
      text: ' ',
      runs: this.snipCount > 0 ? [{ from: 0, to: 1, svg: exportSvg(this) }] : [],
    };
  }

  toOutline(): string {
    const lines = this.content.index.ordered.map(({ snip, place }) => {
      const [x, y, width, height] = [place.x, place.y, place.width, place.height].map(Math.round);
      return outlineOf(snip, ` (${width} × ${height} at ${x}, ${y})`);
    });
    return lines.join('\n');
  }

  override getBaseKeymaps(): Keymap[] {
    return [this.tools.keymap, ...this.content.keymaps, this.app.get(PasteboardKeymap)];
  }

  override afterNestedEdit(child: Editor): void {
    const snip = holderOf(child);
    if (snip?.owner !== this) return;
    this.content.damage(extentOf(this.content.rawIndex.get(snip).place));
    // A box grows with what it holds.
    this.resize(snip, this.getOwnBounds(snip));
  }

  override onEnterNested(child: Editor, { reveal }: { readonly reveal: boolean }): void {
    const snip = holderOf(child);
    if (snip?.owner === this) this.select([snip], { reveal });
  }

  /** @internal */
  override listPassages(): (Passage | Editor)[] {
    const place = {
      select: (snip: Snip) => this.select([snip], { reveal: true }),
      isSelected: (snip: Snip) => this.isSelected(snip),
      noteMarks: (snip: Snip, hasAny: boolean) => this.content.noteHits(snip, hasAny),
    };
    return this.snips.flatMap((snip) => passagesOfSnip(snip, this, place));
  }

  /** @internal Takes replacements down the edit path. */
  make(replacements: readonly Replacement[], options: EditOptions = {}): boolean {
    if (replacements.length === 0) return !this.isLocked;
    const origin = this.content.isUserActing || this.commands.isRunning ? 'user' : 'program';
    const amended = this.content.rules.reduce(
      (all, rules) => rules.amend?.(all) ?? all,
      replacements,
    );
    return this.applyChange(new PasteboardChange(amended), { origin, ...options });
  }

  /** @internal Keeps a canvas in step with the pasteboard. */
  attachView(view: PasteboardView): Removal {
    const { content } = this;
    content.views.add(view);
    return () => {
      content.views.delete(view);
      if (content.viewInUse === view) content.viewInUse = null;
    };
  }
}
