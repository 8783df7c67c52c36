/**
 * Groups, containers, figures, lines and connectors.
 * @module mortise/editor/drawing
 */

export { drawingMixins, StandardDrawing } from './stacks/standard-drawing.js';
