import { isRecord, Stores, type Application, type Json, type Store } from 'mortise/core';
import type { Direction } from '../../base/step.js';
import type { FileVersion } from '../files/file-link.js';
import type { FileTraits } from '../files/file-traits.js';

const VERSION = 1;

/** What a journal says of its document. */
export interface Head {
  readonly label: string;
  readonly file: FileVersion | null;
  readonly handlerName: string | null;
  /** A large document keeps its journal while it is saved, so that its next edit is safe at once. */
  readonly isModified: boolean;
  readonly writtenAt: number;
  /** What the edits start from until a snapshot is whole. */
  readonly origin: Origin | null;
  readonly traits?: FileTraits;
  /** How many edit records lead to the content that the rest is true of. */
  readonly position?: number;
  /** Under hot exit, which keeps a journal of saved documents too. */
  readonly session?: SessionNote;
}

/** The part of a head that hot exit adds. */
export interface SessionNote {
  readonly version: number;
  /** The session that the document is open in. */
  readonly id: string;
  /** What that session's layout calls the document, whose journal may be replaced. */
  readonly document: string;
  readonly revision: number;
  /** The highest that there has been. */
  readonly lastRevision: number;
  readonly savedRevision: number | null;
  /** The indices of the steps that are stored. */
  readonly steps: Readonly<Record<Direction, readonly [first: number, end: number]>>;
  /** Those of the editor with the caret, and then of each around it. */
  readonly selections: readonly Entry[];
}

/** A file as it was loaded. */
export interface Origin extends FileVersion {
  readonly encoding?: string;
}

/** A change or a selection, after the address of its editor. */
export type Entry = readonly [address: readonly string[], change: Json];

/** The name of the store that holds every journal. */
export const RECOVERY_STORE = 'recovery';

/** The store that holds every journal. */
export function recoveryStore(app: Application): Store {
  return app.get(Stores).open(RECOVERY_STORE);
}

/**
 * Connects to the store ahead of the first edit. Connecting needs tasks of its own, which Chrome
 * holds back for as long as keys keep coming. A failure is left for autosave to report.
 */
export async function connectRecoveryStore(app: Application): Promise<void> {
  await recoveryStore(app)
    .get(keys.head(''))
    .catch(() => undefined);
}

/** A snapshot's parts are followed by their number, and by what a declared format keeps. */
export type PartIndex = number | 'end' | 'kept';

/** Where a journal's records are. A snapshot is known by the number of the edit record after it. */
export const keys = {
  head: (id: string): string => `head/${id}`,
  data: (id: string): string => `data/${id}/`,
  edits: (id: string, index: number): string => `data/${id}/edits/${index}`,
  part: (id: string, position: number, index: PartIndex): string =>
    `data/${id}/snapshot/${position}/${index}`,
  history: (id: string): string => `data/${id}/history/`,
  piece: (id: string, direction: Direction, step: number, index: number): string =>
    `${keys.history(id)}${direction}/${step}/${index}`,
  opening: (name: string): string => `opening/${name}`,
};

/** A key with its new record, or with none to delete it. */
export type Write = readonly [key: string, value: Sealed | undefined];

/** A value as it is stored. */
export interface Sealed {
  readonly version: number;
  readonly sum: number;
  readonly json: string;
}

/** Wraps a value for storage, with the format's version and a checksum. */
export function seal(value: unknown): Sealed {
  const json = JSON.stringify(value);
  return { version: VERSION, sum: checksum(json), json };
}

/** The value that was sealed, or `undefined` if the record is damaged or of another version. */
export function unseal(record: unknown): unknown {
  if (!isRecord(record) || record.version !== VERSION || typeof record.json !== 'string') return;
  return record.sum === checksum(record.json) ? JSON.parse(record.json) : undefined;
}

/** Whether a later release wrote the record, and so must be left to deal with it. */
export function isFromNewerVersion(record: unknown): boolean {
  return isRecord(record) && typeof record.version === 'number' && record.version > VERSION;
}

/** 32-bit FNV-1a over code units. */
function checksum(text: string): number {
  let sum = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) sum = Math.imul(sum ^ text.charCodeAt(i), 0x01000193);
  return sum;
}
