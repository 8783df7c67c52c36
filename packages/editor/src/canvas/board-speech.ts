import type { Pasteboard } from '../pasteboard/pasteboard.js';

/** What a screen reader says of where the user is on a pasteboard. */
export function describeFocus(board: Pasteboard): string {
  const { focusedSnip: snip, tools, content } = board;
  const tool = tools.current === 'select' ? null : tools.all.get(tools.current);
  if (tool) return `${tool.label} tool${tool.apply ? '. Press Enter to apply it' : ''}`;
  if (!snip) return board.snipCount === 0 ? 'Empty' : `Nothing selected, of ${board.snipCount}`;
  const entry = content.index.get(snip);
  const [x, y, width, height] = [
    entry.place.x,
    entry.place.y,
    entry.place.width,
    entry.place.height,
  ].map(Math.round);
  const { size } = content.selection;
  return [
    snip.describe(),
    board.isSelected(snip) ? (size > 1 ? `one of ${size} selected` : 'selected') : 'not selected',
    `${content.index.rankOf(entry) + 1} of ${board.snipCount}`,
    ...(snip.anchors.length === 0 ? [`${width} by ${height} at ${x}, ${y}`] : []),
  ].join(', ');
}
