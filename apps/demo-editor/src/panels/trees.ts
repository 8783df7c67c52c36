// The two trees share most of their code, and so load as one piece.
export { DrawingOutline } from './drawing-outline.js';
export { FileTree } from './file-tree.js';
