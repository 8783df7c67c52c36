// The first screen does without all of this. Reach it through `import()`.
import { compose } from 'mortise/core';
import { Keymapped, Pasteboard } from 'mortise/editor';
import { drawingMixins, StandardDrawing } from 'mortise/editor/drawing';

export { drawingFields } from 'mortise/frame';

/** The demo's drawing, with all that a drawing can have. */
export class DemoDrawing extends StandardDrawing {}

/** A drawing in a box. Files and searching belong to the document around it. */
export class BoxDrawing extends compose(Pasteboard, Keymapped, ...drawingMixins) {}
