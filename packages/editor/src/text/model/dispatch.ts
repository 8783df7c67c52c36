import { StateEffect, type Transaction } from '@codemirror/state';
import { isUnrecorded } from './annotations.js';
import { wouldEndComposition } from './composition.js';
import { TextChange } from './text-change.js';
import type { TextContent } from './text-content.js';
import type { TextEditor } from './text-editor.js';
import { editOptionsOf, isIsolated } from './typing-runs.js';

/** Takes a transaction that starts from a text's state down the edit path, or only to its state. */
export function dispatchTransaction(
  editor: TextEditor,
  content: TextContent,
  transaction: Transaction,
): boolean {
  if (transaction.effects.some((effect) => effect.is(StateEffect.reconfigure))) {
    throw new Error('StateEffect.reconfigure would drop parts of the document. Use a Compartment.');
  }
  // No extension's history may bypass the document's.
  if (transaction.isUserEvent('undo')) return editor.undo();
  if (transaction.isUserEvent('redo')) return editor.redo();
  if (wouldEndComposition(editor, transaction)) return false;

  const commit = content.prepareTransaction(transaction);
  const change = TextChange.of(transaction);
  const isEdit = change !== null && !change.isEffectOnly;
  const hasMoved = !isEdit && !transaction.startState.selection.eq(transaction.newSelection);
  // Vim parts its commands by selecting, even where the caret is already.
  const hasSelected = !isEdit && transaction.selection && !isUnrecorded(transaction);
  if (hasMoved || hasSelected || isIsolated(transaction, 'before')) editor.breakUndoRun();

  const options = editOptionsOf(transaction);
  const isClosed = isIsolated(transaction, 'after') && !options.isUnrecorded;
  if (!change) {
    if (isClosed) editor.breakUndoRun();
    commit();
    editor.announceUpdate();
  } else if (!editor.applyChange(change, { ...options, commit, isClosed })) return false;
  if (hasMoved) editor.afterSelectionChange();
  return true;
}
