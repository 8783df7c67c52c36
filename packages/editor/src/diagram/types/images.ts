import { SystemClipboard, type CommandTable } from 'mortise/core';
import { COPY_OFFSET, duplicate } from '../../pasteboard/model/board-copies.js';
import { updating, updatingAll } from '../../pasteboard/model/board-edits.js';
import type { Replacement } from '../../pasteboard/model/pasteboard-change.js';
import type { Pasteboard } from '../../pasteboard/model/pasteboard.js';
import type { Placement } from '../../pasteboard/model/placement.js';
import { createId } from '../../snips/ownership.js';
import { mergeData, type Snip, type SnipData } from '../../snips/snip.js';
import { endsOf } from './graph-queries.js';
import { partOf, typeIn, type ObjectType } from './object-type.js';
import { isOf, Register, type Entry } from './register.js';

/** The diagrams in which a copy is, just now, to show the object that its original shows. */
const showingAgain = /* @__PURE__ */ new WeakSet<Pasteboard>();

/** Runs `insert`, whose copies become further images of their objects. */
export function asImages<Result>(board: Pasteboard, insert: () => Result): Result {
  showingAgain.add(board);
  try {
    return insert();
  } finally {
    showingAgain.delete(board);
  }
}

/** Completes an edit: each new image gets its object, and labels and looks follow the attributes. */
export function completeImages(
  board: Pasteboard,
  replacements: readonly Replacement[],
): readonly Replacement[] {
  const register = Register.of(board);
  const identify = identifying(register, showingAgain.has(board));
  return replacements.flatMap((replacement): Replacement | [] => {
    const { before, after } = replacement;
    const type = after && typeIn(register.schema, after.snip);
    if (!after || before?.data === after.data) return replacement;
    const swapped = before ? undefined : board.findSnip(after.snip.id);
    if (!before && !swapped) identifyWithin(register, after.snip, identify);
    if (!type) return replacement;
    const identity = before
      ? {}
      : swapped
        ? identifyRejoined(board, after.snip, swapped)
        : identify(type, after.data);
    const data = mergeData(after.snip, after.data, identity);
    const whole = mergeData(after.snip, data, type.derive(data));
    // What follows from the attributes cannot be set, and then nothing may be left of the edit.
    if (before && isSame(before.data, whole) && isSameRect(before, after)) return [];
    return isSame(after.data, whole)
      ? replacement
      : { before, after: updating(after, whole).after as Placement };
  });
}

type Identify = (type: ObjectType, data: SnipData) => SnipData;

/** Images of one object that come together are images of one new object. */
function identifying(register: Register, keepsObjects: boolean): Identify {
  const ids = new Map<unknown, string>();
  return (type, data) => {
    const known = keepsObjects && register.findNamed(type, data);
    // The clipboard's attributes may be out of date.
    if (known) return partOf(known.sample.data, 'attributes');
    const object = ids.get(data.object) ?? createId();
    if (data.object !== '') ids.set(data.object, object);
    return { object };
  };
}

/** A sub-diagram that is about to come is still a document of its own, with no history to keep. */
function identifyWithin(register: Register, { editor }: Snip, identify: Identify): void {
  if (!isOf(register.schema, editor)) return;
  const changes = [...register.walk(editor.snips)].flatMap((snip) => {
    const type = typeIn(register.schema, snip);
    return type ? [[snip, identify(type, snip.data)] as const] : [];
  });
  for (const [board, own] of byBoard(changes, ([snip]) => snip))
    board.make(updatingAll(board.content.rawIndex, own));
}

/** An image of an arc that is led to another node no longer shows what the other images do. */
function identifyRejoined(board: Pasteboard, snip: Snip, swapped: Snip): SnipData {
  const register = Register.of(board);
  const [was, is] = [swapped, snip].map((each) => endsOf(register, each, board));
  const isParted = was?.from !== is?.from || was?.to !== is?.to;
  return isParted && register.find(swapped)?.images.size !== 1 ? { object: createId() } : {};
}

/** Gives the attributes that an edit has changed to the other images of the same objects. */
export function shareAttributes(board: Pasteboard, replacements: readonly Replacement[]): void {
  const register = Register.of(board);
  const sources = new Map<Entry, SnipData>();
  for (const { before, after } of replacements) {
    const entry = before && after && before.data !== after.data && register.find(after.snip);
    if (!entry || entry.images.size === 1) continue;
    const attributes = partOf(after.data, 'attributes');
    if (!isSame(before.data, attributes)) sources.set(entry, attributes);
  }
  const changes = [...sources].flatMap(([{ images }, attributes]) =>
    Array.from(images, (image) => [image, attributes] as const),
  );
  // It is not the user's doing, so a locked image follows too.
  for (const [other, own] of byBoard(changes, ([image]) => image))
    other.make(updatingAll(other.content.rawIndex, own), { origin: 'program' });
}

/** Some things, by the pasteboard that each one's snip is on. */
export function byBoard<Item>(
  items: readonly Item[],
  snipOf: (item: Item) => Snip,
): Map<Pasteboard, Item[]> {
  const groups = new Map<Pasteboard, Item[]>();
  for (const item of items) {
    const board = snipOf(item).owner as Pasteboard;
    if (!groups.get(board)?.push(item)) groups.set(board, [item]);
  }
  return groups;
}

/** Whether some data has all of `part`. */
function isSame(data: SnipData, part: SnipData): boolean {
  return Object.keys(part).every((key) => part[key] === data[key]);
}

function isSameRect(one: Placement, other: Placement): boolean {
  return (['x', 'y', 'width', 'height', 'traits'] as const).every((key) => one[key] === other[key]);
}

/** The commands that make and find further images. */
export function imageCommands(): CommandTable<Pasteboard> {
  const othersOf = (board: Pasteboard): Snip[] => {
    const snip = board.focusedSnip;
    const register = Register.of(board);
    const images = [...(register.find(snip)?.images ?? [])];
    const at = snip ? images.indexOf(snip) : 0;
    return [...images.slice(at + 1), ...images.slice(0, at)];
  };
  return {
    'duplicate-as-same': {
      label: 'Duplicate as Same Object',
      help: 'Show the selection once more. What is changed in one place changes in the other',
      isEnabled: (board) => board.commands.describe('duplicate')?.isEnabled === true,
      run: (board) => asImages(board, () => duplicate(board, board.selection, { by: COPY_OFFSET })),
    },
    'paste-as-same': {
      label: 'Paste as Same Object',
      help: 'Show what was copied once more. What is changed in one place changes in the other',
      isEnabled: (board) => !board.isLocked,
      async run(board) {
        const at = board.view?.pointer ?? undefined;
        const clipping = await board.app.get(SystemClipboard).read();
        return asImages(board, () => board.insertClipping(clipping, at));
      },
    },
    'select-next-image': {
      label: 'Go to Next Appearance',
      help: 'Select the same object where it is shown next',
      isEnabled: (board) => othersOf(board).length > 0,
      run: (board) => goTo(othersOf(board)[0] as Snip),
    },
  };
}

/** Selects a snip, in whichever sub-diagram it is, and scrolls to it. */
export function goTo(snip: Snip): void {
  const board = snip.owner as Pasteboard;
  board.activate();
  board.select([snip], { reveal: true });
}
