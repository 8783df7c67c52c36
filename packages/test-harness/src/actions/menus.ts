import { Refusal } from '../base/refusal.js';
import { isExpanded } from '../dom/state.js';
import { ancestry, parentOf } from '../dom/tree.js';
import { roleOf } from '../targets/role.js';
import { describe, type Name } from '../targets/target.js';
import { pressKeys } from './keyboard.js';
import { clickOn, hoverOver } from './pointer.js';
import type { Performers, Stage } from './stage.js';

const itemRoles = ['menuitem', 'menuitemcheckbox', 'menuitemradio'];

/** Clicks through a menu of the menu bar, or of a menu button. */
export async function selectFromMenuBar(stage: Stage, menu: Name, ...path: Name[]): Promise<void> {
  const opener = stage.finder.usable(menu, {
    roles: [...itemRoles, 'button'],
    where: (element) => !menuAround(element) && (roleOf(element) !== 'button' || hasMenu(element)),
  });
  if (path.length === 0) return clickOn(stage, opener);
  const shownBefore = isExpanded(opener) ? [] : shownMenus(stage);
  await open(stage, opener);
  await descend(stage, opener, path, shownBefore);
}

/** The actions on menus. */
export const menuActions: Performers<'menuSelect' | 'contextMenuSelect'> = {
  menuSelect: selectFromMenuBar,

  async contextMenuSelect(stage, target, ...path) {
    const element = stage.finder.usable(target);
    const shownBefore = shownMenus(stage);
    await clickOn(stage, element, { button: 'right' });
    await stage.settle();
    await descend(stage, element, path, shownBefore);
  },
};

async function descend(
  stage: Stage,
  start: Element,
  path: Name[],
  shownBefore: Element[],
): Promise<void> {
  const opened: Element[] = [];
  let opener = start;
  try {
    for (const [index, name] of path.entries()) {
      const shown = shownMenus(stage).filter((each) => !opened.includes(each));
      const menu = shown.find((each) => !shownBefore.includes(each)) ?? shown[0];
      if (!menu) throw new Refusal(`The ${describe(opener)} opened no menu.`);
      opened.push(menu);
      const kind = { roles: itemRoles, where: (item: Element) => menuAround(item) === menu };
      opener = stage.finder.usable({ name, within: menu }, kind);
      if (index === path.length - 1) await clickOn(stage, opener);
      else if (hasMenu(opener)) await open(stage, opener);
      else throw new Refusal(`The ${describe(opener)} has no submenu.`);
    }
  } catch (error) {
    // Back out as a person would, so that a test that expects the refusal can go on.
    for (const menu of opened.reverse()) {
      if (shownMenus(stage).includes(menu)) await pressKeys(stage, 'Escape');
    }
    throw error;
  }
}

async function open(stage: Stage, opener: Element): Promise<void> {
  // Pointing may be enough to open it, and then a click would close it again.
  await hoverOver(stage, opener);
  await stage.settle();
  if (isExpanded(opener)) return;
  await clickOn(stage, opener);
  await stage.settle();
}

function hasMenu(element: Element): boolean {
  return element.ariaHasPopup === 'menu' || element.ariaHasPopup === 'true';
}

function menuAround(item: Element): Element | undefined {
  return ancestry(parentOf(item)).find((outer) => roleOf(outer) === 'menu');
}

function shownMenus(stage: Stage): Element[] {
  return stage.finder.all({ role: 'menu' });
}
