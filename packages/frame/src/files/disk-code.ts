// What loads on first use of the disk. It is one piece, so that no part can fail to load after
// the picker has emptied a file.
export { DiskFileSystem } from './disk-file-system.js';
export { pickAndGiveBack } from './save-picker.js';
