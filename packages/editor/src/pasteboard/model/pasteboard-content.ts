import type { Json, Keymap } from 'mortise/core';
import type { EditorContent, SelectionStorage } from '../../base/edit.js';
import { union, type Rect, type Size } from '../../painting/geometry.js';
import { extentOf } from '../../painting/pose.js';
import { OWNERSHIP, type SnipHost } from '../../snips/ownership.js';
import type { Snip } from '../../snips/snip.js';
import { updating } from './board-edits.js';
import { BoardIndex } from './board-index.js';
import { revealing } from './camera.js';
import { checkReplacements } from './check-change.js';
import type { BoardRules } from './features.js';
import { PasteboardChange, readPasteboardChange, type Replacement } from './pasteboard-change.js';
import type { PasteboardView } from './pasteboard-view.js';
import type { Pasteboard } from './pasteboard.js';
import type { Placement } from './placement.js';
import type { Traits } from './traits.js';

const NO_TRAITS: Traits = {};

/** A pasteboard's snips and selection, with the canvases that show them. */
export class PasteboardContent implements EditorContent<PasteboardChange> {
  /** Set as soon as the pasteboard exists, which needs its content first. */
  board!: Pasteboard;
  readonly views = new Set<PasteboardView>();
  /** What the pasteboard's mixins have added. */
  readonly rules: BoardRules[] = [];
  readonly keymaps: Keymap[] = [];
  /** The view that last had the focus. */
  viewInUse: PasteboardView | null = null;
  /** In the order of selecting. It is replaced, never changed. */
  selection: ReadonlySet<Snip> = new Set();
  /** Where the keyboard is, if not on the snip last selected. */
  focused: Snip | null = null;
  highlighted: ReadonlySet<Snip> = new Set();
  /** The snips in whose text a search has marked hits. */
  readonly withHits = new Set<Snip>();
  /** Whether a canvas is carrying out what the user did. */
  isUserActing = false;
  /** Whether canvases need look for snips to show live. */
  hasHadTemplates = false;
  /** The index without `arrange` brought up to date, for those who need only ids and order. */
  rawIndex = new BoardIndex();
  readonly selectionStorage: SelectionStorage = {
    write: (selection) => Array.from(selection as ReadonlySet<Snip>, ({ id }) => id),
    read: (ids) => (ids as string[]).map((id) => ({ id })),
    select: (selection) => void (this.selection = this.#find(selection)),
  };
  #room: Size = { width: 0, height: 0 };
  #isArranged = false;
  #selectionBounds: { of: ReadonlySet<Snip>; rect: Rect | null } | null = null;
  #lastSelected: { of: ReadonlySet<Snip>; snip: Snip | null } | null = null;
  #host: SnipHost | undefined;

  get index(): BoardIndex {
    if (!this.#isArranged) this.#arrange();
    return this.rawIndex;
  }

  /** Canvases ask several times a frame, and a set gives its last item only by way of all others. */
  get lastSelected(): Snip | null {
    const { selection } = this;
    if (this.#lastSelected?.of !== selection)
      this.#lastSelected = { of: selection, snip: [...selection].at(-1) ?? null };
    return this.#lastSelected.snip;
  }

  /** The rectangle around the selected snips that have places of their own. */
  get selectionBounds(): Rect | null {
    const { selection } = this;
    if (!this.#isArranged) this.#arrange();
    if (this.#selectionBounds?.of !== selection)
      this.#selectionBounds = { of: selection, rect: this.extentOfFree(selection) };
    return this.#selectionBounds.rect;
  }

  /** Notes the size of the canvas or box that the pasteboard is shown in. */
  offerRoom({ width, height }: Size): void {
    if (width === this.#room.width && height === this.#room.height) return;
    this.#room = { width, height };
    this.#isArranged = false;
  }

  /** The traits of a snip that must be here. */
  traitsOf(snip: Snip): Traits {
    return this.rawIndex.get(snip).placement.traits ?? NO_TRAITS;
  }

  /** The upright rectangle around a snip, however that is turned. */
  extentOf(snip: Snip): Rect {
    return extentOf(this.index.get(snip).place);
  }

  /** The rectangle around those of some snips that have places of their own. */
  extentOfFree(snips: Iterable<Snip>): Rect | null {
    const free = [...snips].filter((snip) => snip.anchors.length === 0);
    return union(free.map((snip) => this.extentOf(snip)));
  }

  /** Has an area painted again, or with `null` everything. */
  damage(area: Rect | null): void {
    this.#selectionBounds = null;
    this.#isArranged = false;
    for (const view of this.views) view.damage(this.board.arrange ? null : area);
  }

  /** Notes whether a snip has hits to mark. */
  noteHits(snip: Snip, hasAny: boolean): void {
    if (hasAny) this.withHits.add(snip);
    else this.withHits.delete(snip);
    for (const view of this.views) view.requestFrame();
  }

  /** Scrolls the canvas in use so that it shows the snips. */
  reveal(snips: Iterable<Snip>): void {
    const rect = this.board.view && union(Array.from(snips, (snip) => this.extentOf(snip)));
    if (rect) this.revealArea(rect);
  }

  /** Scrolls the canvas in use so that it shows an area. */
  revealArea(area: Rect): void {
    const { view } = this.board;
    if (view && view.size.width > 0) view.camera = revealing(view.camera, view.size, area);
  }

  prepare({ replacements }: PasteboardChange): () => void {
    checkReplacements(this.board, this.rawIndex, replacements);
    return () => this.#commit(replacements);
  }

  /** Swaps all snips for others. If those are not sound it throws, and nothing has changed. */
  replace(placements: readonly Placement[], keepView = false): void {
    checkReplacements(
      this.board,
      new BoardIndex(),
      placements.map((after) => ({ before: null, after })),
    );
    const index = BoardIndex.of(placements);
    for (const { snip } of this.rawIndex.ordered) snip[OWNERSHIP].detach();
    const kept = keepView ? [...this.selection] : [];
    this.rawIndex = index;
    this.highlighted = this.selection = new Set();
    this.focused = null;
    for (const placement of placements) this.#attach(placement);
    this.selection = new Set(kept.flatMap(({ id }) => index.find(id)?.snip ?? []));
    this.damage(null);
    if (!keepView) for (const view of this.views) view.goHome();
  }

  /** The boxes that come or go may have had edits that the history left out. */
  renewChange({ replacements }: PasteboardChange): { change: PasteboardChange } {
    return { change: new PasteboardChange(replacements) };
  }

  readChange(json: Json): PasteboardChange {
    return readPasteboardChange(this.board.app, json, (id) => this.rawIndex.find(id)?.placement);
  }

  captureSelection(): ReadonlySet<Snip> {
    return this.selection;
  }

  restoreSelection(selection: unknown): void {
    this.selection = this.#find(selection);
    this.focused = null;
    this.reveal(this.selection);
  }

  /** Canvases read the lock, and paint at the next frame, when they hear `updated`. */
  showLocked(): void {}

  repaint(): void {}

  /** A selection from storage has only ids, and its snips may not have been here when it was read. */
  #find(selection: unknown): Set<Snip> {
    const named = [...(selection as Iterable<{ id: string }>)];
    return new Set(named.flatMap(({ id }) => this.rawIndex.find(id)?.snip ?? []));
  }

  #attach({ snip, data }: Placement): void {
    this.#host ??= {
      editor: this.board,
      update: (own, next, options) =>
        this.board.make([updating(this.rawIndex.get(own).placement, next)], options),
      adorn: (painter, own, place) => {
        for (const rules of this.rules) rules.adorn?.(painter, own, place);
      },
    };
    snip[OWNERSHIP].attach(this.#host, data);
    this.hasHadTemplates ||= snip.render !== undefined;
  }

  #commit(replacements: readonly Replacement[]): void {
    const { board } = this;
    let hasLostAny = false;
    for (const { before, after } of replacements) {
      if (!after) before?.snip[OWNERSHIP].detach();
      hasLostAny ||= !after;
    }
    for (const { after } of replacements) if (after) this.#attach(after);
    const area = this.rawIndex.apply(replacements);
    if (hasLostAny) {
      this.selection = this.#find(this.selection);
      this.highlighted = this.#find(this.highlighted);
      if (this.focused?.owner !== board) this.focused = null;
    }
    if (area) this.damage(area);
  }

  #arrange(): void {
    this.#isArranged = true;
    const rects = this.board.arrange?.(this.#room);
    if (!rects) return;
    this.#selectionBounds = null;
    this.rawIndex.show(
      new Map(Array.from(rects, ([snip, rect]) => [this.rawIndex.get(snip), rect])),
    );
  }
}
