import { Transaction } from '@codemirror/state';
import type { EditOptions } from '../../base/edit-path.js';

/**
 * How a transaction enters the history. Typing undoes together up to a line break, and so does a
 * run of deletions. No clock is involved, so the same keys always give the same steps.
 */
export function editOptionsOf(transaction: Transaction): Pick<EditOptions, 'origin' | 'run'> {
  if (transaction.annotation(Transaction.userEvent) === undefined) return { origin: 'program' };
  const isDeleting = ['delete.backward', 'delete.forward'].some((kind) =>
    transaction.isUserEvent(kind),
  );
  if (isDeleting) return { origin: 'user', run: 'deleting' };
  const isTyping =
    transaction.isUserEvent('input.type') &&
    transaction.newDoc.lines <= transaction.startState.doc.lines;
  return { origin: 'user', run: isTyping ? 'typing' : null };
}
