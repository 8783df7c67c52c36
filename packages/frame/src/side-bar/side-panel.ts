import type { Application } from 'mortise/core';

/** The edge of the workspace where lines begin, or the other. */
export type BarSide = 'start' | 'end';

/** A panel in a side bar. An application has one of each name, which all its frames share. */
export interface SidePanel {
  /** Names it in storage, and in its commands `toggle-<name>-panel` and `focus-<name>-panel`. */
  readonly name: string;
  /** Its heading, and its item in the View menu. */
  readonly label: string;
  /** Its bar: at the edge where lines begin, which is the default, or at the other. */
  readonly side?: 'start' | 'end';
  /** Whether it is in sight until the user chooses. */
  readonly isShownAtFirst?: boolean;
  /** @internal Its share of its bar's height until the user chooses. 1 is an even share. */
  readonly firstShare?: number;
  /**
   * Makes its content, when it is first shown. It may load its code first. The element is in the page
   * only while the panel is in sight, and should follow `FrameGroup`'s active frame.
   */
  create(options: { readonly app: Application }): HTMLElement | Promise<HTMLElement>;
}
