/**
 * Edges between snips, and automatic layout.
 * @module mortise/editor/graph
 */

export { EdgeSnip, type EdgeData } from './edge-snip.js';
export { Graph, type Link } from './graph.js';
export type { LayoutOptions } from './layout.js';
