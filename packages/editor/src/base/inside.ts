import type { Participant } from './edit-path.js';
import type { Editor } from './editor.js';
import type { History } from './history.js';
import type { Nesting } from './nesting.js';

/** Where an editor keeps its {@link Inside}, out of the way of its subclasses' names. */
export const INSIDE: unique symbol = Symbol('inside');

/** What an editor shows only to the code that stores its history. */
export interface Inside {
  readonly participant: Participant;
  readonly nesting: Nesting<Editor>;
  /** The document's. */
  readonly history: History<Participant>;
  /** The document's revision that equals its file, if any does. */
  readonly savedRevision: number | null;
}
