import { defineInterface, type Interface, type Json, type TextFormat } from 'mortise/core';

/** How a file's bytes are loaded. */
export interface LoadOptions {
  /** The encoding to read a text in, instead of the one detected. */
  readonly encoding?: string;
  /** Keeps the caret and the scroll position as near as the new content allows. */
  readonly keepSelection?: boolean;
}

/** An editor's whole content at one moment. Later edits do not affect it. */
export interface Snapshot {
  /** Roughly how many characters the parts hold. */
  readonly size: number;
  /** The content in pieces of at most about 256 kB or one snip, each made only when it is asked for. */
  readonly parts: Iterable<Json>;
}

/** Something's JSON as it was at one moment, made only when it is asked for. */
export interface Captured {
  /** Roughly how many characters it holds. */
  readonly size: number;
  toJSON(): Json;
}

/** An editor whose content can be a file. */
export interface Storable {
  /** Names its kind of content in a Mortise document, such as `text` or `pasteboard`. */
  readonly documentKind: string;
  /** The extension that its files should have, with the dot, if there is just one. */
  readonly extension?: string;
  /** The content as lines that a person can compare, if its bytes are no such thing. */
  toOutline?(): string;
  /** How the content is encoded, if it is stored as text. */
  readonly format?: TextFormat;
  /** The content as a file's bytes. Its `path` may decide the format. Throws rather than lose any. */
  toBytes(file?: { readonly path: string }): Uint8Array;
  /**
   * Replaces the content with a file's, and starts a new history. Returns `false` if the editor is
   * locked. If the bytes cannot be read it throws, and nothing has changed.
   */
  loadBytes(bytes: Uint8Array, options?: LoadOptions): boolean;
  /** Captures the content, quickly enough to do so often. Unlike `toBytes`, it can hold any content. */
  takeSnapshot(): Snapshot;
  /** Like `loadBytes`, for a snapshot's parts. The first few alone give the start of the content. */
  loadSnapshot(parts: Iterable<Json>, options?: LoadOptions): boolean;
}

/** The interface that `FileBacked` needs of an editor. */
export const Storable: Interface<Storable> = /* @__PURE__ */ defineInterface<Storable>({
  id: 'editor:storable',
  methods: ['toBytes', 'loadBytes', 'takeSnapshot', 'loadSnapshot'],
});
