import {
  EditorState,
  findClusterBreak,
  StateEffect,
  StateField,
  type ChangeSpec,
  type Extension,
  type Transaction,
  type TransactionSpec,
} from '@codemirror/state';

interface TypingModes {
  readonly isAnchored: boolean;
  readonly isOverwriting: boolean;
}

/** Switches anchoring or overwriting. */
export const setModes = /* @__PURE__ */ StateEffect.define<Partial<TypingModes>>();

/** Holds whether the selection is anchored and whether typing overwrites. */
export const modesField = /* @__PURE__ */ StateField.define<TypingModes>({
  create: () => ({ isAnchored: false, isOverwriting: false }),
  update(before, transaction) {
    const endsAnchor = transaction.docChanged || transaction.isUserEvent('select.pointer');
    let modes = before.isAnchored && endsAnchor ? { ...before, isAnchored: false } : before;
    for (const effect of transaction.effects) {
      if (effect.is(setModes)) modes = { ...modes, ...effect.value };
    }
    return modes;
  },
});

/** Anchoring and overwriting. */
export const typingModes: Extension = [
  modesField,
  /* @__PURE__ */ EditorState.transactionFilter.of(overwrite),
];

function overwrite(transaction: Transaction): Transaction | readonly TransactionSpec[] {
  const { startState } = transaction;
  // Changing the text beside a composition would end it.
  const isTyping =
    transaction.isUserEvent('input.type') && !transaction.isUserEvent('input.type.compose');
  if (!isTyping || !startState.field(modesField).isOverwriting) return transaction;
  const changes: ChangeSpec[] = [];
  transaction.changes.iterChanges((from, to, _newFrom, _newTo, inserted) => {
    if (from < to || inserted.lines > 1) return;
    const line = startState.doc.lineAt(from);
    const typed = inserted.toString();
    let end = from - line.from;
    for (let index = 0; index < typed.length; index = findClusterBreak(typed, index)) {
      end = findClusterBreak(line.text, end);
    }
    changes.push({ from, to: line.from + end });
  });
  return [transaction, { changes }];
}
