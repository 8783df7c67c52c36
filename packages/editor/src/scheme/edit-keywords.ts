import { Dialogs, messageOf, type Application } from 'mortise/core';
import { Preferences } from 'mortise/prefs';
import {
  INDENT_CLASSES,
  indentKeywords,
  type IndentClass,
  type IndentKeywords,
} from './keywords.js';

/** A class as the user edits it: its pattern between slashes, and then its names. */
function write({ names, pattern }: IndentKeywords[IndentClass]): string {
  return [...(pattern ? [`/${pattern}/`] : []), ...names].join(' ');
}

function read(text: string): IndentKeywords[IndentClass] {
  const words = text.split(/\s+/).filter(Boolean);
  const patterns = words.filter((word) => /^\/.+\/$/.test(word));
  const pattern = patterns.map((word) => word.slice(1, -1)).join('|') || null;
  if (pattern) new RegExp(pattern);
  return { names: [...new Set(words)].filter((word) => !patterns.includes(word)).sort(), pattern };
}

/** Lets the user edit the keyword table. Resolves to whether it was accepted. */
export async function editKeywords(app: Application): Promise<boolean> {
  const preferences = app.get(Preferences);
  const table = preferences.get(indentKeywords);
  const answers = await app.get(Dialogs).askTexts({
    title: 'Indentation Keywords',
    message: 'Put blanks between keywords. A word between slashes is a regular expression.',
    fields: INDENT_CLASSES.map((kind) => ({
      label: `Indented like ${kind}`,
      value: write(table[kind]),
      isLong: true,
      findProblem(text) {
        try {
          read(text);
          return null;
        } catch (error) {
          return messageOf(error);
        }
      },
    })),
  });
  if (!answers) return false;
  const entries = INDENT_CLASSES.map((kind, index) => [kind, read(answers[index] ?? '')]);
  return preferences.set(indentKeywords, Object.fromEntries(entries) as IndentKeywords);
}
