/** All of an editor's content, as paper shows it. */
export interface Printout {
  readonly text: string;
  /** Stretches of the text that look otherwise. A picture or a box stands in place of its own. */
  readonly runs: readonly PrintRun[];
  /** Whether every line runs from left to right. Otherwise each has the direction of its first letter. */
  readonly isCode?: boolean;
}

/** A stretch of a {@link Printout}. Runs must not overlap, but for a style around a picture or a box. */
export type PrintRun = { readonly from: number; readonly to: number } & (
  { readonly css: string } | { readonly svg: string } | { readonly box: Printout }
);
