import type { CSSResult } from 'lit';
import type { Application } from 'mortise/core';
import type { GroupedFrame } from '../base/frame-group.js';

/** What an {@link Arranger} works in. */
export interface Stage {
  readonly app: Application;
  readonly element: HTMLElement;
  /** The slot in which a frame appears. Frames stay where they are in the DOM, and so keep their state. */
  renderSlot(frame: GroupedFrame): unknown;
}

/** Draws one arrangement. */
export interface Arranger {
  readonly styles: CSSResult;
  /** The ARIA role of its frames. */
  readonly frameRole: string;
  /** The frames that are in sight. */
  listShown(): readonly GroupedFrame[];
  render(): unknown;
}
