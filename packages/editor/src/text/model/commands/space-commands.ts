import type { EditorState, Line, SelectionRange, Text } from '@codemirror/state';
import type { Command, CommandTable } from 'mortise/core';
import type { TextRange } from '../../../base/text-range.js';
import type { TextEditor } from '../text-editor.js';
import { skipWhile } from '../word-breaks.js';
import { isEditable, rewriteEach, type Rewrite } from './command-parts.js';
import { kill } from './killing.js';

function isSpace(character: string): boolean {
  return /[^\S\n]/.test(character);
}

function isBlank({ text }: Line): boolean {
  return !/\S/.test(text);
}

function spaceAround(state: EditorState, caret: number): TextRange {
  return {
    from: skipWhile(state, caret, 'backward', isSpace),
    to: skipWhile(state, caret, 'forward', isSpace),
  };
}

function collapseSpace(state: EditorState, caret: number): Rewrite | null {
  const { from, to } = spaceAround(state, caret);
  if (state.sliceDoc(from, to) === ' ') return null;
  return { changes: { from, to, insert: ' ' }, caret: from + 1 };
}

function removeSpace(state: EditorState, caret: number): Rewrite {
  const range = spaceAround(state, caret);
  return { changes: range, caret: range.from };
}

/** The furthest line, going up or down, before one that is not blank. */
function lastBlankLine(doc: Text, start: Line, step: 1 | -1): Line {
  let { number } = start;
  while (number !== (step < 0 ? 1 : doc.lines) && isBlank(doc.line(number + step))) number += step;
  return doc.line(number);
}

function collapseNewline({ doc }: EditorState, caret: number): Rewrite {
  const line = doc.lineAt(caret);
  const last = lastBlankLine(doc, line, 1);
  const end = Math.min(last.to + 1, doc.length);
  if (!isBlank(line)) return { changes: { from: Math.min(line.to + 1, end), to: end }, caret };
  const { from, number } = lastBlankLine(doc, line, -1);
  return { changes: { from, to: number === last.number ? end : last.to }, caret: from };
}

/** The rest of the line, with its end if only blanks are left. */
function restOfLine({ doc }: EditorState, range: SelectionRange): TextRange {
  if (!range.empty) return range;
  const { from } = range;
  const { to } = doc.lineAt(from);
  return { from, to: /\S/.test(doc.sliceString(from, to)) ? to : Math.min(to + 1, doc.length) };
}

function wholeLines({ doc }: EditorState, { from, to }: TextRange): TextRange {
  const last = doc.lineAt(from < to ? to - 1 : to);
  return { from: doc.lineAt(from).from, to: Math.min(last.to + 1, doc.length) };
}

function atEachCaret(
  label: string,
  rewrite: (state: EditorState, caret: number) => Rewrite | null,
): Command<TextEditor> {
  return {
    label,
    isEnabled: isEditable,
    run: (editor) => rewriteEach(editor, ({ head }) => rewrite(editor.state, head)),
  };
}

/** The commands for blanks and whole lines. */
export function spaceCommands(): CommandTable<TextEditor> {
  return {
    'collapse-space': atEachCaret('Collapse Spaces', collapseSpace),
    'remove-space': atEachCaret('Remove Spaces', removeSpace),
    'collapse-newline': atEachCaret('Collapse Blank Lines', collapseNewline),
    'open-line': atEachCaret('Open Line', (_state, caret) => ({
      changes: { from: caret, insert: '\n' },
      caret,
    })),
    'delete-to-end-of-line': {
      label: 'Kill to End of Line',
      isEnabled: isEditable,
      run: (editor) => kill(editor, (range) => restOfLine(editor.state, range)),
    },
    'delete-line': {
      label: 'Kill Line',
      isEnabled: isEditable,
      run: (editor) => kill(editor, (range) => wholeLines(editor.state, range)),
    },
  };
}
