import { isRecord, type Application, type Json } from 'mortise/core';
import type { Captured } from '../base/storable.js';
import {
  findForeign,
  keepingForeign,
  TEXT_PARTS,
  withForeign,
  withoutKeys,
  type Foreign,
} from '../documents/format/foreign-keys.js';
import { HugeFrameError } from '../painting/pictures.js';
import { sizeOfData } from './data-size.js';
import { Kinds } from './kinds.js';
import { checkDepth, checkJson } from './limits.js';
import { OWNERSHIP } from './ownership.js';
import { PlaceholderSnip } from './placeholder-snip.js';
import {
  kindOf,
  mergeData,
  OPTION_NAMES,
  type Snip,
  type SnipData,
  type SnipKind,
  type SnipOptions,
} from './snip.js';

/** Enough for boxes nested to the limit inside a snip of an unknown kind. */
const PLACEHOLDER_LEVELS = 400;

const SNIP_KEYS = ['kind', 'version', 'id', 'data', 'anchors', 'editor'];
const EDITOR_KEYS = ['kind', 'parts'];

/** The foreign keys that a snip was read with, by where they were. `place` is the object around it. */
type ForeignKeys = Partial<Record<'snip' | 'data' | 'editor' | 'place', Foreign>>;
const foreignKeys = /* @__PURE__ */ new WeakMap<Snip, ForeignKeys>();

/** How many boxes are being read, each inside the last. Reading never waits, so one count serves. */
let depth = 0;

/** A snip's JSON as it is now, whatever happens to its editor later. */
export function captureSnip(snip: Snip, data: SnipData = snip.data): Captured {
  const { id, anchors, editor } = snip;
  const content = editor && withForeign(editor, editor.takeSnapshot());
  const foreign = foreignKeys.get(snip);
  const toJSON = (): Json => ({
    ...(snip instanceof PlaceholderSnip
      ? snip.original
      : { kind: kindOf(snip).kind, version: kindOf(snip).version }),
    id,
    data: foreign?.data ? { ...foreign.data, ...data } : data,
    ...(anchors.length > 0 && { anchors }),
    ...(editor &&
      content && {
        editor: { kind: editor.documentKind, parts: [...content.parts], ...foreign?.editor },
      }),
    ...foreign?.snip,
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
  const Kind = app.get(Kinds).findSnipKind(kind);
  const content = Kind && version <= Kind.version ? readEditor(app, editor) : null;
  const standIn = (): Snip => {
    checkJson(found, PLACEHOLDER_LEVELS);
    return new PlaceholderSnip({ ...options, original: found as SnipData });
  };
  if (!Kind || content === null) return standIn();
  const current = version < Kind.version ? Kind.migrate(data as SnipData, version) : data;
  const foreign = {
    snip: findForeign(found, SNIP_KEYS),
    data: findForeignData(Kind, current as SnipData),
    editor: findForeign(editor, EDITOR_KEYS),
  };
  try {
    const snip = new (Kind as unknown as new (options: SnipOptions) => Snip)(
      Object.assign({}, withoutKeys(current, foreign.data), options, { editor: content }),
    );
    snip[OWNERSHIP].app = app;
    if (foreign.snip ?? foreign.data ?? foreign.editor) foreignKeys.set(snip, foreign);
    return snip;
  } catch (error) {
    // An image that is too large to show must not keep the rest of its document from opening.
    if (error instanceof HugeFrameError) return standIn();
    throw error;
  }
}

/** Like {@link readSnip}, for the `snip` of an object that gives its place with the `known` keys. */
export function readPlacedSnip(
  app: Application,
  json: Readonly<Record<string, unknown>>,
  known: readonly string[],
): Snip {
  const snip = readSnip(app, json.snip);
  const place = findForeign(json, known);
  if (place) foreignKeys.set(snip, { ...foreignKeys.get(snip), place });
  return snip;
}

/** The foreign keys that {@link readPlacedSnip} found around a snip. */
export function foreignPlaceOf(snip: Snip): Foreign | undefined {
  return foreignKeys.get(snip)?.place;
}

/** Gives a snip the foreign keys of the one whose place it takes. */
export function inheritForeignKeys(heir: Snip, from: Snip): void {
  const foreign = foreignKeys.get(from);
  if (foreign) foreignKeys.set(heir, heir.editor ? foreign : { ...foreign, editor: undefined });
}

/** The properties that a kind has no default for, unless its own check lets them in. */
function findForeignData(Kind: SnipKind, data: SnipData): Foreign | undefined {
  const unknown = findForeign(data, Object.keys(Kind.defaults));
  if (!unknown) return undefined;
  const known = { ...Kind.defaults, ...withoutKeys(data, unknown) };
  const accepts = (more: Foreign): boolean => {
    try {
      Kind.check({ ...known, ...more });
      return Object.keys(more).every(
        (name) => name !== '__proto__' && !OPTION_NAMES.includes(name),
      );
    } catch {
      return false;
    }
  };
  if (accepts(unknown)) return undefined;
  return Object.fromEntries(
    Object.entries(unknown).filter(([name, value]) => !accepts({ [name]: value })),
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
  const editor = app.get(Kinds).createEditor(json.kind);
  depth++;
  try {
    const parts = json.parts as Json[];
    const load = (): boolean => editor?.loadSnapshot(parts) ?? false;
    // A pasteboard keeps its foreign keys itself, but a text only with `RichSaving`.
    if (editor && json.kind === 'text') keepingForeign(editor, { parts, shape: TEXT_PARTS }, load);
    else load();
  } finally {
    depth--;
  }
  return editor;
}
