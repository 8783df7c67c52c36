/** Something in the preferences dialog that a search can find. */
export interface Row {
  /** Stays the same from one drawing to the next. */
  readonly id: unknown;
  /** The English label of its panel. */
  readonly panel: string;
  /** What a search reads. */
  readonly text: string;
  render(): unknown;
}
