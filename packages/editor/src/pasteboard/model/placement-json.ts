import { isRecord, type Application, type Json } from 'mortise/core';
import type { Captured } from '../../base/storable.js';
import { keepFrame, PlaceholderSnip } from '../../snips/placeholder-snip.js';
import { hasOwnRect } from '../../snips/placing.js';
import { captureSnip, foreignPlaceOf, readPlacedSnip } from '../../snips/snip-json.js';
import { placed, type Placement } from './placement.js';

const KEYS = ['snip', 'x', 'y', 'width', 'height', 'z', 'traits'];

/** A placement's JSON, with the snip's editor as it is now. */
export function capturePlacement(placement: Placement): Captured {
  const { snip, data, x, y, width, height, z, traits } = placement;
  const captured = captureSnip(snip, data);
  const toJSON = (): Json => ({
    snip: captured.toJSON(),
    ...(hasOwnRect(snip) && { x, y, width, height }),
    z,
    ...(traits && { traits: traits as Json }),
    ...foreignPlaceOf(snip),
  });
  return { size: captured.size, toJSON };
}

/** Reads what {@link capturePlacement} gave. */
export function readPlacement(app: Application, json: unknown): Placement {
  if (!isRecord(json)) throw new TypeError('a placed snip is not an object');
  const snip = readPlacedSnip(app, json, KEYS);
  const isStandIn = snip instanceof PlaceholderSnip && snip.anchors.length > 0;
  if (isStandIn && [json.x, json.y, json.width, json.height].every(Number.isFinite))
    keepFrame(snip);
  return placed(snip, snip.data, json);
}
