import type { Text } from '@codemirror/state';

const SAMPLE_LINES = 500;

/** What a text's first lines are most often indented by: a tab, or some spaces. */
export function guessIndentUnit(doc: Text): string | null {
  const votes = new Map<string, number>();
  let previous = '';
  for (const line of doc.iterLines(1, Math.min(doc.lines, SAMPLE_LINES) + 1)) {
    const indent = /^[ \t]*(?=[^\s*])/.exec(line)?.[0];
    if (indent === undefined) continue;
    const step = indent.startsWith(previous) ? indent.slice(previous.length) : '';
    if (/^(\t| {2,4}| {8})$/.test(step)) votes.set(step, (votes.get(step) ?? 0) + 1);
    previous = indent;
  }
  return [...votes].sort(([, a], [, b]) => b - a)[0]?.[0] ?? null;
}
