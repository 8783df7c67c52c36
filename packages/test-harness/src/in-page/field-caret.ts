/** A way for a caret to move, as `Selection.modify` names it. */
export type Motion = readonly [direction: string, granularity: string];

/** Moves a field's caret by its value alone, for Firefox, whose selection ends at a field. */
export function moveFieldCaret(
  field: HTMLInputElement | HTMLTextAreaElement,
  alter: 'move' | 'extend',
  [direction, granularity]: Motion,
): void {
  const { value, selectionStart: start, selectionEnd: end } = field;
  if (start === null || end === null) return;
  const isForward = direction === 'forward' || direction === 'right';
  const [anchor, head] = field.selectionDirection === 'backward' ? [end, start] : [start, end];
  const edge = isForward ? end : start;
  const collapses = alter === 'move' && start < end && granularity === 'character';
  const to = collapses ? edge : step(value, head, isForward, granularity);
  if (alter === 'move') field.setSelectionRange(to, to);
  else if (to < anchor) field.setSelectionRange(to, anchor, 'backward');
  else field.setSelectionRange(anchor, to, 'forward');
}

function step(text: string, from: number, isForward: boolean, granularity: string): number {
  const lineStart = (at: number): number => text.slice(0, at).lastIndexOf('\n') + 1;
  const lineEnd = (at: number): number => `${text}\n`.indexOf('\n', at);
  const rest = isForward ? text.slice(from) : text.slice(0, from);
  const past = (piece = ''): number => from + (isForward ? piece.length : -piece.length);
  switch (granularity) {
    case 'character':
      return past([...new Intl.Segmenter().segment(rest)].at(isForward ? 0 : -1)?.segment);
    case 'word':
      return past((isForward ? /^(\n|[^\S\n]*\S*)/ : /(\n|\S*[^\S\n]*)$/).exec(rest)?.[0]);
    case 'lineboundary':
      return isForward ? lineEnd(from) : lineStart(from);
    case 'line': {
      const neighbour = isForward ? lineEnd(from) + 1 : lineStart(from) - 1;
      if (neighbour < 0 || neighbour > text.length) return past(rest);
      return Math.min(lineStart(neighbour) + from - lineStart(from), lineEnd(neighbour));
    }
    default:
      return past(rest);
  }
}
