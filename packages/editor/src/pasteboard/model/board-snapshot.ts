import { isRecord, type Application, type Json } from 'mortise/core';
import type { Editor } from '../../base/editor.js';
import type { Captured, Snapshot } from '../../base/storable.js';
import { checkNotNewer, unreadable } from '../../documents/format/snapshots.js';
import { sizeOfData } from '../../snips/data-size.js';
import { checkCount } from '../../snips/limits.js';
import { holderOf } from '../../snips/ownership.js';
import { isFramed } from '../../snips/placing.js';
import type { BoardIndex } from './board-index.js';
import { capturePlacement, readPlacement } from './placement-json.js';
import type { Placement } from './placement.js';

/** A drawing that needs nothing of version 2 is written as version 1, which every release reads. */
const [PLAIN_VERSION, VERSION] = [1, 2];
const PART_SIZE = 60_000;

/** A header, then batches of snips. Those that hang on others come last, so any prefix is sound. */
export function snapshotOf(index: BoardIndex, nested: readonly Editor[]): Snapshot {
  // Autosave does this between two edits, so all that can wait is left until the parts are read.
  const placements = index.ordered.map(({ placement }) => placement);
  const boxes = new Map<Placement, Captured>();
  let size = index.dataSize;
  for (const snip of nested.flatMap((editor) => holderOf(editor) ?? [])) {
    const { placement } = index.get(snip);
    const box = capturePlacement(placement);
    boxes.set(placement, box);
    size += box.size - sizeOfData(placement.data);
  }
  return { size, parts: { [Symbol.iterator]: () => partsOf(placements, boxes) } };
}

function* freeFirst(placements: readonly Placement[]): Generator<Placement> {
  const hanging: Placement[] = [];
  for (const placement of placements) {
    if (placement.snip.anchors.length === 0) yield placement;
    else hanging.push(placement);
  }
  yield* hanging;
}

function* partsOf(
  placements: readonly Placement[],
  boxes: ReadonlyMap<Placement, Captured>,
): Generator<Json> {
  // A reader that knows nothing of how a shape grew still shows it rightly.
  const isPlain = placements.every(
    ({ snip, traits = {} }) =>
      Object.keys(traits).every((name) => name === 'grown') && !isFramed(snip),
  );
  yield { version: isPlain ? PLAIN_VERSION : VERSION };
  let snips: Json[] = [];
  let size = 0;
  for (const placement of freeFirst(placements)) {
    const captured = boxes.get(placement) ?? capturePlacement(placement);
    if (size > 0 && size + captured.size > PART_SIZE) {
      yield { snips };
      [snips, size] = [[], 0];
    }
    snips.push(captured.toJSON());
    size += captured.size;
  }
  if (snips.length > 0) yield { snips };
}

/** Reads the parts of a snapshot, or the first few of them. */
export function readSnapshot(app: Application, parts: Iterable<Json>): Placement[] {
  try {
    const [header, ...rest] = parts;
    const version = isRecord(header) ? header.version : null;
    checkNotNewer(version, VERSION);
    if (version !== PLAIN_VERSION && version !== VERSION)
      throw new TypeError('its header is missing');
    const snips = rest.flatMap((part): unknown[] => {
      if (!isRecord(part) || !Array.isArray(part.snips))
        throw new TypeError('a part lacks its snips');
      return part.snips;
    });
    checkCount(snips.length);
    return snips.map((json) => readPlacement(app, json));
  } catch (cause) {
    throw unreadable('pasteboard', cause);
  }
}
