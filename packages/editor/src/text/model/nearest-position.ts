import type { Text } from '@codemirror/state';

/**
 * Maps positions to another version of a text. They keep their column, and their line: counted
 * from the end if only lines above it differ, and otherwise from the start.
 */
export function nearestPosition(before: Text, after: Text): (position: number) => number {
  const most = Math.min(before.lines, after.lines);
  const head = countEqualLines(before, after, 1);
  const tail = Math.min(countEqualLines(before, after, -1), most - head);
  return (position) => {
    const { number, from } = before.lineAt(Math.min(position, before.length));
    const shift = number > before.lines - tail ? after.lines - before.lines : 0;
    const line = after.line(Math.min(number + shift, after.lines));
    const column = Math.min(position - from, line.length);
    const splitsPair = column > 0 && (line.text.codePointAt(column - 1) ?? 0) > 0xffff;
    return line.from + column - Number(splitsPair);
  };
}

function countEqualLines(first: Text, second: Text, direction: 1 | -1): number {
  const [a, b] = [first.iter(direction), second.iter(direction)];
  let count = 0;
  while (!a.next().done && !b.next().done && a.value === b.value) if (a.lineBreak) count++;
  return count;
}
