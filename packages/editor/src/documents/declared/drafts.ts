import type { EditorState, Transaction, TransactionSpec } from '@codemirror/state';
import type { Json } from 'mortise/core';
import type { Editor } from '../../base/editor.js';
import { INSIDE } from '../../base/inside.js';
import type { Storable } from '../../base/storable.js';
import { findKeeper } from '../autosave/journal-keeper.js';
import type { FileFormat } from './file-format.js';

/** An editor whose content can be a file. */
export type Document = Editor & Storable;

interface Dispatcher {
  readonly state: EditorState;
  dispatch: (input: Transaction | TransactionSpec) => boolean;
}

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
    if ('dispatch' in draft) overruleFilters(draft as Document & Dispatcher);
    // A header alone removes what the constructor gives a new document.
    const [header = null] = parts ? [] : draft.takeSnapshot().parts;
    draft.loadSnapshot(parts ?? [header]);
    draft.label = original.label;
    return await use(draft);
  } finally {
    draft.dispose();
  }
}

/** A text's filters may add to an edit, as styles do, but not alter it or take from it. */
function overruleFilters(draft: Dispatcher): void {
  const { dispatch } = draft;
  draft.dispatch = (input) => {
    if ('startState' in input) return dispatch(input);
    const filtered = draft.state.update(input);
    const whole = draft.state.update({ ...input, filter: false });
    const isKept =
      filtered.newDoc.eq(whole.newDoc) && filtered.effects.length >= whole.effects.length;
    return dispatch(isKept ? filtered : whole);
  };
}
