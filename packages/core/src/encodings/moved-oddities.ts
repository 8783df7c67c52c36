import type { Oddities, OddRun } from './text-format.js';

/**
 * Carries oddities over to an edited text, without knowing the edits. Those before the first
 * difference and after the last are exact. In between they keep their line, if no line was added
 * or removed, and a spelling keeps its column. The encoder checks that each still fits.
 */
export function moveOddities(oddities: Oddities, text: string): Oddities {
  const old = oddities.text;
  if (old === text) return oddities;
  const most = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === text[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  const oldBreaks = breaksIn(old, head, old.length - tail);
  const newBreaks = breaksIn(text, head, text.length - tail);

  const move = <Value>(runs: readonly OddRun<Value>[]): OddRun<Value>[] => {
    let line = 0;
    const shiftAt = (at: number): number => {
      if (at < head) return 0;
      if (at >= old.length - tail) return text.length - old.length;
      while ((oldBreaks[line] ?? Infinity) <= at) line++;
      if (oldBreaks.length !== newBreaks.length || line === 0) return NaN;
      const shift = (newBreaks[line - 1] ?? 0) - (oldBreaks[line - 1] ?? 0);
      return at + shift < (newBreaks[line] ?? text.length - tail) ? shift : NaN;
    };
    return runs.flatMap(({ from, to, value }) => {
      const shift = shiftAt(from);
      return Number.isNaN(shift) ? [] : { from: from + shift, to: to + shift, value };
    });
  };
  return { text, lineEnds: move(oddities.lineEnds), spellings: move(oddities.spellings) };
}

function breaksIn(text: string, from: number, to: number): number[] {
  const breaks = [];
  for (let at = text.indexOf('\n', from); at >= 0 && at < to; at = text.indexOf('\n', at + 1)) {
    breaks.push(at);
  }
  return breaks;
}
