import type { Json } from 'mortise/core';
import type { Editor } from '../../base/editor.js';
import { INSIDE } from '../../base/inside.js';
import type { Storable } from '../../base/storable.js';
import { findKeeper } from '../autosave/journal-keeper.js';
import type { FileFormat } from './file-format.js';

/** An editor whose content can be a file. */
export type Document = Editor & Storable;

/**
 * Lends `use` an editor like `original` that nobody sees, with some content or else empty. A
 * format works on that, so that it can fail or take its time while the user has the real one.
 */
export async function withDraft<Result>(
  original: Document,
  { format, parts }: { format: FileFormat; parts?: Iterable<Json> },
  use: (draft: Document) => Promise<Result>,
): Promise<Result> {
  const { app, documentKind } = original;
  const Class = original.constructor as new (options: object) => Document;
  const draft = format.createEditor?.({ app, documentKind }) ?? new Class({ app });
  try {
    findKeeper(draft)?.close();
    // Rules are for edits. As with an editor's own files, they must not drop what a file holds.
    Object.defineProperty(draft, 'isLocked', { value: false });
    draft[INSIDE].participant.allows = () => true;
    // A header alone removes what the constructor gives a new document.
    const [header = null] = parts ? [] : draft.takeSnapshot().parts;
    draft.loadSnapshot(parts ?? [header]);
    draft.label = original.label;
    return await use(draft);
  } finally {
    draft.dispose();
  }
}
