/**
 * Sub-diagrams, links and typed diagrams.
 * @module mortise/editor/diagram
 */

export { SubDiagrams } from './diagram/sub-diagrams/sub-diagrams.js';
export { listDiagrams, trailOf } from './diagram/sub-diagrams/trails.js';

export { Hyperlinks, LinkOpener, type Hyperlink } from './diagram/links/hyperlinks.js';
export type { LinkEnd, TextSpan } from './diagram/links/link-host.js';
export { SnipLinks } from './diagram/links/snip-links.js';
export { TextLinks } from './diagram/links/text-links.js';
/** @internal */
export { editorOf as editorOfLinkEnd } from './diagram/links/link-host.js';
/** @internal */
export { checkAddress } from './snips/link-address.js';
/** @internal */
export { findSelectedLink } from './diagram/links/link-commands.js';

export { defineDiagram } from './diagram/types/define-diagram.js';
export type { DefinedTypes, DiagramDefinition } from './diagram/types/definition.js';
export { Diagram } from './diagram/types/diagram.js';
export type {
  ArcOf,
  DiagramArc,
  DiagramModel,
  DiagramNode,
  DiagramObject,
  DiagramProblem,
  NodeOf,
} from './diagram/types/model-types.js';
