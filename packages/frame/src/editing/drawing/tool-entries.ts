import type { Pasteboard, Tool } from 'mortise/editor';
import type { MenuCommand, Submenu } from '../../shell/menus/menus.js';

/** The menu of some tools that share a group. */
export interface ToolMenu extends Submenu {
  readonly items: readonly [MenuCommand, ...MenuCommand[]];
}

/** Puts the commands of tools that share a group in a menu, at the place of the first. */
export function foldTools<Entry extends Pick<MenuCommand, 'command'> | 'separator'>(
  board: Pasteboard,
  entries: readonly Entry[],
): (Entry | ToolMenu)[] {
  const tools = new Map(Array.from(board.tools.all, ([name, tool]) => [`${name}-tool`, tool]));
  const toolOf = (entry: Entry): Tool | undefined =>
    entry === 'separator' ? undefined : tools.get(entry.command);
  return entries.flatMap((entry): (Entry | ToolMenu)[] => {
    const label = toolOf(entry)?.group;
    const members = entries.filter((other) => toolOf(other)?.group === label);
    if (label === undefined || members.length < 2) return [entry];
    if (entry !== members[0]) return [];
    const toItem = (member: Entry): MenuCommand => ({
      ...(member as MenuCommand),
      icon: toolOf(member)?.icon,
      isRadio: true,
    });
    return [
      { id: `tools:${label}`, label, items: [toItem(entry), ...members.slice(1).map(toItem)] },
    ];
  });
}

/** The Insert menu's items for the tools that make something. */
export function toolEntries(board: Pasteboard): (MenuCommand | Submenu)[] {
  const makers = [...board.tools.all].filter(([, tool]) => tool.apply !== undefined);
  return foldTools(
    board,
    makers.map(([name]) => ({ command: `${name}-tool`, isRadio: true })),
  );
}
