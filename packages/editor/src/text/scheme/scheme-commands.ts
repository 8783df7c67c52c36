import { Keymap, Platform, type Command, type CommandTable, type ServiceKey } from 'mortise/core';
import { Preferences } from 'mortise/prefs';
import type { TextRange } from '../../base/text-range.js';
import { ParenMatcher } from '../coloring/paren-matcher.js';
import type { Highlighting } from '../display/highlighting.js';
import { isEditable, rewriteEach } from '../model/commands/command-parts.js';
import { kill } from '../model/commands/killing.js';
import { commandsOf, type Motion } from '../model/commands/motions.js';
import { withShift } from '../model/commands/text-keymap.js';
import { editKeywords } from './edit-keywords.js';
import { fixUpParens, flashParens } from './scheme-preferences.js';
import { schemeTokenizer } from './scheme-tokenizer.js';
import { backwardSexp, downSexp, forwardSexp, upSexp } from './sexps.js';

import * as edits from './scheme-edits.js';

type Target = edits.SchemeTarget & Highlighting;

/** The keys of Scheme mode. */
export const SchemeKeymap: ServiceKey<Keymap> = {
  create(app) {
    // On a Mac, Option with an arrow moves by words.
    const held = app.get(Platform) === 'mac' ? 'Ctrl-Alt' : 'Alt';
    const standard = {
      ...withShift({
        [`${held}-ArrowRight`]: 'forward-sexp',
        [`${held}-ArrowLeft`]: 'backward-sexp',
      }),
      [`${held}-ArrowUp`]: 'up-sexp',
      [`${held}-ArrowDown`]: 'down-sexp',
      'Mod-/': 'toggle-comment',
    };
    const emacs = {
      ...withShift({
        'Ctrl-Alt-f': 'forward-sexp',
        'Ctrl-Alt-b': 'backward-sexp',
        'Ctrl-Alt-u': 'up-sexp',
        'Ctrl-Alt-d': 'down-sexp',
      }),
      'Ctrl-Alt-k': 'remove-sexp',
      'Ctrl-Alt-t': 'transpose-sexp',
      'Ctrl-Alt-p': 'flash-backward-sexp',
      'Ctrl-Alt-n': 'flash-forward-sexp',
      'Alt-s': 'remove-parens-forward',
      'Alt-;': 'toggle-comment',
    };
    const keymap = new Keymap({
      app,
      isStock: true,
      bindings: { Tab: 'tabify', '"': 'balance-quotes' },
      schemes: { standard, emacs },
    });
    for (const argument of ')]}') keymap.bind(argument, 'balance-parens', { argument });
    return keymap;
  },
};

function motion(find: (parens: ParenMatcher, position: number) => number | null): Motion {
  return {
    target: ({ state }, { head }) => find(new ParenMatcher(state.doc, schemeTokenizer), head),
  };
}

function editing(
  label: string,
  run: (editor: Target, ranges: readonly TextRange[]) => unknown,
): Command<Target> {
  return {
    label,
    isEnabled: isEditable,
    run: (editor) => run(editor, editor.state.selection.ranges),
  };
}

/** Flashes the character after a position, if there is one. */
function flashAt(editor: Target, from: number | null): boolean {
  if (from !== null) editor.flash({ from, to: from + 1 });
  return from !== null;
}

function balanceQuotes(editor: Target): boolean {
  const spec = {
    ...editor.state.replaceSelection('"'),
    userEvent: 'input.type',
    scrollIntoView: true,
  };
  if (!editor.dispatch(spec)) return false;
  const { parens, state } = editor;
  const { head } = state.selection.main;
  const [token] = parens.tokens(head, 'backward');
  const hasClosed = token?.type === 'string' && token.to === head && !token.isUnfinished;
  if (hasClosed && editor.app.get(Preferences).get(flashParens))
    flashAt(editor, parens.backwardMatch(head));
  return true;
}

/** The commands of Scheme mode. */
export function schemeCommands(): CommandTable<Target> {
  return {
    ...commandsOf({
      'forward-sexp': motion(forwardSexp),
      'backward-sexp': motion(backwardSexp),
      'up-sexp': motion(upSexp),
      'down-sexp': motion(downSexp),
    }),
    tabify: editing('Reindent', edits.tabify),
    'tabify-all': editing('Reindent All', (editor) =>
      edits.tabify(editor, [{ from: 0, to: editor.length }]),
    ),
    'insert-return': editing('New Line', edits.insertReturn),
    'comment-out': editing('Comment Out', edits.commentOut),
    uncomment: editing('Uncomment', edits.uncomment),
    'toggle-comment': editing('Toggle Comment', edits.toggleComment),
    'remove-sexp': editing('Kill S-expression', (editor) =>
      kill(editor, ({ head }) => ({ from: head, to: forwardSexp(editor.parens, head) ?? head })),
    ),
    'transpose-sexp': editing('Swap S-expressions', (editor) =>
      rewriteEach(editor, ({ head }) => edits.transposeSexp(editor, head)),
    ),
    'remove-parens-forward': editing('Remove Parentheses', (editor) =>
      rewriteEach(editor, ({ head }) => edits.removeParens(editor, head)),
    ),
    'flash-backward-sexp': {
      label: 'Flash Start of S-expression',
      run: (editor) =>
        flashAt(editor, backwardSexp(editor.parens, editor.state.selection.main.head)),
    },
    'flash-forward-sexp': {
      label: 'Flash End of S-expression',
      run(editor) {
        const end = forwardSexp(editor.parens, editor.state.selection.main.head);
        return flashAt(editor, end && end - 1);
      },
    },
    'balance-quotes': { isEnabled: isEditable, run: balanceQuotes },
    'balance-parens': {
      isEnabled: isEditable,
      run(editor, character = ')') {
        const preferences = editor.app.get(Preferences);
        const options = {
          fixUp: preferences.get(fixUpParens),
          flash: preferences.get(flashParens),
        };
        return editor.insertCloseParen(character, options);
      },
    },
    'edit-indent-keywords': { label: 'Indentation Keywords…', run: ({ app }) => editKeywords(app) },
  };
}
