/**
 * CodeMirror's languages as modes.
 * @module mortise/editor/languages
 */

export { installLanguage } from './text/languages/install-language.js';
export { listLanguageModes } from './text/languages/language-modes.js';
