import type { Text } from '@codemirror/state';
import type { Editor } from './editor.js';
import type { TextRange } from './text-range.js';

/** A stretch of a document that a search reads. Its positions count from its own start. */
export interface Passage {
  readonly editor: Editor;
  readonly text: Text;
  /** Where it starts in its editor's text, or `null` for the text of a snip. */
  readonly offset: number | null;
  /** The editor's selection, if that starts here. */
  getSelection(): TextRange | null;
  /** Marks the hits in the text of a snip, or with `undefined` takes the marks away. */
  mark?(hits: Readonly<Record<'starts' | 'ends', readonly number[]>> | undefined): void;
  select(range: TextRange): boolean;
  /** Replaces ranges, which are in order. With `select`, the caret goes after the last. */
  replace(changes: readonly (TextRange & { insert: string })[], select: boolean): boolean;
}
