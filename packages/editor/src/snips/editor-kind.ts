import type { Application, Clipping } from 'mortise/core';
import type { Editor } from '../base/editor.js';
import type { Point, Rect, Size } from '../painting/geometry.js';
import type { Painter } from '../painting/painter.js';
import type { Snip } from './snip.js';

/** A snip with the size that it asks for. `fill` takes all the room on a line of text. */
export interface PastedSnip {
  readonly snip: Snip;
  readonly width?: number | 'fill';
  readonly height?: number;
}

/** How a kind of editor is shown, painted and pasted inside another. */
export interface EditorKind<E extends Editor = Editor> {
  /** What a box is called while its editor has no label. */
  readonly label: string;
  /** The size of a new box. */
  readonly usualSize: Size;
  /** Whether its canvas is as tall as its content, as a text's is, instead of filling a size. */
  readonly isFlowing: boolean;
  /** Whether an editor is of this kind. */
  includes(editor: unknown): editor is E;
  /** The least room that the content needs when it is offered a width. */
  measure(editor: E, width: number): Size;
  /** Paints it as its canvas would show it. */
  paint(painter: Painter, editor: E, rect: Rect): void;
  /** What a screen reader says of it. */
  describe(editor: E): string;
  /** What stands for it in plain text. */
  toText(editor: E): string;
  /** A live canvas for it. */
  createCanvas(editor: E): HTMLElement;
  /** Puts its caret at a point of the window, where the user has just gone into its box. */
  placeCaret?(editor: E, point: Point): void;
  /** One snip for a clipping of this kind, to paste into another kind; `null` for other clippings. */
  paste(app: Application, clipping: Clipping): PastedSnip | null;
}
