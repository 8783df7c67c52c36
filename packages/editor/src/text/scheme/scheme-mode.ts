import { EditorState } from '@codemirror/state';
import { Disposables, type Removal } from 'mortise/core';
import type { Keymapped } from '../../base/keymapped.js';
import { Coloring } from '../coloring/coloring.js';
import type { TextEditor } from '../model/text-editor.js';
import { wordBreakMap } from '../model/word-breaks.js';
import type { Mode } from '../modes/modes.js';
import { isSchemeFile } from './file-names.js';
import { schemeCommands, SchemeKeymap } from './scheme-commands.js';
import { schemePreferences } from './scheme-preferences.js';
import { schemeTokenizer } from './scheme-tokenizer.js';

/** Gives a text Scheme's colours, word breaks, commands and keys. */
export function installScheme(editor: TextEditor & Keymapped): Removal {
  if (!(editor instanceof Coloring))
    throw new TypeError('Scheme mode needs a text with text:coloring.');
  const added = new Disposables();
  added.add(editor.startColorer(schemeTokenizer));
  added.add(editor.addExtension(wordBreakMap.of({ selection: /[^\s()[\]{}",'`;\uFFFC]/u })));
  added.add(
    editor.addExtension(EditorState.languageData.of(() => [{ commentTokens: { line: ';' } }])),
  );
  added.add(editor.commands.add(schemeCommands()));
  added.add(editor.keymap.chain(editor.app.get(SchemeKeymap)));
  return () => added.dispose();
}

/** Scheme as a mode, for a text that has `Moded` and `Coloring`. */
export const schemeMode: Mode = {
  name: 'Scheme',
  matches: isSchemeFile,
  preferences: schemePreferences,
  load: () => installScheme,
};
