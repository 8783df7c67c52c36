// This folder's share of `stacks/on-demand.ts`. Reach it through `loadRareParts`.
export { showOnPaper } from './printing/print-sheet.js';
export { reopenWithEncoding } from './text/reopen-with-encoding.js';
