import type { Point, Rect } from '../../../painting/geometry.js';
import type { Snip, SnipKind, SnipPlace } from '../../../snips/snip.js';
import type { Grip } from '../features.js';
import type { Pasteboard } from '../pasteboard.js';

/** The pointer, by its place on the pasteboard. */
export interface Pointer extends Point {
  /** How far it may miss what it aims at. It is larger for a finger, and when zoomed out. */
  readonly slack: number;
  readonly zoom: number;
  readonly isShift: boolean;
  /** Whether a drag is to make copies. */
  readonly isCopy: boolean;
  /** How hard a stylus is pressed, from 0 to 1. A mouse and a finger have none. */
  readonly pressure?: number;
}

/** What a canvas shows of a drag, while the pasteboard itself stays as it was. */
export interface Preview {
  /** Snips to paint: in place of themselves if they are on the pasteboard, or else in front. */
  readonly shows?: readonly { readonly snip: Snip; readonly place: SnipPlace }[];
  readonly hides?: readonly Snip[];
  /** Snips to outline in place of the selection. */
  readonly marks?: readonly Snip[];
  /** The rubber band. */
  readonly band?: Rect;
  /** @internal Points to mark, such as those that an edge can attach to. */
  readonly spots?: readonly Pick<Grip, 'x' | 'y' | 'look'>[];
  /** Lines that show what has been snapped to. */
  readonly guides?: readonly (readonly [Point, Point])[];
}

/** One press of the pointer. Only `finish` and `click` may edit, and they make one undo step. */
export interface Gesture {
  /** The pointer has been dragged to a place. */
  preview(pointer: Pointer): Preview;
  /** It was released after a drag. */
  finish(pointer: Pointer): void;
  /** It was released where it was pressed. */
  click?(): void;
  /** Hears of every place that the pointer passes, even between frames. The drag then starts with the press. */
  trace?(pointer: Pointer): void;
}

/** A way to use the pointer on a pasteboard. */
export interface Tool {
  readonly label: string;
  /** The key that chooses it. */
  readonly key?: string;
  /** An SVG path, to be stroked in a box of 16 by 16. */
  readonly icon: string;
  /** Tools with the same group, such as `Shapes`, share one button of the palette. */
  readonly group?: string;
  /** The kind of snip that it makes. A pasteboard that does not accept it offers no such tool. */
  readonly snipKind?: SnipKind;
  /** Whether it can be used on a locked pasteboard. */
  readonly isHarmless?: boolean;
  /** Whether it is still in hand after it has made something. */
  readonly staysInHand?: boolean;
  /** What to show between presses. There is no pointer after a tap, or off the canvas. */
  hover?(board: Pasteboard, pointer: Pointer | null): Preview | null;
  /** The CSS cursor at a place. Defaults to a crosshair. */
  getCursor?(board: Pasteboard, pointer: Pointer): string;
  /** The pointer has been pressed. With `null`, dragging pans the canvas. */
  begin(board: Pasteboard, pointer: Pointer): Gesture | null;
  /** Does the tool's work for the keyboard, at the middle of the canvas. */
  apply?(board: Pasteboard, at: Point): boolean;
}
