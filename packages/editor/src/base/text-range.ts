/** A stretch of text. Positions count UTF-16 code units from 0, and `to` is not included. */
export interface TextRange {
  readonly from: number;
  readonly to: number;
}
