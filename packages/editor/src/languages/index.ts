export { installLanguage } from './install-language.js';
export { listLanguageModes } from './language-modes.js';
