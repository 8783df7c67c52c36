/**
 * Indentation and S-expression editing for Scheme.
 * @module mortise/editor/scheme
 */

export { indentKeywords, type IndentClass, type IndentKeywords } from './text/scheme/keywords.js';
export { SchemeKeymap } from './text/scheme/scheme-commands.js';
export { SchemeEditing } from './text/scheme/scheme-editing.js';
export { schemeMode } from './text/scheme/scheme-mode.js';
export { fixUpParens, flashParens } from './text/scheme/scheme-preferences.js';
export { SchemeText } from './stacks/scheme-text.js';
export { schemeTokenizer } from './text/scheme/scheme-tokenizer.js';
