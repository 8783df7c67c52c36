/**
 * Edges between snips, and automatic layout.
 * @module mortise/editor/graph
 */

export { CaptionedEdgeSnip } from './pasteboard/graph/captioned-edge-snip.js';
export { CustomEdges } from './pasteboard/graph/custom-edges.js';
export { EdgeSnip, type EdgeData } from './pasteboard/graph/edge-snip.js';
export { Graph, type Link } from './pasteboard/graph/graph.js';
export type { LayoutOptions } from './pasteboard/graph/layout.js';
export type { DraftLink, EdgeKind } from './pasteboard/graph/new-edges.js';
