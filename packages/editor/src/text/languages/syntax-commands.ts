import { indentSelection, insertNewlineAndIndent, toggleComment } from '@codemirror/commands';
import {
  ensureSyntaxTree,
  indentService,
  language,
  syntaxTree,
  syntaxTreeAvailable,
} from '@codemirror/language';
import type { EditorState, Extension, StateCommand } from '@codemirror/state';
import { phrase, UserError, type CommandTable } from 'mortise/core';
import { isEditable, runCodeMirror } from '../model/commands/command-parts.js';
import type { TextEditor } from '../model/text-editor.js';

/** A parse that stops at the caret takes the open construct there for a broken one. */
const LOOKAHEAD = 1000;
/** How many characters a key may wait for. A distance, so that load does not change the result. */
const KEY_REACH = 100_000;
const LONGEST_KEY_MS = 2000;
/** CodeMirror's line-by-line languages, such as C#, indent only about 1,000 lines a second. */
const LONGEST_REINDENT_MS = 10_000;

const deadlines = /* @__PURE__ */ new WeakMap<EditorState, number>();

/**
 * The commands that read the syntax tree. CodeMirror leaves that tree wherever its 20 ms ran out,
 * and without a view at 3,000 characters, so each of them first parses what it needs.
 */
export const syntaxCommands: CommandTable<TextEditor> = {
  'insert-return': {
    label: 'New Line',
    isEnabled: isEditable,
    run: (editor) => runAsKey(editor, insertNewlineAndIndent),
  },
  'toggle-comment': {
    label: 'Toggle Comment',
    isEnabled: isEditable,
    run: (editor) => runAsKey(editor, toggleComment),
  },
  tabify: { label: 'Reindent', isEnabled: isEditable, run: reindent },
};

/** Stops a Reindent that is out of time before it has changed anything. It must precede the language. */
export function reindentLimit(): Extension {
  return indentService.of(({ state }) => {
    if (Date.now() > (deadlines.get(state) ?? Infinity)) throw tooSlow();
    return undefined;
  });
}

function reindent(editor: TextEditor): boolean {
  const deadline = Date.now() + LONGEST_REINDENT_MS;
  if (!parseSelection(editor, LONGEST_REINDENT_MS)) throw tooSlow();
  const { state } = editor;
  deadlines.set(state, deadline);
  try {
    return runCodeMirror(editor, indentSelection);
  } finally {
    deadlines.delete(state);
  }
}

function tooSlow(): UserError {
  return new UserError(
    phrase`Reindenting took too long, so nothing was changed. Select fewer lines.`,
  );
}

function runAsKey(editor: TextEditor, command: StateCommand): boolean {
  const { state } = editor;
  const end = neededEnd(state);
  const isInReach = end - syntaxTree(state).length <= KEY_REACH;
  if (isInReach && !syntaxTreeAvailable(state, end)) parseSelection(editor, LONGEST_KEY_MS);
  return runCodeMirror(editor, command);
}

/** Returns `false` if time ran out. What was parsed is kept for the next attempt. */
function parseSelection(editor: TextEditor, timeLimit: number): boolean {
  const { state } = editor;
  const tree = ensureSyntaxTree(state, neededEnd(state), timeLimit);
  // Only the next state shows the new tree.
  if (tree && tree !== syntaxTree(state)) editor.dispatch({});
  // The extension given as the language may have no parser, and then there is nothing to wait for.
  return tree !== null || state.facet(language) === null;
}

function neededEnd({ doc, selection }: EditorState): number {
  const last = selection.ranges.at(-1) ?? selection.main;
  return Math.min(doc.length, last.to + LOOKAHEAD);
}
