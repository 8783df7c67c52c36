/**
 * CodeMirror's languages as modes.
 * @module mortise/editor/languages
 */

export { installLanguage } from './install-language.js';
export { listLanguageModes } from './language-modes.js';
