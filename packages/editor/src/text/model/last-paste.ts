import { StateField } from '@codemirror/state';
import type { TextRange } from '../../base/text-range.js';

/** Where the last paste went, for as long as nothing else has happened. */
export const lastPaste = /* @__PURE__ */ StateField.define<readonly TextRange[]>({
  create: () => [],
  update(before, transaction) {
    if (!transaction.isUserEvent('input.paste')) {
      const hasMoved = !transaction.newSelection.eq(transaction.startState.selection);
      return before.length > 0 && (transaction.docChanged || hasMoved) ? [] : before;
    }
    const ranges: TextRange[] = [];
    transaction.changes.iterChangedRanges(
      (_from, _to, from, to) => ranges.push({ from, to }),
      true,
    );
    return ranges;
  },
});
