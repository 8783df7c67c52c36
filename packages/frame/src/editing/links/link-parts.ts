// Neither is needed for a first screen, and they share their rows, so they load as one piece.
export { editLink } from './link-dialog.js';
export { LinkTree } from './link-tree.js';
