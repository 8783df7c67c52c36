import { isRightToLeft } from './direction.js';
import type { Rect } from './geometry.js';
import { layOutLabel, type PlacedLine, type TextPlace } from './labels.js';
import type { Font } from './painter.js';
import { textWidth } from './text-metrics.js';

/** A stretch of a line that runs one way. */
interface Run {
  from: number;
  to: number;
  readonly isBackwards: boolean;
}

/** The rectangles that some ranges of a label cover, each with the index of its range. */
export function locateRanges(
  label: string,
  place: TextPlace,
  ranges: readonly { readonly from: number; readonly to: number }[],
): (Rect & { index: number })[] {
  let first = 0;
  return layOutLabel(label, place).flatMap((line) => {
    while ((ranges[first]?.to ?? Infinity) <= line.from) first++;
    const rects: (Rect & { index: number })[] = [];
    const runs = runsOf(line);
    for (let index = first; ; index++) {
      const range = ranges[index];
      if (!range || range.from >= line.from + line.text.length) return rects;
      for (const run of runs) {
        const from = Math.max(run.from, range.from - line.from);
        const to = Math.min(run.to, range.to - line.from);
        if (from < to) rects.push({ ...rectOf(line, run, { from, to, font: place }), index });
      }
    }
  });
}

/**
 * Two levels of Unicode's ordering: words that go against their line, with what lies between them,
 * and numbers in a right-to-left line.
 */
function runsOf({ text, isRightToLeft: isBackwards }: PlacedLine): Run[] {
  const runs: Run[] = [];
  let against: Run | null = null;
  let isNumber = false;
  for (const { 0: letter, index } of text.matchAll(/\p{L}\p{M}*|\p{N}+(?:[.,:/]\p{N}+)*/gu)) {
    // A number on its own takes nothing that follows into its run.
    if (isNumber && against && against.to < index) against = null;
    const isDigit = /^\p{N}/u.test(letter);
    const isAgainst: boolean =
      isRightToLeft(letter) !== isBackwards || (against !== null && isDigit);
    isNumber = isDigit && against === null;
    if (!isAgainst) against = null;
    else if (against) against.to = index + letter.length;
    else {
      against = { from: index, to: index + letter.length, isBackwards: !isBackwards };
      runs.push({ from: runs.at(-1)?.to ?? 0, to: index, isBackwards }, against);
    }
  }
  return [...runs, { from: runs.at(-1)?.to ?? 0, to: text.length, isBackwards }];
}

function rectOf(
  line: PlacedLine,
  run: Run,
  { from, to, font }: { readonly from: number; readonly to: number; readonly font: Font },
): Rect {
  const reach = (end: number): number => textWidth(line.text.slice(0, end), font);
  const width = reach(to) - reach(from);
  const ahead =
    run.isBackwards === line.isRightToLeft
      ? reach(from)
      : reach(run.from) + reach(run.to) - reach(to);
  const x = line.isRightToLeft ? line.x + line.width - ahead - width : line.x + ahead;
  return { x, y: line.y, width, height: line.height };
}
