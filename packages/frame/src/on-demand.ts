// What a first screen does not need, as one piece. Below a top-level await, a bundler cuts the start
// into more and smaller files for each further piece. And no part can then fail to load after the
// picker has emptied a file.
export { AboutDialog } from './shell/help/about-dialog.js';
export { KeyDialog } from './shell/help/key-dialog.js';
export { DiskFileSystem } from './documents/disk/disk-file-system.js';
export { archiveFiles } from './documents/transfer/export-files.js';
export { confirmPick, pick } from './documents/disk/pickers.js';
export { pickAndGiveBack } from './documents/disk/save-picker.js';
export { FinderDialog } from './documents/finder/finder-dialog.js';
export { showPalette } from './shell/palette/palette-dialog.js';
export { PreferencesDialog } from './shell/preferences/preferences-dialog.js';
export { offerRecovery } from './documents/recovery/offer-recovery.js';
