// The first screen does without all of this. Reach it through `import()`.
import { compose } from 'mortise/core';
import { Keymapped, Pasteboard } from 'mortise/editor';
import { SnipLinks, SubDiagrams } from 'mortise/editor/diagram';
import { drawingMixins, StandardDrawing } from 'mortise/editor/drawing';

export { drawingFields } from 'mortise/frame';

/** The demo's drawing, with all that a drawing can have. */
export class DemoDrawing extends compose(StandardDrawing, SubDiagrams, SnipLinks) {}

/** A drawing in a box. Files and searching belong to the document around it. */
export class BoxDrawing extends compose(
  Pasteboard,
  Keymapped,
  ...drawingMixins,
  SubDiagrams,
  SnipLinks,
) {}
