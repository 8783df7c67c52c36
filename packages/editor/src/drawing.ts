/**
 * Groups, containers, figures, lines and connectors.
 * @module mortise/editor/drawing
 */

export type { Pose } from './painting/pose.js';
export { ContainerSnip, type ContainerData } from './pasteboard/arranging/container-snip.js';
export { Containers, type Containment } from './pasteboard/arranging/containers.js';
export { Grouping } from './pasteboard/arranging/grouping.js';
export { Posing } from './pasteboard/arranging/posing.js';
export { SnipLocking } from './pasteboard/arranging/snip-locking.js';
export { StyleCopying } from './pasteboard/arranging/style-copying.js';
export type { FillStyle } from './painting/hatching.js';
export type { FigureShape } from './pasteboard/figures/figure-shape.js';
export { FigureShapes } from './pasteboard/figures/figure-shapes.js';
export { FigureSnip, type FigureData } from './pasteboard/figures/figure-snip.js';
export { Figures } from './pasteboard/figures/figures.js';
export { FreeTextSnip, type FreeTextData } from './pasteboard/figures/free-text-snip.js';
export { LineSnip, type LineData } from './pasteboard/lines/line-snip.js';
export { Lines } from './pasteboard/lines/lines.js';
export { PenSnip, type PenData } from './pasteboard/lines/pen-snip.js';
export { Pen } from './pasteboard/lines/pen.js';
export { drawingMixins, StandardDrawing } from './stacks/standard-drawing.js';
export type {
  ConnectorData,
  ConnectorHead,
  Fractions,
} from './pasteboard/connectors/connector-data.js';
export { ConnectorSnip } from './pasteboard/connectors/connector-snip.js';
export { Connectors, type Connection } from './pasteboard/connectors/connectors.js';
export { Neighbors } from './pasteboard/connectors/neighbors.js';
