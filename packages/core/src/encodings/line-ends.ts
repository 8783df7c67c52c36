import type { LineEnd, OddRun } from './text-format.js';

/** Gives a file's text `\n` line ends, and tells the commonest kind and where the others were. */
export function normalizeLineEnds(raw: string): {
  text: string;
  lineEnd: LineEnd;
  lineEnds: OddRun<LineEnd>[];
} {
  if (!raw.includes('\r')) return { text: raw, lineEnd: '\n', lineEnds: [] };
  const counts = new Map<LineEnd, number>();
  forEachLineEnd(raw, (end) => counts.set(end, (counts.get(end) ?? 0) + 1));
  const [lineEnd] = [...counts].reduce((most, next) => (next[1] > most[1] ? next : most));
  const lineEnds: OddRun<LineEnd>[] = [];
  if (counts.size > 1) {
    forEachLineEnd(raw, (value, from) => {
      if (value !== lineEnd) lineEnds.push({ from, to: from + 1, value });
    });
  }
  return { text: raw.split(/\r\n?/).join('\n'), lineEnd, lineEnds };
}

function forEachLineEnd(raw: string, visit: (end: LineEnd, position: number) => void): void {
  let [cr, lf, pairs] = [raw.indexOf('\r'), raw.indexOf('\n'), 0];
  while (cr >= 0 || lf >= 0) {
    const at = cr < 0 || (lf >= 0 && lf < cr) ? lf : cr;
    const end = at === lf ? '\n' : lf === at + 1 ? '\r\n' : '\r';
    visit(end, at - pairs);
    if (end === '\r\n') pairs++;
    if (end !== '\n') cr = raw.indexOf('\r', at + 1);
    if (end !== '\r') lf = raw.indexOf('\n', lf + 1);
  }
}
