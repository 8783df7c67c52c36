// What a first screen does not need, as one piece. Below a top-level await, a bundler cuts the start
// into more and smaller files for each further piece. And no part can then fail to load after the
// picker has emptied a file.
export { AboutDialog } from './dialogs/about-dialog.js';
export { KeyDialog } from './dialogs/key-dialog.js';
export { DiskFileSystem } from './files/disk-file-system.js';
export { archiveFiles } from './files/export-files.js';
export { confirmPick, pick } from './files/pickers.js';
export { pickAndGiveBack } from './files/save-picker.js';
export { FinderDialog } from './finder/finder-dialog.js';
export { showPalette } from './palette/palette-dialog.js';
export { PreferencesDialog } from './preferences/preferences-dialog.js';
export { offerRecovery } from './recovery/offer-recovery.js';
