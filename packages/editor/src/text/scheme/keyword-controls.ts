import { messageOf } from 'mortise/core';
import type { PreferenceControl } from 'mortise/prefs';
import type { IndentClass, IndentKeywords } from './keywords.js';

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

function findProblem(text: string): string | null {
  try {
    read(text);
    return null;
  } catch (error) {
    return messageOf(error);
  }
}

/** The fields in which the user edits the keyword table. */
export function keywordControls(): PreferenceControl<IndentKeywords>[] {
  const labels: [IndentClass, string][] = [
    ['begin', 'Indented like begin'],
    ['define', 'Indented like define'],
    ['lambda', 'Indented like lambda'],
    ['for/fold', 'Indented like for/fold'],
  ];
  const help = 'Scheme keywords, between blanks. A word between slashes is a regular expression.';
  return labels.map(([kind, label], index) => ({
    field: { type: 'text', label, help: index === 0 ? help : undefined, isLong: true, findProblem },
    read: (table) => write(table[kind]),
    write: (table, text) => ({ ...table, [kind]: read(text as string) }),
  }));
}
