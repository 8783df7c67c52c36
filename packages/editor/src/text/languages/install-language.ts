import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  indentUnit,
  syntaxHighlighting,
} from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';
import { Disposables, Keymap, type Removal, type ServiceKey } from 'mortise/core';
import type { Keymapped } from '../../base/keymapped.js';
import { indentation } from '../model/commands/typing-commands.js';
import { extensionSlot } from '../model/extension-slot.js';
import type { TextEditor } from '../model/text-editor.js';
import { guessIndentUnit } from '../modes/indent-unit.js';
import { tokenTheme } from '../view/token-theme.js';
import { reindentLimit, syntaxCommands } from './syntax-commands.js';

const LanguageKeymap: ServiceKey<Keymap> = {
  create: (app) =>
    new Keymap({
      app,
      isStock: true,
      schemes: { standard: { 'Mod-/': 'toggle-comment' }, emacs: { 'Alt-;': 'toggle-comment' } },
    }),
};

let colors: Extension | undefined;

function createColors(): Extension {
  const types = {
    comment: [tags.comment, tags.quote],
    keyword: [tags.keyword, tags.meta],
    string: [tags.string, tags.regexp, tags.inserted, tags.monospace],
    constant: [tags.literal, tags.atom, tags.bool, tags.null, tags.escape, tags.attributeName],
    name: [tags.function(tags.variableName), tags.function(tags.propertyName), tags.link, tags.url],
    type: [tags.typeName, tags.className, tags.namespace],
    parenthesis: [tags.bracket],
    error: [tags.invalid, tags.deleted],
    heading: [tags.heading],
    strong: [tags.strong],
    emphasis: [tags.emphasis],
  };
  const specs = Object.entries(types).map(([type, tag]) => ({
    tag,
    class: `mortise-token-${type}`,
  }));
  return [syntaxHighlighting(HighlightStyle.define(specs)), tokenTheme];
}

/** Gives a text a CodeMirror language, with colours, bracket matching, indentation and comments. */
export function installLanguage(editor: TextEditor & Keymapped, language: Extension): Removal {
  const added = new Disposables();
  const setUnit = extensionSlot(editor);
  const guessUnit = (): void => {
    const unit = guessIndentUnit(editor.state.doc) ?? '  ';
    setUnit([indentUnit.of(unit), indentation.of(unit)]);
  };
  guessUnit();
  added.add(() => setUnit(null));
  added.add(editor.replaced.listen(guessUnit));
  added.add(
    editor.addExtension([
      reindentLimit(),
      language,
      (colors ??= createColors()),
      bracketMatching(),
      indentOnInput(),
    ]),
  );
  added.add(editor.commands.add(syntaxCommands));
  added.add(editor.keymap.chain(editor.app.get(LanguageKeymap)));
  return () => added.dispose();
}
