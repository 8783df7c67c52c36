import { compose } from 'mortise/core';
import { Graph } from '../pasteboard/graph/graph.js';
import { StandardPasteboard } from './standard-pasteboard.js';

/** Every mixin for drawing, in an order that works, as in `compose(Pasteboard, ...drawingMixins)`. */
export const drawingMixins = [Graph] as const;

/** A pasteboard with the usual mixins, and all those for drawing. */
export class StandardDrawing extends compose(StandardPasteboard, ...drawingMixins) {}
