// This folder's share of `stacks/on-demand.ts`: what one row of tabs does not need.
export { SplitPanel } from '../ui/panels/split-panel.js';
export { FloatingWindows } from './floating-windows.js';
export { findDrop } from './tab-drop.js';
