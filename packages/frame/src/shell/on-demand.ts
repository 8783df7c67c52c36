// This folder's share of `stacks/on-demand.ts`. Reach it through `loadRareParts`.
export { AboutDialog } from './help/about-dialog.js';
export { KeyDialog } from './help/key-dialog.js';
export { showPalette } from './palette/palette-dialog.js';
export { PreferencesDialog } from './preferences/preferences-dialog.js';
