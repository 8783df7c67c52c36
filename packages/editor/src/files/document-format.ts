import { checkFileSize, isRecord, phrase, UserError, type Json } from 'mortise/core';
import type { Editor } from '../editor/editor.js';
import { checkNotNewer } from '../editor/snapshots.js';
import type { Storable } from '../editor/storable.js';

const VERSION = 1;
const OPENING = /^\uFEFF?\s*\{\s*"format"\s*:\s*"mortise-document"/;
/** Other tools may write the properties in any order. */
const REORDERED_OPENING = /^\s*\{\s*"(version|kind|parts)"/;

/** A file holds another kind of content than the editor that was to load it. */
export class DocumentKindError extends UserError {
  /** The `documentKind` of the editors that can load it. */
  readonly documentKind: string;

  constructor(found: string, wanted: string) {
    super(phrase`It holds a ${found.slice(0, 40)}, not a ${wanted}.`);
    this.documentKind = found;
  }
}

/** Whether bytes are a Mortise document, or start as a damaged one would. */
export function isDocument(bytes: Uint8Array): boolean {
  const start = new TextDecoder().decode(bytes.subarray(0, 80));
  if (OPENING.test(start)) return true;
  if (!REORDERED_OPENING.test(start)) return false;
  const text = new TextDecoder().decode(bytes);
  try {
    return (
      text.includes('"mortise-document"') &&
      (JSON.parse(text) as { format?: unknown }).format === 'mortise-document'
    );
  } catch {
    // It is someone else's broken JSON, which opens as text.
    return false;
  }
}

/** An editor's whole content as JSON, with a line for each part of its snapshot. */
export function writeDocument(editor: Editor & Storable): Uint8Array {
  const kind = editor.documentKind;
  const head = JSON.stringify({ format: 'mortise-document', version: VERSION, kind }).slice(0, -1);
  const parts = Array.from(editor.takeSnapshot().parts, (part) => JSON.stringify(part));
  // No other program could open what this one cannot, so such a file must never be written.
  const check = (size: number): void => checkFileSize({ name: editor.label, size });
  check(parts.reduce((size, part) => size + part.length, 0));
  const bytes = new TextEncoder().encode(`${head},"parts":[\n${parts.join(',\n')}\n]}\n`);
  check(bytes.length);
  return bytes;
}

/** Passes the parts of a document to `load`. Whatever is wrong with them becomes a `UserError`. */
export function readDocument<Result>(
  bytes: Uint8Array,
  kind: string,
  load: (parts: Json[]) => Result,
): Result {
  if (!isDocument(bytes)) throw new UserError('It is not a Mortise document.');
  try {
    const json: unknown = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
    const found = isRecord(json) ? json : {};
    checkNotNewer(found.version, VERSION);
    if (typeof found.kind === 'string' && found.kind !== kind) {
      throw new DocumentKindError(found.kind, kind);
    }
    if (found.version !== VERSION || !Array.isArray(found.parts) || found.parts.length === 0) {
      throw new TypeError('Its version or its content is missing.');
    }
    return load(found.parts as Json[]);
  } catch (cause) {
    if (cause instanceof UserError) throw cause;
    throw new UserError(phrase`It is damaged, or holds something unknown. ${cause}`, {
      cause,
    });
  }
}
