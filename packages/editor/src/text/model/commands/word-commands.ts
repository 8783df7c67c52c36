import type { Command, CommandTable } from 'mortise/core';
import type { TextRange } from '../../../base/text-range.js';
import type { TextEditor } from '../text-editor.js';
import { isEditable, rewriteEach, swap, type Rewrite } from './command-parts.js';
import { kill } from './killing.js';
import { stepCharacter } from './motions.js';

function wordEnd(editor: TextEditor, position: number): number {
  return editor.findWordBreak(position, { direction: 'forward', reason: 'caret' });
}

function wordStart(editor: TextEditor, position: number): number {
  return editor.findWordBreak(position, { direction: 'backward', reason: 'caret' });
}

/** The selection, or with none the stretch from the caret to the next or last word break. */
function reach(editor: TextEditor, range: TextRange, isForward: boolean): TextRange {
  const { from, to } = range;
  if (from < to) return { from, to };
  return isForward ? { from, to: wordEnd(editor, to) } : { from: wordStart(editor, from), to };
}

/** Changes only the words that differ, so that what lies between them keeps what it carries. */
function changingCase(label: string, convert: (word: string) => string): Command<TextEditor> {
  return {
    label,
    isEnabled: isEditable,
    run: (editor) =>
      rewriteEach(editor, (range) => {
        const { from, to } = reach(editor, range, true);
        const words = [...editor.getText(from, to).matchAll(/[\p{L}\p{M}\p{N}]+/gu)];
        const changes = editor.state.changes(
          words.flatMap(({ 0: word, index }) => {
            const insert = convert(word);
            return insert === word
              ? []
              : { from: from + index, to: from + index + word.length, insert };
          }),
        );
        return { changes, caret: range.empty ? changes.mapPos(to, 1) : range.map(changes) };
      }),
  };
}

function capitalize(word: string): string {
  return word.toLowerCase().replace(/^./u, (first) => first.toUpperCase());
}

function transposeCharacters({ state }: TextEditor, caret: number): Rewrite | null {
  const { doc } = state;
  const middle = caret === doc.lineAt(caret).to ? stepCharacter(doc, caret, false) : caret;
  const [from, to] = [stepCharacter(doc, middle, false), stepCharacter(doc, middle, true)];
  if (from === middle || middle === to) return null;
  return swap(state, { from, to: middle }, { from: middle, to });
}

function transposeWords(editor: TextEditor, caret: number): Rewrite {
  const from = wordStart(editor, caret);
  const first = { from, to: wordEnd(editor, from) };
  const to = wordEnd(editor, first.to);
  const second = { from: wordStart(editor, to), to };
  return second.from < first.to ? { caret: to } : swap(editor.state, first, second);
}

function deletingWord(label: string, isForward: boolean): Command<TextEditor> {
  return {
    label,
    isEnabled: isEditable,
    run(editor) {
      const changes = editor.state.changes(
        editor.state.selection.ranges.map((range) => reach(editor, range, isForward)),
      );
      const userEvent = isForward ? 'delete.forward' : 'delete.backward';
      return !changes.empty && editor.dispatch({ changes, userEvent, scrollIntoView: true });
    },
  };
}

/** The commands that change, swap and remove words and characters. */
export function wordCommands(): CommandTable<TextEditor> {
  return {
    'capitalize-word': changingCase('Capitalise', capitalize),
    'upcase-word': changingCase('Upper Case', (word) => word.toUpperCase()),
    'downcase-word': changingCase('Lower Case', (word) => word.toLowerCase()),
    'transpose-chars': {
      label: 'Swap Characters',
      isEnabled: isEditable,
      run: (editor) => rewriteEach(editor, ({ head }) => transposeCharacters(editor, head)),
    },
    'transpose-words': {
      label: 'Swap Words',
      isEnabled: isEditable,
      run: (editor) => rewriteEach(editor, ({ head }) => transposeWords(editor, head)),
    },
    'kill-word': {
      label: 'Kill Next Word',
      isEnabled: isEditable,
      run: (editor) => kill(editor, (range) => reach(editor, range, true)),
    },
    'backward-kill-word': {
      label: 'Kill Previous Word',
      isEnabled: isEditable,
      run: (editor) => kill(editor, (range) => reach(editor, range, false)),
    },
    'delete-next-word': deletingWord('Delete Next Word', true),
    'delete-previous-word': deletingWord('Delete Previous Word', false),
  };
}
