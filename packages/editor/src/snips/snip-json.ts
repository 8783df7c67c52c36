import { isRecord, type Application, type Json } from 'mortise/core';
import type { Captured } from '../editor/storable.js';
import { BoxEditors } from './box-editors.js';
import { sizeOfData } from './data-size.js';
import { checkDepth, checkJson } from './limits.js';
import { PlaceholderSnip } from './placeholder-snip.js';
import { SnipKinds } from './snip-kinds.js';
import { kindOf, mergeData, type Snip, type SnipData, type SnipOptions } from './snip.js';

/** Enough for boxes nested to the limit inside a snip of an unknown kind. */
const PLACEHOLDER_LEVELS = 400;

/** How many boxes are being read, each inside the last. Reading never waits, so one count serves. */
let depth = 0;

/** A snip's JSON as it is now, whatever happens to its editor later. */
export function captureSnip(snip: Snip, data: SnipData = snip.data): Captured {
  const { id, anchors, editor } = snip;
  const content = editor?.takeSnapshot();
  const toJSON = (): Json => ({
    ...(snip instanceof PlaceholderSnip
      ? snip.original
      : { kind: kindOf(snip).kind, version: kindOf(snip).version }),
    id,
    data,
    ...(anchors.length > 0 && { anchors }),
    ...(editor && content && { editor: { kind: editor.documentKind, parts: [...content.parts] } }),
  });
  return { size: sizeOfData(data) + (content?.size ?? 0), toJSON };
}

/** Makes a snip from its JSON. One that this application cannot understand is a placeholder. */
export function readSnip(app: Application, json: unknown): Snip {
  const found = isRecord(json) ? json : {};
  const { kind, version, id, data, anchors, editor } = found;
  if (
    typeof kind !== 'string' ||
    !isVersion(version) ||
    typeof id !== 'string' ||
    !isRecord(data) ||
    !(anchors === undefined || Array.isArray(anchors))
  ) {
    throw new TypeError('a snip needs a kind, a version, an id and data');
  }
  const options = { id, anchors: anchors as string[] | undefined };
  const Kind = app.get(SnipKinds).find(kind);
  const content = Kind && version <= Kind.version ? readEditor(app, editor) : null;
  if (!Kind || content === null) {
    checkJson(found, PLACEHOLDER_LEVELS);
    return new PlaceholderSnip({ ...options, original: found as SnipData });
  }
  const current = version < Kind.version ? Kind.migrate(data as SnipData, version) : data;
  return new (Kind as unknown as new (options: SnipOptions) => Snip)(
    Object.assign({}, current, options, { editor: content }),
  );
}

/** The version of its kind that a snip's data is in. */
export function versionOf(snip: Snip): number {
  return snip instanceof PlaceholderSnip ? (snip.original.version as number) : kindOf(snip).version;
}

/** A snip's data after changes, which an earlier version of its kind may have written. */
export function readData(snip: Snip, data: unknown, version: unknown): SnipData {
  const Kind = kindOf(snip);
  if (!isRecord(data) || !isVersion(version)) throw new TypeError('data needs its version');
  const current = version < Kind.version ? Kind.migrate(data as SnipData, version) : data;
  return mergeData(snip, snip.data, current);
}

function isVersion(version: unknown): version is number {
  return Number.isInteger(version) && (version as number) >= 1;
}

/** Gives `undefined` if there is no editor, and `null` if it is of an unknown kind. */
function readEditor(app: Application, json: unknown): SnipOptions['editor'] | null {
  if (json === undefined) return undefined;
  if (!isRecord(json) || typeof json.kind !== 'string' || !Array.isArray(json.parts)) {
    throw new TypeError("a box's editor needs a kind and parts");
  }
  checkDepth(depth + 1);
  const editor = app.get(BoxEditors).create(json.kind);
  depth++;
  try {
    editor?.loadSnapshot(json.parts as Json[]);
  } finally {
    depth--;
  }
  return editor;
}
