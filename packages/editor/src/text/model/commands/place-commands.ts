import { EditorView } from '@codemirror/view';
import {
  askText,
  phrase,
  UserError,
  type Command,
  type CommandTable,
  type Phrase,
} from 'mortise/core';
import type { TextRange } from '../../../base/text-range.js';
import type { TextEditor } from '../text-editor.js';
import { wordAround } from '../word-breaks.js';
import { clickedPosition } from './command-parts.js';

/** A way to name a place. `locate` gives the position, or says what is wrong with the answer. */
interface Addressing {
  readonly command: string;
  readonly title: string;
  readonly label: string;
  locate(editor: TextEditor, answer: string): number | Phrase;
}

const byLine: Addressing = {
  command: 'Go to Line…',
  title: 'Go to Line',
  label: 'Line, or line:column',
  locate({ state: { doc } }, answer) {
    const [, number = 0, column = 1] = /^\s*(\d+)(?::(\d+))?\s*$/.exec(answer) ?? [];
    if (Number(number) < 1 || Number(number) > doc.lines) {
      return phrase`Enter a line number from 1 to ${doc.lines}.`;
    }
    const line = doc.line(Number(number));
    return line.from + Math.min(Math.max(Number(column) - 1, 0), line.length);
  },
};

const byPosition: Addressing = {
  command: 'Go to Position…',
  title: 'Go to Position',
  label: 'Characters from the start',
  locate: ({ length }, answer) =>
    /^\s*\d+\s*$/.test(answer) && Number(answer) <= length
      ? Number(answer)
      : phrase`Enter a position from 0 to ${length}.`,
};

function going(addressing: Addressing): Command<TextEditor> {
  const { title, label } = addressing;
  const go = (editor: TextEditor, answer: string): boolean => {
    const head = addressing.locate(editor, answer);
    if (typeof head !== 'number') throw new UserError(head);
    const anchor = editor.isAnchored ? editor.state.selection.main.anchor : head;
    const effects = EditorView.scrollIntoView(head, { y: 'center' });
    return editor.dispatch({ selection: { anchor, head }, effects, userEvent: 'select' });
  };
  return {
    label: addressing.command,
    run(editor, argument) {
      if (argument !== undefined) return go(editor, argument);
      const findProblem = (answer: string): string | null => {
        const found = addressing.locate(editor, answer);
        return typeof found === 'number' ? null : editor.app.translate(found);
      };
      return askText(editor.app, { title, action: 'Go', label, findProblem }).then(
        (answer) => answer !== null && go(editor, answer),
      );
    },
  };
}

function select(editor: TextEditor, { from, to }: TextRange): boolean {
  return editor.dispatch({ selection: { anchor: from, head: to }, userEvent: 'select' });
}

/** The commands that jump, select and scroll. */
export function placeCommands(): CommandTable<TextEditor> {
  return {
    'goto-line': going(byLine),
    'goto-position': going(byPosition),
    'center-view-on-line': {
      label: 'Centre on Caret',
      run: (editor) =>
        editor.dispatch({
          effects: EditorView.scrollIntoView(editor.state.selection.main.head, { y: 'center' }),
        }),
    },
    'select-all': {
      label: 'Select All',
      run: (editor) => select(editor, { from: 0, to: editor.length }),
    },
    'select-click-word': {
      run: (editor, place) => select(editor, wordAround(editor, clickedPosition(editor, place))),
    },
    'select-click-line': {
      run(editor, place) {
        const { from, to } = editor.state.doc.lineAt(clickedPosition(editor, place));
        return select(editor, { from, to: Math.min(to + 1, editor.length) });
      },
    },
    'ring-bell': {
      label: 'Cancel',
      help: 'Drop the anchor and any extra carets',
      run(editor) {
        const { isAnchored, state } = editor;
        if (isAnchored) editor.isAnchored = false;
        else if (state.selection.ranges.length === 1) return false;
        const { main, ranges } = state.selection;
        return editor.dispatch({ selection: ranges.length > 1 ? main : { anchor: main.head } });
      },
    },
  };
}
