// What a first screen does not need, as one piece, so that no part can fail to load after the picker
// has emptied a file.
export { DiskFileSystem } from './disk/disk-file-system.js';
export { confirmPick, pick } from './disk/pickers.js';
export { pickAndGiveBack } from './disk/save-picker.js';
export { FinderDialog } from './finder/finder-dialog.js';
export { offerRecovery } from './recovery/offer-recovery.js';
export { archiveFiles } from './transfer/export-files.js';
