/**
 * Sub-diagrams, links and typed diagrams.
 * @module mortise/editor/diagram
 */

export { SubDiagrams } from './diagram/sub-diagrams/sub-diagrams.js';
export { listDiagrams, trailOf } from './diagram/sub-diagrams/trails.js';
