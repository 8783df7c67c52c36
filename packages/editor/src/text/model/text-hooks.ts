import type { ChangeSet } from '@codemirror/state';
import type { Edit, EditOrigin } from '../../base/edit.js';
import type { TextRange } from '../../base/text-range.js';
import type { TextChange } from './text-change.js';

/** Text that goes in or comes out, with the range that it takes up while it is in. */
export interface TextPiece extends TextRange {
  readonly text: string;
  readonly origin: EditOrigin;
}

/** Whether positions refer to the text before the whole edit or after it. */
export type Moment = 'before' | 'after';

/** The pieces that an edit inserts. */
export function insertionsOf(edit: Edit<TextChange>, moment: Moment): TextPiece[] {
  return piecesAdded(edit.change.changes, edit.origin, moment === 'after');
}

/** The pieces that an edit deletes. */
export function deletionsOf(edit: Edit<TextChange>, moment: Moment): TextPiece[] {
  return piecesAdded(edit.change.invert().changes, edit.origin, moment === 'before');
}

function piecesAdded(changes: ChangeSet, origin: EditOrigin, isInResult: boolean): TextPiece[] {
  const pieces: TextPiece[] = [];
  changes.iterChanges((fromStart, _toStart, fromResult, _toResult, added) => {
    if (added.length === 0) return;
    const from = isInResult ? fromResult : fromStart;
    pieces.push({
      from,
      to: from + added.length,
      origin,
      // Most hooks never look, and a piece can be as large as the document.
      get text() {
        return added.toString();
      },
    });
  });
  return pieces;
}
