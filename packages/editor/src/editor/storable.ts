import { defineInterface, type Interface } from 'mortise/core';

/** An editor whose content can be a file. */
export interface Storable {
  /** The content as a file's bytes. Throws rather than lose any of it. */
  toBytes(): Uint8Array;
  /**
   * Replaces the content with a file's, and starts a new history. Returns `false` if the editor is
   * locked. If the bytes cannot be read it throws, and nothing has changed.
   */
  loadBytes(bytes: Uint8Array): boolean;
}

/** The interface that `FileBacked` needs of an editor. */
export const Storable: Interface<Storable> = /* @__PURE__ */ defineInterface<Storable>({
  id: 'editor:storable',
  methods: ['toBytes', 'loadBytes'],
});
