import {
  EditorSelection,
  findClusterBreak,
  type SelectionRange,
  type Text,
} from '@codemirror/state';
import { Direction } from '@codemirror/view';
import type { Command, CommandTable } from 'mortise/core';
import type { TextEditor } from '../text-editor.js';
import { rewriteEach, visibleView } from './command-parts.js';
import { byGlyph, byRows, toRowEnd, type ScreenMotion } from './screen-motions.js';

/** A way for the caret to move. */
export interface Motion {
  /** Where the caret goes from a range, or `null` if nowhere. */
  target(
    editor: TextEditor,
    range: SelectionRange,
    isSelecting: boolean,
  ): number | SelectionRange | null;
  /** Where it goes if the text is on screen. */
  readonly onScreen?: ScreenMotion;
}

/** A page, for a text that is not on screen. */
const PAGE_LINES = 20;

/** Moves each caret, or extends each selection. Returns whether any moved. */
function move(editor: TextEditor, motion: Motion, isSelecting = editor.isAnchored): boolean {
  const view = motion.onScreen && visibleView(editor);
  return rewriteEach(editor, (range) => {
    const target = view
      ? motion.onScreen(view, range, isSelecting)
      : motion.target(editor, range, isSelecting);
    if (target === null) return null;
    const caret = typeof target === 'number' ? EditorSelection.cursor(target) : target;
    const { head, goalColumn, bidiLevel } = caret;
    return {
      caret: isSelecting
        ? EditorSelection.range(range.anchor, head, goalColumn, bidiLevel ?? undefined)
        : caret.empty
          ? caret
          : head,
    };
  });
}

/** The name of the command that selects as far as a motion moves. */
export function selectingName(motion: string): string {
  return `select-${/^(beginning|end)-/.test(motion) ? 'to-' : ''}${motion}`;
}

/** For each motion, a command that moves and one that selects. */
export function commandsOf(motions: Readonly<Record<string, Motion>>): CommandTable<TextEditor> {
  const entries = Object.entries(motions).flatMap(
    ([name, motion]): [string, Command<TextEditor>][] => [
      [name, { label: titleOf(name), run: (editor) => move(editor, motion) }],
      [
        selectingName(name),
        { label: titleOf(selectingName(name)), run: (editor) => move(editor, motion, true) },
      ],
    ],
  );
  return Object.fromEntries(entries);
}

/** The position one character on, where a letter with its marks counts as one. */
export function stepCharacter(doc: Text, position: number, isForward: boolean): number {
  const line = doc.lineAt(position);
  if (position !== (isForward ? line.to : line.from)) {
    return line.from + findClusterBreak(line.text, position - line.from, isForward);
  }
  return Math.max(0, Math.min(doc.length, position + (isForward ? 1 : -1)));
}

/** A caret in the same column of another line, or `null` if there is no such line. */
export function linesAway(
  doc: Text,
  { head, goalColumn }: SelectionRange,
  count: number,
): SelectionRange | null {
  const line = doc.lineAt(head);
  const number = line.number + count;
  if (number < 1 || number > doc.lines) return null;
  const goal = goalColumn ?? head - line.from;
  const { from, text } = doc.line(number);
  const column = goal >= text.length ? text.length : findClusterBreak(text, goal + 1, false);
  return EditorSelection.cursor(from + column, 0, undefined, goal);
}

/** The commands that move the caret and extend the selection. */
export function motionCommands(): CommandTable<TextEditor> {
  const lineStart: Motion['target'] = ({ state }, { head }) => state.doc.lineAt(head).from;
  const lineEnd: Motion['target'] = ({ state }, { head }) => state.doc.lineAt(head).to;
  const backward = {
    target: byCharacter(false),
    onScreen: byGlyph(false),
  } as const;
  const forward = {
    target: byCharacter(true),
    onScreen: byGlyph(true),
  } as const;
  return {
    ...commandsOf({
      'backward-character': backward,
      'forward-character': forward,
      'backward-word': { target: byWord('backward') },
      'forward-word': { target: byWord('forward') },
      'previous-line': { target: byLines(-1), onScreen: byRows(false, 'row') },
      'next-line': { target: byLines(1), onScreen: byRows(true, 'row') },
      'previous-page': { target: byLines(-PAGE_LINES), onScreen: byRows(false, 'page') },
      'next-page': { target: byLines(PAGE_LINES), onScreen: byRows(true, 'page') },
      'beginning-of-line': { target: lineStart },
      'end-of-line': { target: lineEnd },
      'beginning-of-row': {
        target: lineStart,
        onScreen: toRowEnd(false),
      },
      'end-of-row': {
        target: lineEnd,
        onScreen: toRowEnd(true),
      },
      'beginning-of-file': { target: () => 0 },
      'end-of-file': { target: ({ length }) => length },
    }),
    ...sidewaysCommands(),
  };
}

/** The arrow keys go left and right, which in right-to-left text is forward and backward. */
function sidewaysCommands(): CommandTable<TextEditor> {
  const table: Record<string, Command<TextEditor>> = {};
  for (const side of ['left', 'right']) {
    for (const name of ['character', 'word'].flatMap((unit) => [
      `${side}-${unit}`,
      `select-${side}-${unit}`,
    ])) {
      table[name] = {
        label: titleOf(name),
        run(editor) {
          const { head } = editor.state.selection.main;
          const isMirrored = editor.view?.textDirectionAt(head) === Direction.RTL;
          const way = (side === 'left') === isMirrored ? 'forward' : 'backward';
          return editor.commands.run(name.replace(side, way));
        },
      };
    }
  }
  return table;
}

function byCharacter(isForward: boolean): Motion['target'] {
  return ({ state }, range, isSelecting) => {
    if (range.empty || isSelecting) return stepCharacter(state.doc, range.head, isForward);
    return isForward ? range.to : range.from;
  };
}

function byWord(direction: 'forward' | 'backward'): Motion['target'] {
  return (editor, { head }) => editor.findWordBreak(head, { direction, reason: 'caret' });
}

function byLines(count: number): Motion['target'] {
  return ({ state: { doc } }, range) =>
    linesAway(doc, range, count) ?? (count < 0 ? 0 : doc.length);
}

function titleOf(name: string): string {
  return name
    .replaceAll('-', ' ')
    .replace(/\b(?!of\b|to\b)[a-z]/g, (letter) => letter.toUpperCase());
}
