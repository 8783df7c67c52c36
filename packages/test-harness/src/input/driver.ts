import type { Point } from '../dom/tree.js';

/** A modifier key, by its `KeyboardEvent.key`. */
export type Modifier = 'Alt' | 'Control' | 'Meta' | 'Shift';

/** A mouse button. */
export type Button = 'left' | 'middle' | 'right';

/** A key as its events describe it. */
export interface Key {
  key: string;
  code: string;
  keyCode: number;
  /** What it types, which may be nothing. */
  text: string;
  /** The editing command that the system binds it to, by Chromium's name. */
  command?: string;
}

/** A key going down or up. */
export interface KeyInput extends Key {
  type: 'keyDown' | 'keyUp';
  modifiers: Modifier[];
}

/** The mouse moving, or a button going down or up. */
export interface MouseInput extends Point {
  type: 'mouseMove' | 'mouseDown' | 'mouseUp';
  /** The button that changes, or the one held during a move. */
  button: Button | 'none';
  /** 2 for the second click of a double click, and so on. */
  count: number;
  modifiers: Modifier[];
}

/** The wheel turning. */
export interface WheelInput extends Point {
  type: 'wheel';
  deltaX: number;
  deltaY: number;
  modifiers: Modifier[];
}

/** An input method showing a draft, or committing its result. */
export interface CompositionInput {
  type: 'compose' | 'commit';
  text: string;
}

/** Files being dropped from outside the page. */
export interface DropInput extends Point {
  type: 'drop';
  files: { name: string; bytes: number[] }[];
}

/** One thing that a device does. Every action comes down to these, and they survive JSON. */
export type Input = KeyInput | MouseInput | WheelInput | CompositionInput | DropInput;

/** Delivers input to the page. */
export interface Driver {
  /** Resolves when the page's listeners have seen all of it. */
  send(inputs: Input[]): Promise<void>;
}
