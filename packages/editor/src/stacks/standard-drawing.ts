import { compose } from 'mortise/core';
import { Containers } from '../pasteboard/arranging/containers.js';
import { Grouping } from '../pasteboard/arranging/grouping.js';
import { Posing } from '../pasteboard/arranging/posing.js';
import { SnipLocking } from '../pasteboard/arranging/snip-locking.js';
import { StyleCopying } from '../pasteboard/arranging/style-copying.js';
import { Connectors } from '../pasteboard/connectors/connectors.js';
import { Neighbors } from '../pasteboard/connectors/neighbors.js';
import { Figures } from '../pasteboard/figures/figures.js';
import { Graph } from '../pasteboard/graph/graph.js';
import { Lines } from '../pasteboard/lines/lines.js';
import { Pen } from '../pasteboard/lines/pen.js';
import { StandardPasteboard } from './standard-pasteboard.js';

/** Every mixin for drawing, in an order that works, as in `compose(Pasteboard, ...drawingMixins)`. */
export const drawingMixins = [
  Graph,
  Grouping,
  SnipLocking,
  Posing,
  StyleCopying,
  Containers,
  Figures,
  Lines,
  Pen,
  Connectors,
  Neighbors,
] as const;

/** A pasteboard with the usual mixins, and all those for drawing. */
export class StandardDrawing extends compose(StandardPasteboard, ...drawingMixins) {}
