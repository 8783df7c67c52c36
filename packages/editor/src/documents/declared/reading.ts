import {
  decodeText,
  fileName,
  phrase,
  UserError,
  withProgress,
  type Json,
  type ProgressReporter,
  type Wording,
} from 'mortise/core';
import { BeforeReading } from '../../base/before-reading.js';
import type { Editor } from '../../base/editor.js';
import { announcing, isLongToStore } from '../../base/long-work.js';
import type { Storable } from '../../base/storable.js';
import { traitsOf } from '../files/file-traits.js';
import type { Incoming, Loader } from '../files/format-door.js';
import { DocumentKindError } from '../format/document-format.js';
import { withDraft, type Document } from './drafts.js';
import { serves, type FileFormat, type FormatInput } from './file-format.js';
import { loadCode } from './format-code.js';

/** A file is for another editor than the one that was to load it. */
export class WrongEditorError extends UserError {
  readonly #format: FileFormat;
  readonly #documentKind: string | undefined;

  constructor(message: Wording, format: FileFormat, documentKind?: string) {
    super(message);
    this.#format = format;
    this.#documentKind = documentKind;
  }

  /** Whether an editor could load it. */
  fits(editor: Editor & Partial<Storable>): boolean {
    const kind = this.#documentKind ?? editor.documentKind;
    return serves(this.#format, editor) && editor.documentKind === kind;
  }
}

/** What a format made of a file. */
interface Reading {
  parts: Json[];
  kept?: Json;
  readonly warnings: Map<string, Wording>;
}

/** The warnings that each document has given, with their files. */
const told = /* @__PURE__ */ new WeakMap<Editor, Set<string>>();

/** Reads a file aside. Resolves to what puts it into the editor, or to `null` if it is cancelled. */
export async function readAside(
  editor: Document,
  format: FileFormat,
  file: Incoming,
): Promise<Loader | null> {
  // There is no telling which boxes a format will make.
  await editor.app.get(BeforeReading)?.();
  const reading = await cancellably(editor, file, (reporter) =>
    readDraft(editor, format, { ...file, ...reporter }),
  );
  if (!reading) return null;
  return (options) => {
    if (!editor.loadSnapshot(reading.parts, options)) return false;
    const { kept: data } = reading;
    const kept = data === undefined ? data : { format: format.name, data };
    Object.assign(traitsOf(editor), { format: format.name, kept, isRich: undefined });
    if (!file.isQuiet) warnOnce(editor, file.path, reading.warnings);
    return true;
  };
}

/** Cancel ends the wait at once, whether or not the format heeds its signal. */
async function cancellably(
  editor: Document,
  { path, bytes, isQuiet }: Incoming,
  work: (reporter: ProgressReporter) => Promise<Reading>,
): Promise<Reading | null> {
  const stopping = new AbortController();
  const { signal } = stopping;
  const stopped = new Promise<null>((resolve) => {
    signal.addEventListener('abort', () => resolve(null));
  });
  let isOver = false;
  const stop = (): void => {
    if (!isOver) stopping.abort();
  };
  const forget = editor.disposables.add(stop);
  const run = (shown?: ProgressReporter): Promise<Reading | null> => {
    shown?.signal.addEventListener('abort', stop);
    const report: ProgressReporter['report'] = (progress) => {
      signal.throwIfAborted();
      shown?.report(progress);
    };
    return Promise.race([stopped, work({ signal, report })]);
  };
  const title = editor.app.translate`Opening “${fileName(path)}”`;
  try {
    if (isQuiet) return await run();
    // A read that never pauses lets no dialog appear later.
    const isLong = isLongToStore(editor, bytes.length);
    return await (isLong
      ? announcing(editor, { title, isLong }, run)
      : withProgress(editor.app, { title }, run));
  } finally {
    isOver = true;
    forget();
  }
}

async function readDraft(
  editor: Document,
  format: FileFormat,
  { path, bytes, encoding, signal, report }: Incoming & ProgressReporter,
): Promise<Reading> {
  const code = await loadCode(editor.app, format);
  signal.throwIfAborted();
  const reading: Reading = { parts: [], warnings: new Map() };
  let text: string | undefined;
  const input: FormatInput = {
    name: fileName(path),
    bytes,
    get text() {
      return (text ??= decodeText(bytes, { encoding }).text);
    },
    signal,
    report,
    // A copy, so that it is the same before and after a recovery.
    keep: (data) => void (reading.kept = JSON.parse(JSON.stringify(data)) as Json),
    warn: (message) => void reading.warnings.set(String(message), message),
    requireKind(kind) {
      if (kind === editor.documentKind) return;
      const { wording } = new DocumentKindError(kind, editor.documentKind);
      throw new WrongEditorError(wording, format, kind);
    },
  };
  return withDraft(editor, { format }, async (draft) => {
    try {
      // Other programs, and the save picker, make empty files to be filled.
      if (bytes.length > 0) await code.read?.(draft, input);
      reading.parts = [...draft.takeSnapshot().parts];
      return reading;
    } catch (cause) {
      if (cause instanceof UserError) throw cause;
      const label = editor.app.translate(format.label);
      throw new UserError(phrase`It cannot be read in the format “${label}”. ${cause}`, { cause });
    }
  });
}

function warnOnce(editor: Editor, path: string, warnings: Reading['warnings']): void {
  const given = told.get(editor) ?? new Set();
  told.set(editor, given);
  for (const [text, message] of warnings) {
    if (given.size === given.add(`${path}\n${text}`).size) continue;
    const { app } = editor;
    app.reportError(new UserError(phrase`“${fileName(path)}”: ${app.translate(message)}`));
  }
}
