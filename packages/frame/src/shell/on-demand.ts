// The dialogs, as one piece. Below a top-level await, a bundler cuts the start into more and smaller
// files for each further piece.
export { AboutDialog } from './help/about-dialog.js';
export { KeyDialog } from './help/key-dialog.js';
export { showPalette } from './palette/palette-dialog.js';
export { PreferencesDialog } from './preferences/preferences-dialog.js';
