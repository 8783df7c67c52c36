import { isRecord, messageOf, type Application, type Json } from 'mortise/core';
import type { Change } from '../../base/edit.js';
import type { Captured } from '../../base/storable.js';
import { LONGEST_LABEL } from '../../snips/data-checks.js';
import { readData, versionOf } from '../../snips/snip-json.js';
import { capturePlacement, readPlacement } from './placement-json.js';
import { placed, type Placement } from './placement.js';

/**
 * What happens to one snip. It comes if there is no `before`, and goes if there is no `after`. One
 * that comes with the id of one that goes takes its place.
 */
export type Replacement =
  | { readonly before: null; readonly after: Placement }
  | { readonly before: Placement; readonly after: Placement | null };

type Captures = ReadonlyMap<Placement, Captured>;

/** A change to a pasteboard: snips inserted, deleted, moved, resized, reordered or updated. */
export class PasteboardChange implements Change {
  /** @internal */
  readonly replacements: readonly Replacement[];
  /** The boxes that come or go, whose editors may have changed by the time that JSON is wanted. */
  readonly #captures: Captures;

  /** @internal */
  constructor(
    replacements: readonly Replacement[],
    captures: Captures = captureBoxes(replacements),
  ) {
    this.replacements = replacements;
    this.#captures = captures;
  }

  invert(): PasteboardChange {
    const inverted = this.replacements.map(
      ({ before, after }) => ({ before: after, after: before }) as Replacement,
    );
    return new PasteboardChange(inverted, this.#captures);
  }

  toJSON(): Json {
    const json: { insert?: Json[]; delete?: Json[]; update?: Json[] } = {};
    for (const { before, after } of this.replacements) {
      if (!before)
        (json.insert ??= []).push((this.#captures.get(after) ?? capturePlacement(after)).toJSON());
      else if (!after) (json.delete ??= []).push(before.snip.id);
      else (json.update ??= []).push(differenceOf(before, after));
    }
    return json;
  }
}

function captureBoxes(replacements: readonly Replacement[]): Captures {
  const captures = new Map<Placement, Captured>();
  for (const { before, after } of replacements) {
    const only = before && after ? null : (before ?? after);
    if (only?.snip.editor) captures.set(only, capturePlacement(only));
  }
  return captures;
}

function differenceOf(before: Placement, after: Placement): Json {
  const json: Record<string, Json> = { id: after.snip.id };
  for (const name of ['x', 'y', 'width', 'height', 'z'] as const) {
    if (before[name] !== after[name]) json[name] = after[name];
  }
  if (before.traits !== after.traits) json.traits = (after.traits ?? null) as Json;
  if (before.data === after.data) return json;
  // An image's source must not be journalled at each key of its description.
  const written = Object.entries(after.data).filter(
    ([name, value]) =>
      typeof value !== 'string' || value.length <= LONGEST_LABEL || before.data[name] !== value,
  );
  return { ...json, data: Object.fromEntries(written), version: versionOf(after.snip) };
}

/** Reads the JSON of a change to a pasteboard whose present snips `find` knows. */
export function readPasteboardChange(
  app: Application,
  json: Json,
  find: (id: string) => Placement | undefined,
): PasteboardChange {
  const present = (id: unknown): Placement => {
    const found = typeof id === 'string' && find(id);
    if (!found) throw new RangeError(`there is no snip ${JSON.stringify(id)}`);
    return found;
  };
  const updated = (item: unknown): Replacement => {
    const found = isRecord(item) ? item : {};
    const before = present(found.id);
    const data =
      found.data === undefined ? before.data : readData(before.snip, found.data, found.version);
    return { before, after: placed(before.snip, data, { ...before, ...found }) };
  };
  try {
    const listed = (name: string): unknown[] => {
      const list = isRecord(json) ? (json[name] ?? []) : null;
      if (!Array.isArray(list)) throw new TypeError(`its ${name} is not a list`);
      return list;
    };
    return new PasteboardChange([
      ...listed('delete').map((id) => ({ before: present(id), after: null })),
      ...listed('insert').map((item) => ({ before: null, after: readPlacement(app, item) })),
      ...listed('update').map(updated),
    ]);
  } catch (cause) {
    throw new Error(`This pasteboard change cannot be read: ${messageOf(cause)}.`, { cause });
  }
}
