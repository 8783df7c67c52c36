import type { Change } from '../../base/edit.js';
import { PasteboardChange } from '../../pasteboard/model/pasteboard-change.js';
import type { Snip, SnipData } from '../../snips/snip.js';
import { TextChange } from '../../text/model/text-change.js';
import { SNIP_ATTRIBUTE, type Embedded } from './snip-runs.js';

/** A snip with the data that it has at one moment. */
export interface SnipState {
  readonly snip: Snip;
  readonly data: SnipData;
}

/** What a change does to one snip. It comes if there is no `before`, and goes if there is no `after`. */
export interface SnipChange {
  readonly before: SnipState | null;
  readonly after: SnipState | null;
}

/** The snips that a change touches, in a pasteboard or a text alike. */
export function snipChangesOf(change: Change): readonly SnipChange[] {
  if (change instanceof PasteboardChange) return change.replacements;
  if (!(change instanceof TextChange)) return [];
  const [before, after] = [snipsSetBy(change.invert()), snipsSetBy(change)];
  return Array.from(new Set([...before.keys(), ...after.keys()]), (id) => ({
    before: before.get(id) ?? null,
    after: after.get(id) ?? null,
  }));
}

/** By id, since a change that is read from storage brings a new object for the same snip. */
function snipsSetBy({ paints }: TextChange): Map<string, Embedded> {
  const values = paints.flatMap(({ attribute, value }) =>
    attribute.name === SNIP_ATTRIBUTE && value !== null ? [value as Embedded] : [],
  );
  return new Map(values.map((value) => [value.snip.id, value]));
}
