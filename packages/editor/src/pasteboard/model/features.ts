import { Keymap, type CommandTable } from 'mortise/core';
import type { Point, Rect } from '../../painting/geometry.js';
import type { Painter } from '../../painting/painter.js';
import type { Shown } from '../../snips/paint-snips.js';
import type { Snip, SnipData, SnipKind, SnipPlace } from '../../snips/snip.js';
import type { Replacement } from './pasteboard-change.js';
import type { Pasteboard } from './pasteboard.js';
import type { Placement } from './placement.js';
import type { Gesture, Pointer } from './tools/tool.js';

/** A point of the selection that can be dragged or clicked. */
export interface Grip extends Point {
  /** A `faint` one makes something new when dragged, and a `plus` when clicked. */
  readonly look: 'square' | 'round' | 'filled' | 'faint' | 'plus' | 'turn';
  /** The CSS cursor over it. */
  readonly cursor: string;
  /** Its tooltip. */
  readonly help?: string;
  begin(pointer: Pointer): Gesture;
}

/** An edge with the snips at its ends, as it is or would be. */
export interface Joining extends Readonly<Record<'start' | 'end', { readonly snip: Snip | null }>> {
  readonly kind: SnipKind;
  readonly data: SnipData;
}

/** How a mixin changes what the user's actions mean. Each is asked in the order of adding. */
export interface BoardRules {
  /** Completes a new edit, before any hook hears of it. Undo and recovery do not come this way. */
  amend?(replacements: readonly Replacement[]): readonly Replacement[];
  /** All that the user selects by choosing a snip. */
  widen?(snip: Snip): Iterable<Snip>;
  /** The snips that are moved and copied with one. */
  carry?(snip: Snip): Iterable<Snip>;
  /** Whether a snip is held in its place. A press goes through it, and a band passes it by. */
  isFixed?(snip: Snip): boolean;
  /** The grips of the selection. They come before its resize handles. */
  listGrips?(zoom: number): readonly Grip[];
  /** A grip at the pointer that needs no selection. Those of the selection come first. */
  findGrip?(pointer: Pointer): Grip | undefined;
  /** What a drag of the only selected snip does, if it does not move it. */
  grab?(snip: Snip, pointer: Pointer): Gesture | undefined;
  /** What to copy in the place of a snip that hangs on some that are not copied. */
  loosen?(snip: Snip, isCopied: (anchor: Snip) => boolean): Placement | undefined;
  /** Whether an edge may have other ends, if that is not the same as whether a new one may have them. */
  canRejoin?(was: Joining, is: Joining): boolean | undefined;
  /** Paints over a snip that has traits, wherever that is shown. */
  adorn?(painter: Painter, snip: Snip, place: SnipPlace): void;
  /** Paints over the snips at rest in a canvas. Pictures and print go without it. */
  annotate?(painter: Painter, shown: readonly Shown[]): void;
  /** What a screen reader is to say of a snip, after its description. */
  remark?(snip: Snip): readonly string[];
  /** Whether the selection is to have no resize handles. */
  hidesHandles?(): boolean;
  /** Whether a selected snip goes without an outline of its own. */
  isUnmarked?(snip: Snip): boolean;
  /** Further rectangles to outline while there is a selection. */
  listOutlines?(): readonly Rect[];
  /** A double click or tap, on a snip or on none. Returns whether it has dealt with it. */
  open?(snip: Snip | null, pointer: Pointer): boolean;
  /** Starts the text that a double click on empty space makes. Returns whether it has. */
  startText?(at: Point): boolean;
}

/** What a mixin adds to a pasteboard. */
export interface Feature<Board extends Pasteboard> {
  readonly commands?: CommandTable<Board>;
  /** A command for each key, or a command and its argument. An author's own bindings come first. */
  readonly keys?: Readonly<Record<string, string | readonly [command: string, argument: string]>>;
  readonly rules?: BoardRules;
}

/** Adds a feature to a pasteboard, for good. */
export function addFeature<Board extends Pasteboard>(
  board: Board,
  { commands, keys, rules }: Feature<NoInfer<Board>>,
): void {
  if (commands) board.commands.add(commands);
  if (rules) board.content.rules.push(rules);
  if (!keys) return;
  const keymap = new Keymap({ app: board.app });
  for (const [key, binding] of Object.entries(keys)) {
    const [command, argument] = typeof binding === 'string' ? [binding] : binding;
    keymap.bind(key, command, { argument });
  }
  board.content.keymaps.unshift(keymap);
}

/** All that the user selects by choosing some snips. Each comes after the others that it brings. */
export function widened({ content }: Pasteboard, snips: Iterable<Snip>): Snip[] {
  const all = new Set<Snip>();
  for (const snip of snips) {
    if (all.has(snip)) continue;
    for (const rules of content.rules)
      for (const other of rules.widen?.(snip) ?? []) if (other !== snip) all.add(other);
    all.add(snip);
  }
  return [...all];
}

/** Some snips, with all that they carry. */
export function withCarried({ content }: Pasteboard, snips: Iterable<Snip>): Set<Snip> {
  const all = new Set(snips);
  const carriers = content.rules.filter((rules) => rules.carry !== undefined);
  // The loop also reaches what it adds.
  for (const snip of carriers.length > 0 ? all : [])
    for (const rules of carriers) for (const other of rules.carry?.(snip) ?? []) all.add(other);
  return all;
}

/** Whether a snip is held in its place. */
export function isFixed({ content }: Pasteboard, snip: Snip): boolean {
  return content.rules.some((rules) => rules.isFixed?.(snip));
}

/** Whether a snip that is marked shows it by an outline of its own. */
export function isOutlined({ content }: Pasteboard, snip: Snip): boolean {
  return !content.rules.some((rules) => rules.isUnmarked?.(snip));
}

/**
 * Remembers what is worked out from a selection, until that or the content changes. Each move of the
 * pointer asks, and a selection may be large.
 */
export function perSelection<Value>(
  compute: (board: Pasteboard, selection: ReadonlySet<Snip>) => Value,
): (board: Pasteboard) => Value {
  const all = new WeakMap<ReadonlySet<Snip>, { at: number; value: Value }>();
  return (board) => {
    const { selection } = board.content;
    let known = all.get(selection);
    if (known?.at !== board.contentVersion)
      all.set(selection, (known = { at: board.contentVersion, value: compute(board, selection) }));
    return known.value;
  };
}

const hasFixed = /* @__PURE__ */ perSelection((board, selection) =>
  [...selection].some((snip) => isFixed(board, snip)),
);

/** Whether the selection cannot be dragged, as the pasteboard is locked or one of its snips is fixed. */
export function isSelectionHeld(board: Pasteboard): boolean {
  return board.isLocked || hasFixed(board);
}

/** The grips that the selection has now. */
export function gripsOf(board: Pasteboard, zoom: number): Grip[] {
  const { rules, selection } = board.content;
  if (selection.size === 0 || isSelectionHeld(board)) return [];
  return rules.flatMap((each) => each.listGrips?.(zoom) ?? []);
}
