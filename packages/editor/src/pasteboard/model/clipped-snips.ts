import { isRecord, phrase, UserError, type Application, type Clipping } from 'mortise/core';
import { CLIPPING_VERSION } from '../../snips/clipboard/version.js';
import { checkCount } from '../../snips/limits.js';
import { createId } from '../../snips/ownership.js';
import { capturePlacement, readPlacement } from './placement-json.js';
import type { Placement } from './placement.js';
import { copyingTraits } from './traits.js';

/** Placed snips as a clipboard holds them. */
export function clipSnips(placements: readonly Placement[]): Clipping {
  const texts = placements.flatMap(({ snip }) => snip.toText() || []);
  return {
    // Browsers drop a clipping that has no text, and other programs get at least a word of it.
    text: (texts.length > 0 ? texts : placements.map(({ snip }) => snip.describe())).join('\n'),
    data: {
      version: CLIPPING_VERSION,
      snips: placements.map((placement) => capturePlacement(placement).toJSON()),
    },
  };
}

/** New snips like those in a clipping, or `null` if it has none that this version knows of. */
export function readClippedSnips(app: Application, { data }: Clipping): Placement[] | null {
  if (!isRecord(data) || data.version !== CLIPPING_VERSION || !Array.isArray(data.snips))
    return null;
  checkCount(data.snips.length);
  const ids = new Map<unknown, string>();
  const renamed = (id: unknown): string => {
    if (!ids.has(id)) ids.set(id, createId());
    return ids.get(id) as string;
  };
  try {
    const placements = data.snips.map((item: unknown) => {
      if (!isRecord(item) || !isRecord(item.snip)) throw new TypeError('a snip is missing');
      const { id, anchors } = item.snip;
      const snip = {
        ...item.snip,
        id: renamed(id),
        ...(Array.isArray(anchors) && { anchors: anchors.map(renamed) }),
      };
      return readPlacement(app, { ...item, snip });
    });
    const copyTraits = copyingTraits(ids);
    return placements.map((each) => ({ ...each, traits: copyTraits(each.traits) }));
  } catch (cause) {
    throw new UserError(phrase`What is on the clipboard cannot be pasted: ${cause}`, {
      cause,
    });
  }
}
