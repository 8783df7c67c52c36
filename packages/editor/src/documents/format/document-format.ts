import { checkFileSize, decodeText, isRecord, phrase, UserError, type Json } from 'mortise/core';
import type { Editor } from '../../base/editor.js';
import type { Storable } from '../../base/storable.js';
import { findForeign } from './foreign-keys.js';
import { checkNotNewer } from './snapshots.js';

const VERSION = 1;
const OPENING = /^\s*\{\s*"format"\s*:\s*"mortise-document"/;
const KEYS = ['format', 'version', 'kind', 'parts'];
/** The document's own foreign keys travel under this one in the first part, so snapshots hold them. */
const OUTER = 'mortise:document';

/** A file holds another kind of content than the editor that was to load it. */
export class DocumentKindError extends UserError {
  /** The `documentKind` of the editors that can load it. */
  readonly documentKind: string;

  constructor(found: string, wanted: string) {
    // Only a known word can be given its article.
    super(
      [found, wanted].every((kind) => kind === 'text' || kind === 'pasteboard')
        ? phrase`It holds a ${found}, not a ${wanted}.`
        : phrase`It holds content of the kind “${found.slice(0, 40)}”, not “${wanted}”.`,
    );
    this.documentKind = found;
  }
}

/** Whether bytes are a Mortise document, or start as a damaged one would. */
export function isDocument(bytes: Uint8Array): boolean {
  const start = skim(bytes.subarray(0, 1024));
  if (OPENING.test(start)) return true;
  // Other tools may write the keys in any order, and add their own.
  if (!/^\s*\{\s*"/.test(start) || !skim(bytes).includes('"mortise-document"')) return false;
  try {
    const json: unknown = JSON.parse(decodeText(bytes, { encoding: unicodeOf(bytes) }).text);
    return isRecord(json) && json.format === 'mortise-document';
  } catch {
    // It is someone else's broken JSON, which opens as text.
    return false;
  }
}

/** Whether a file is empty, but for a byte-order mark or a line end that a text editor gave it. */
export function isBlank(bytes: Uint8Array): boolean {
  return (
    bytes.length <= 12 && skim(bytes).trim() === '' && (bytes.length === 0 || bytes.some(Boolean))
  );
}

/** The ASCII of a file in any Unicode encoding, without its mark. */
function skim(bytes: Uint8Array): string {
  const narrow =
    unicodeOf(bytes) === 'utf-8' ? bytes : bytes.filter((byte) => byte > 0 && byte < 0xfe);
  return new TextDecoder().decode(narrow);
}

/** JSON starts with ASCII, so a mark or the places of its first zero bytes tell its encoding. */
function unicodeOf([first, second, third, fourth]: Uint8Array): string {
  if (first === 0 && second === 0) return 'utf-32be';
  if (first === 0 || first === 0xfe) return 'utf-16be';
  if (second !== 0 && first !== 0xff) return 'utf-8';
  return third === 0 && fourth === 0 ? 'utf-32le' : 'utf-16le';
}

/** A document's JSON. One that was saved in a code page is refused, as a guess could alter it. */
function decodeDocument(bytes: Uint8Array): string {
  const unicode = unicodeOf(bytes);
  if (unicode !== 'utf-8') return decodeText(bytes, { encoding: unicode }).text;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new UserError(
      'It is damaged, or another program saved it in an encoding other than Unicode. Save it there as UTF-8.',
      { cause },
    );
  }
}

/** An editor's whole content as JSON, with a line for each part of its snapshot. */
export function writeDocument(editor: Editor & Storable): Uint8Array {
  const kind = editor.documentKind;
  let outer: unknown;
  const parts = Array.from(editor.takeSnapshot().parts, (part, index) => {
    if (index > 0 || !isRecord(part)) return JSON.stringify(part);
    outer = part[OUTER];
    return JSON.stringify({ ...part, [OUTER]: undefined });
  });
  const head = JSON.stringify({
    format: 'mortise-document',
    version: VERSION,
    kind,
    ...findForeign(outer, KEYS),
  }).slice(0, -1);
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
    const json: unknown = JSON.parse(decodeDocument(bytes));
    const found = isRecord(json) ? json : {};
    checkNotNewer(found.version, VERSION);
    if (typeof found.kind === 'string' && found.kind !== kind) {
      throw new DocumentKindError(found.kind, kind);
    }
    if (found.version !== VERSION) throw new TypeError(`Its version is not the number ${VERSION}.`);
    if (!Array.isArray(found.parts) || found.parts.length === 0) {
      throw new TypeError('Its content is missing.');
    }
    const parts = found.parts as Json[];
    const outer = findForeign(found, KEYS);
    if (outer && isRecord(parts[0])) parts[0] = { ...parts[0], [OUTER]: outer };
    return load(parts);
  } catch (cause) {
    if (cause instanceof UserError) throw cause;
    throw new UserError(phrase`It is damaged, or holds something unknown. ${cause}`, {
      cause,
    });
  }
}
