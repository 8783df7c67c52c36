import type { Pasteboard } from '../model/pasteboard.js';

/** What a screen reader says of where the user is on a pasteboard. */
export function describeFocus(board: Pasteboard): string {
  const { focusedSnip: snip, tools, content } = board;
  const { translate } = board.app;
  const tool = tools.current === 'select' ? null : tools.all.get(tools.current);
  if (tool?.apply) return translate`${translate(tool.label)} tool. Press Enter to apply it`;
  if (tool) return translate`${translate(tool.label)} tool`;
  if (!snip)
    return board.snipCount === 0
      ? translate`Empty`
      : translate`Nothing selected, of ${board.snipCount}`;
  const entry = content.index.get(snip);
  const [x, y, width, height] = [
    entry.place.x,
    entry.place.y,
    entry.place.width,
    entry.place.height,
  ].map(Math.round);
  const { size } = content.selection;
  const { angle, isLocked, groups, container = '' } = content.traitsOf(snip);
  const holder = board.findSnip(container);
  return [
    snip.describe(),
    ...content.rules.flatMap((rules) => rules.remark?.(snip) ?? []),
    board.isSelected(snip)
      ? size > 1
        ? translate`one of ${size} selected`
        : translate`selected`
      : translate`not selected`,
    translate`${content.index.rankOf(entry) + 1} of ${board.snipCount}`,
    ...(snip.anchors.length === 0 ? [translate`${width} by ${height} at ${x}, ${y}`] : []),
    ...(angle ? [translate`rotated by ${Math.round(angle)} degrees`] : []),
    ...(groups ? [translate`in a group`] : []),
    ...(holder ? [translate`in ${holder.describe()}`] : []),
    ...(isLocked ? [translate`locked`] : []),
  ].join(', ');
}
