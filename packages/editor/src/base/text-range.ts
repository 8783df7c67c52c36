/** A stretch of text. Positions count UTF-16 code units from 0, and `to` is not included. */
export interface TextRange {
  readonly from: number;
  readonly to: number;
}

/** The same positions in as few ranges as possible, in order. */
export function joinTouching(ranges: readonly TextRange[]): TextRange[] {
  const joined: TextRange[] = [];
  for (const range of ranges.toSorted((a, b) => a.from - b.from)) {
    const last = joined.at(-1);
    if (!last || last.to < range.from) joined.push(range);
    else joined.splice(-1, 1, { from: last.from, to: Math.max(last.to, range.to) });
  }
  return joined;
}
