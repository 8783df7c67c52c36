import {
  EditorState,
  StateEffect,
  StateField,
  Transaction,
  type Extension,
  type TransactionSpec,
} from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';

/** What a piece of a console's transcript is, which decides its colour. */
export type OutputKind = 'output' | 'value' | 'error' | 'note';

interface Transcript {
  /** Where the prompt starts, which is where output goes. */
  readonly prompt: number;
  /** Where the user's input starts. */
  readonly input: number;
  readonly marks: DecorationSet;
}

/** Marks a transaction as the console's own, and says how it leaves the transcript. */
export const setTranscript = /* @__PURE__ */ StateEffect.define<{
  readonly prompt: number;
  readonly input: number;
  readonly added: readonly {
    readonly from: number;
    readonly to: number;
    readonly kind: OutputKind;
  }[];
}>();

/** Where a console's transcript ends, and how it is coloured. */
export const transcriptField = /* @__PURE__ */ StateField.define<Transcript>({
  create: () => ({ prompt: 0, input: 0, marks: Decoration.none }),
  update(before, { effects, changes }) {
    const own = effects.find((effect) => effect.is(setTranscript))?.value;
    if (!own) return before;
    const add = own.added
      .filter(({ from, to }) => from < to)
      .map(({ from, to, kind }) =>
        Decoration.mark({ class: `mortise-console-${kind}` }).range(from, to),
      );
    return {
      prompt: own.prompt,
      input: own.input,
      marks: before.marks.map(changes).update({ add }),
    };
  },
  provide: (field) => EditorView.decorations.from(field, ({ marks }) => marks),
});

/** What a text needs in order to be a console. */
export function transcript(): Extension {
  return [
    transcriptField,
    EditorView.lineWrapping,
    EditorState.transactionFilter.of(redirectTyping),
    EditorView.theme({
      '.mortise-console-value': { color: 'var(--_accent)' },
      '.mortise-console-error': { color: 'var(--_danger)' },
      '.mortise-console-note': { color: 'var(--_muted)' },
    }),
  ];
}

/** What is typed or pasted while the caret is in the transcript goes to the end of the input. */
function redirectTyping(transaction: Transaction): TransactionSpec {
  const { startState, changes } = transaction;
  const isInTranscript = startState.selection.main.from < startState.field(transcriptField).input;
  if (!isInTranscript || !transaction.isUserEvent('input')) return transaction;
  let insert = '';
  changes.iterChanges((...[, , , , text]) => (insert += text.toString()));
  const from = startState.doc.length;
  const userEvent = transaction.annotation(Transaction.userEvent);
  return {
    changes: { from, insert },
    selection: { anchor: from + insert.length },
    scrollIntoView: true,
    userEvent,
  };
}
