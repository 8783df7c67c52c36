/**
 * Indentation and S-expression editing for Scheme.
 * @module mortise/editor/scheme
 */

export { indentKeywords, type IndentClass, type IndentKeywords } from './keywords.js';
export { SchemeKeymap } from './scheme-commands.js';
export { SchemeEditing } from './scheme-editing.js';
export { schemeMode } from './scheme-mode.js';
export { fixUpParens, flashParens } from './scheme-preferences.js';
export { SchemeText } from './scheme-text.js';
export { schemeTokenizer } from './scheme-tokenizer.js';
