// This folder's share of `launch/on-demand.ts`. Reach it through `loadRareParts`.
export { showOnPaper } from './printing/print-sheet.js';
