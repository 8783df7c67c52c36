import { compose } from 'mortise/core';
import {
  Embedding,
  Keymapped,
  MultipleCursors,
  Pasteboard,
  StandardPasteboard,
  Styled,
  TextEditor,
} from 'mortise/editor';
import { Graph } from 'mortise/editor/graph';

/** The demo's drawing, whose items can be linked. */
export class DemoDrawing extends compose(StandardPasteboard, Graph) {}

/** A drawing in a box. Files and searching belong to the document around it. */
export class BoxDrawing extends compose(Pasteboard, Keymapped, Graph) {}

/** A text in a box. */
export class BoxText extends compose(TextEditor, Keymapped, Styled, Embedding, MultipleCursors) {}
