/**
 * Edges between snips, and automatic layout.
 * @module mortise/editor/graph
 */

export { EdgeSnip, type EdgeData } from './pasteboard/graph/edge-snip.js';
export { Graph, type Link } from './pasteboard/graph/graph.js';
export type { LayoutOptions } from './pasteboard/graph/layout.js';
