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
export { drawingMixins, StandardDrawing } from './stacks/standard-drawing.js';
