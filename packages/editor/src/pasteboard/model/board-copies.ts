import type { EditOptions } from '../../base/edit-path.js';
import {
  around,
  centerOf,
  inflate,
  translate,
  union,
  type Point,
} from '../../painting/geometry.js';
import type { Snip } from '../../snips/snip.js';
import { revised, type Insertion } from './board-edits.js';
import type { Entry } from './board-index.js';
import { rectOf } from './board-selection.js';
import { withCarried } from './features.js';
import { visibleArea } from './pasteboard-view.js';
import type { Pasteboard } from './pasteboard.js';
import { byDepth, type Placement } from './placement.js';
import { copyingTraits } from './traits.js';

/** How far a copy lies from what it would otherwise hide. */
export const COPY_OFFSET: Point = { x: 20, y: 20 };

/** What a copy of snips takes, from back to front: those with places, and those that join them. */
export function copiedWith(board: Pasteboard, snips: Iterable<Snip>): Entry[] {
  const { index } = board.content;
  const free = [...withCarried(board, snips)].filter(({ anchors }) => anchors.length === 0);
  const ids = new Set(free.map(({ id }) => id));
  const entries = new Set(free.map((snip) => index.get(snip)));
  for (const snip of free) {
    for (const entry of index.dependentsOf(snip)) {
      if (entry.snip.anchors.every((id) => ids.has(id))) entries.add(entry);
    }
  }
  return [...entries].sort(byDepth);
}

/** What a copy of snips is made from. A group that is not copied whole is left out of it. */
export function placementsToCopy(board: Pasteboard, snips: Iterable<Snip>): Placement[] {
  const chosen = [...snips];
  const whole = copiedWith(board, chosen).map(({ placement }) => placement);
  const copied = new Set(whole.map(({ snip }) => snip));
  const loosened = chosen.flatMap((snip) =>
    copied.has(snip) ? [] : (loosen(board, snip, copied) ?? []),
  );
  const placements = [...whole, ...loosened].sort(byDepth);
  const names = new Set(placements.flatMap(({ traits }) => traits?.groups ?? []));
  for (const name of names) {
    const members = [...board.content.rawIndex.groups.of(name)];
    if (members.some((snip) => snip.anchors.length === 0 && !copied.has(snip))) names.delete(name);
  }
  return placements.map((placement) => {
    const groups = placement.traits?.groups?.filter((name) => names.has(name));
    return groups ? revised(placement, { traits: { groups } }) : placement;
  });
}

/** Whether a copy of the selection would hold anything. */
export function hasCopyableSelection(board: Pasteboard): boolean {
  const { selection, selectionBounds } = board.content;
  return selectionBounds !== null || [...selection].some((snip) => loosen(board, snip, new Set()));
}

function loosen(board: Pasteboard, snip: Snip, copied: ReadonlySet<Snip>): Placement | undefined {
  const isCopied = (anchor: Snip): boolean => copied.has(anchor);
  return board.content.rules.map((rules) => rules.loosen?.(snip, isCopied)).find(Boolean);
}

/** Inserts and selects copies of snips, `by` a distance away, but for those that `places` has. */
export function duplicate(
  board: Pasteboard,
  snips: Iterable<Snip>,
  { by, places }: { readonly by: Point; readonly places?: ReadonlyMap<Snip, Point> },
): boolean {
  const placements = placementsToCopy(board, snips);
  const copies = new Map(
    placements.flatMap(({ snip }) =>
      snip.anchors.length > 0 ? [] : [[snip.id, snip.copy()] as const],
    ),
  );
  const copyTraits = copyingTraits(new Map(Array.from(copies, ([id, copy]) => [id, copy.id])));
  const insertions = placements.map((placement): Insertion => {
    const { snip, width, height, traits } = placement;
    const copy =
      copies.get(snip.id) ??
      snip.copy({ anchors: snip.anchors.map((id) => copies.get(id)?.id ?? id) });
    const { x, y } =
      places?.get(snip) ?? translate(snip.owner ? rectOf(board, snip) : placement, by);
    return { snip: copy, x, y, width, height, traits: copyTraits(traits) };
  });
  return insertAndSelect(board, insertions);
}

/** Inserts snips and selects them, as one undo step. */
export function insertAndSelect(
  board: Pasteboard,
  insertions: readonly Insertion[],
  options?: EditOptions,
): boolean {
  return board.editSequence(() => {
    const isDone = insertions.length > 0 && board.insertAll(insertions, options);
    if (isDone) board.select(insertions.flatMap(({ snip }) => (snip.owner === board ? snip : [])));
    return isDone;
  });
}

/** Inserts snips as a group around a point, by default the middle of the canvas, and selects them. */
export function insertAround(
  board: Pasteboard,
  insertions: readonly Insertion[],
  at?: Point,
  options?: EditOptions,
): boolean {
  const rects = insertions.map(({ snip, x = 0, y = 0, width, height }) =>
    width === undefined || height === undefined
      ? { x, y, ...snip.measure() }
      : { x, y, width, height },
  );
  const free = rects.filter((_, index) => insertions[index]?.snip.anchors.length === 0);
  const [group, first] = [union(free), free[0]];
  if (!group || !first) return false;
  const goal = around(at ?? centerOf(board.view ? visibleArea(board.view) : group), group);
  let shift = { x: Math.round(goal.x - group.x), y: Math.round(goal.y - group.y) };
  while (isTaken(board, translate(first, shift)))
    shift = { x: shift.x + COPY_OFFSET.x, y: shift.y + COPY_OFFSET.y };
  return insertAndSelect(
    board,
    insertions.map(({ snip, traits }, index) => ({
      snip,
      traits,
      ...translate(rects[index] ?? first, shift),
    })),
    options,
  );
}

function isTaken(board: Pasteboard, { x, y }: Point): boolean {
  return board.content.index
    .search(inflate({ x, y }, 0), 0)
    .some(({ place }) => (place.frame ?? place).x === x && (place.frame ?? place).y === y);
}
