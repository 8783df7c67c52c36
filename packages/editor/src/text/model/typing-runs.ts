import { isolateHistory } from '@codemirror/commands';
import { Transaction } from '@codemirror/state';
import type { EditOptions } from '../../base/edit-path.js';
import { isUnrecorded } from './annotations.js';

/** How a transaction enters the history. No clock is involved, so the same keys give the same steps. */
export function editOptionsOf(transaction: Transaction): EditOptions {
  const userEvent = transaction.annotation(Transaction.userEvent);
  return {
    origin: userEvent === undefined ? 'program' : 'user',
    run: runOf(transaction),
    // Input methods mark all drafts but the first so, and Vim all changes of a command but the first.
    isSequel: userEvent === 'input.type.compose' && !isIsolated(transaction, 'before'),
    isUnrecorded: isUnrecorded(transaction),
  };
}

/** Whether a transaction must not share a step with what comes on one side of it. */
export function isIsolated(transaction: Transaction, side: 'before' | 'after'): boolean {
  return [side, 'full'].includes(transaction.annotation(isolateHistory) ?? '');
}

/** Typing undoes together up to a line break, and so does a run of deletions. */
function runOf(transaction: Transaction): string | null {
  const isDeleting = ['delete.backward', 'delete.forward'].some((kind) =>
    transaction.isUserEvent(kind),
  );
  if (isDeleting) return 'deleting';
  const isTyping =
    transaction.isUserEvent('input.type') &&
    transaction.newDoc.lines <= transaction.startState.doc.lines;
  return isTyping ? 'typing' : null;
}
