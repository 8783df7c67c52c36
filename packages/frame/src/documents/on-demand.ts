// This folder's share of `stacks/on-demand.ts`. Reach it through `loadRareParts`. It is all one
// piece, so no part can fail to load after the picker has emptied a file.
export { DiskFileSystem } from './disk/disk-file-system.js';
export { pick } from './disk/pickers.js';
export { openDroppedFiles } from './disk/place-dropped.js';
export { pickAndGiveBack } from './disk/save-picker.js';
export { askFinder } from './finder/ask-finder.js';
export { offerRecovery } from './recovery/offer-recovery.js';
export { exportDocument } from './transfer/export-document.js';
export { archiveFiles } from './transfer/export-files.js';
export { openUploads } from './transfer/uploads.js';
