import { isRecord, type Application, type Json } from 'mortise/core';
import type { Captured } from '../../base/storable.js';
import { captureSnip, foreignPlaceOf, readPlacedSnip } from '../../snips/snip-json.js';
import { placed, type Placement } from './placement.js';

const KEYS = ['snip', 'x', 'y', 'width', 'height', 'z'];

/** A placement's JSON, with the snip's editor as it is now. */
export function capturePlacement({ snip, data, x, y, width, height, z }: Placement): Captured {
  const captured = captureSnip(snip, data);
  const toJSON = (): Json => ({
    snip: captured.toJSON(),
    ...(snip.anchors.length === 0 && { x, y, width, height }),
    z,
    ...foreignPlaceOf(snip),
  });
  return { size: captured.size, toJSON };
}

/** Reads what {@link capturePlacement} gave. */
export function readPlacement(app: Application, json: unknown): Placement {
  if (!isRecord(json)) throw new TypeError('a placed snip is not an object');
  const snip = readPlacedSnip(app, json, KEYS);
  return placed(snip, snip.data, json);
}
