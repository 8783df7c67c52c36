import type { ChangeSpec, Line } from '@codemirror/state';
import { Preferences } from 'mortise/prefs';
import type { TextRange } from '../../base/text-range.js';
import type { Coloring } from '../coloring/coloring.js';
import { rewriteEach, swap, type Rewrite } from '../model/commands/command-parts.js';
import type { TextEditor } from '../model/text-editor.js';
import { indentLines } from './indentation.js';
import { classifierFor, indentKeywords } from './keywords.js';
import { backwardSexp, forwardSexp } from './sexps.js';

/** A text that Scheme's commands can work on. */
export type SchemeTarget = TextEditor & Coloring;

/** The first and last line of a range. A line that it only reaches the start of is left out. */
function lineSpan({ state: { doc } }: TextEditor, { from, to }: TextRange): [number, number] {
  return [doc.lineAt(from).number, doc.lineAt(from < to ? to - 1 : to).number];
}

function linesOf(editor: TextEditor, ranges: readonly TextRange[]): Line[] {
  const numbers = ranges.flatMap((range) => {
    const [first, last] = lineSpan(editor, range);
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  });
  return [...new Set(numbers)].map((number) => editor.state.doc.line(number));
}

function edit(editor: TextEditor, spec: ChangeSpec): boolean {
  const changes = editor.state.changes(spec);
  const userEvent = editor.commands.isRunning ? 'input' : undefined;
  const selection = editor.state.selection.map(changes, 1);
  return !changes.empty && editor.dispatch({ changes, selection, userEvent });
}

/** Indents the lines of some ranges, as one undo step. A caret in the indentation moves past it. */
export function tabify(editor: SchemeTarget, ranges: readonly TextRange[]): boolean {
  const classify = classifierFor(editor.app.get(Preferences).get(indentKeywords));
  if (editor.isLocked) return false;
  return editor.editSequence(() => {
    for (const [first, last] of ranges.map((range) => lineSpan(editor, range))) {
      edit(
        editor,
        indentLines(
          { parens: editor.parens, tabSize: editor.state.tabSize, classify },
          first,
          last,
        ),
      );
    }
    rewriteEach(editor, ({ empty, head }) => {
      const { from, text } = editor.state.doc.lineAt(head);
      const isAsked = empty && editor.commands.isRunning;
      return isAsked ? { caret: Math.max(head, from + text.search(/[^ \t]|$/)) } : null;
    });
    return true;
  });
}

/** Starts a line, and indents it. Blanks before the break go, unless they are part of a string. */
export function insertReturn(editor: SchemeTarget): boolean {
  return editor.editSequence(() => {
    const isBroken = rewriteEach(editor, (range) => {
      const [token] = editor.parens.tokens(range.from, 'backward');
      const start = editor.state.doc.lineAt(range.from).from;
      const from = token?.isUnfinished
        ? range.from
        : Math.min(range.from, Math.max(start, token?.to ?? 0));
      return { changes: { from, to: range.to, insert: '\n' }, caret: from + 1 };
    });
    return isBroken && tabify(editor, editor.state.selection.ranges);
  });
}

/** Puts a semicolon at the start of each line. */
export function commentOut(editor: TextEditor, ranges: readonly TextRange[]): boolean {
  return edit(
    editor,
    linesOf(editor, ranges).map(({ from }) => ({ from, insert: ';' })),
  );
}

/** Takes the first semicolon from each line that starts with one. */
export function uncomment(editor: TextEditor, ranges: readonly TextRange[]): boolean {
  const changes = linesOf(editor, ranges).flatMap(({ from, text }) => {
    const length = /^\s*;/.exec(text)?.[0].length;
    return length ? { from: from + length - 1, to: from + length } : [];
  });
  return edit(editor, changes);
}

/** Uncomments lines that are all comments or blank, and comments out any others. */
export function toggleComment(editor: TextEditor, ranges: readonly TextRange[]): boolean {
  const isCommented = linesOf(editor, ranges).every(({ text }) => /^\s*(;|$)/.test(text));
  return (isCommented && uncomment(editor, ranges)) || commentOut(editor, ranges);
}

/** Swaps the S-expressions before and after a position. */
export function transposeSexp({ parens, state }: SchemeTarget, position: number): Rewrite | null {
  const from = backwardSexp(parens, position);
  const middle = from === null ? null : forwardSexp(parens, from);
  const to = middle === null ? null : forwardSexp(parens, middle);
  const second = to === null ? null : backwardSexp(parens, to);
  if (from === null || middle === null || to === null || second === null) return null;
  return swap(state, { from, to: middle }, { from: second, to });
}

/** Takes the parentheses from the list after a position. */
export function removeParens({ parens }: SchemeTarget, position: number): Rewrite | null {
  const open = parens.nextToken(position, 'forward');
  const end =
    open?.opens === undefined || open.from < position ? null : parens.forwardMatch(open.from);
  if (!open || end === null) return null;
  const changes = [
    { from: open.from, to: open.to },
    { from: end - 1, to: end },
  ];
  return { changes, caret: position };
}
