// Another program, or a later version, may add keys to a document. They mean nothing here, so they
// are set aside when it is read and put back when it is written.
import { isRecord, type Json } from 'mortise/core';
import type { Editor } from '../../base/editor.js';
import type { Snapshot } from '../../base/storable.js';

/** Keys that this version does not know, with their values. */
export type Foreign = Readonly<Record<string, Json>>;

/** The keys that one kind of snapshot knows. */
export interface PartShape {
  readonly header: readonly string[];
  /** A later part that holds nothing. */
  readonly blank: Foreign;
}

/** The parts of a text. */
export const TEXT_PARTS: PartShape = {
  header: ['version', 'format'],
  blank: { text: '', runs: [] },
};
/** The parts of a pasteboard. */
export const BOARD_PARTS: PartShape = { header: ['version'], blank: { snips: [] } };

const FORMAT_KEYS = ['encoding', 'hasBom', 'lineEnd', 'isGuess'];
/** What lies deeper might open, and then overflow the stack on saving. */
const MOST_LEVELS = 400;

interface ForeignParts {
  readonly blank: Foreign;
  readonly format: Foreign | undefined;
  /** By the number of their part, up to the last that has any. */
  readonly parts: readonly (Foreign | undefined)[];
}

const foreignParts = /* @__PURE__ */ new WeakMap<Editor, ForeignParts | undefined>();

/** The keys of an object other than the known ones, if it has any. */
export function findForeign(json: unknown, known: readonly string[]): Foreign | undefined {
  if (!isRecord(json) || Object.keys(json).every((key) => known.includes(key))) return undefined;
  const entries = Object.entries(json).filter(([key]) => !known.includes(key));
  for (const [key, value] of entries) {
    if (isDeeperThan(value, MOST_LEVELS)) throw new RangeError(`"${key}" is nested too deeply.`);
  }
  return Object.fromEntries(entries) as Foreign;
}

/** An object without some keys. */
export function withoutKeys(json: object, foreign: Foreign | undefined): Foreign {
  if (!foreign) return json as Foreign;
  return Object.fromEntries(Object.entries(json).filter(([key]) => !Object.hasOwn(foreign, key)));
}

/** Runs `load`, which replaces an editor's content with `parts`, and keeps their foreign keys. */
export function keepingForeign(
  editor: Editor,
  { parts, shape }: { parts: readonly Json[]; shape: PartShape },
  load: () => boolean,
): boolean {
  const [header] = parts;
  const hasFormat = shape.header.includes('format') && isRecord(header);
  const format = hasFormat ? findForeign(header.format, FORMAT_KEYS) : undefined;
  const found = parts.map((part, index) =>
    findForeign(part, index === 0 ? shape.header : Object.keys(shape.blank)),
  );
  found.length = found.findLastIndex(Boolean) + 1;
  const before = foreignParts.get(editor);
  const hasAny = format !== undefined || found.length > 0;
  // Those who hear of the new content may take a snapshot before `load` returns.
  foreignParts.set(editor, hasAny ? { blank: shape.blank, format, parts: found } : undefined);
  let isLoaded = false;
  try {
    isLoaded = load();
    return isLoaded;
  } finally {
    if (!isLoaded) foreignParts.set(editor, before);
  }
}

/** An editor's snapshot with the foreign keys that its content came with. */
export function withForeign(editor: Editor, snapshot: Snapshot): Snapshot {
  const foreign = foreignParts.get(editor);
  if (!foreign) return snapshot;
  return { ...snapshot, parts: { [Symbol.iterator]: () => restore(snapshot.parts, foreign) } };
}

function* restore(own: Iterable<Json>, { blank, format, parts }: ForeignParts): Generator<Json> {
  let index = 0;
  for (const json of own) {
    const part = json as Foreign;
    const hasFormat = index === 0 && format !== undefined;
    yield {
      ...parts[index++],
      ...part,
      ...(hasFormat && { format: { ...format, ...(part.format as Foreign) } }),
    };
  }
  // The content may have shrunk to fewer parts than had keys.
  for (const keys of parts.slice(index)) yield { ...keys, ...blank };
}

function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((item) => isDeeperThan(item, levels - 1));
}
