import { Transaction, type Annotation, type TransactionSpec } from '@codemirror/state';
import { isRecord } from 'mortise/core';

/** All annotations of a transaction, which CodeMirror shows by letting it serve as a spec. */
export function annotationsOf(transaction: TransactionSpec): Annotation<unknown>[] {
  return [transaction.annotations ?? []].flat();
}

/** Whether `y-codemirror.next` has brought the transaction in. Only its own annotation says so. */
export function isFromYjs(transaction: Transaction): boolean {
  return annotationsOf(transaction).some(({ value }) => isRecord(value) && 'ytext' in value);
}

/** Whether a transaction is to be left out of the history. */
export function isUnrecorded(transaction: Transaction): boolean {
  return transaction.annotation(Transaction.addToHistory) === false || isFromYjs(transaction);
}
