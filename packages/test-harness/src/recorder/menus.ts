import type { Action } from '../actions/actions.js';
import { isDisabled, isExpanded } from '../dom/state.js';
import { ancestry } from '../dom/tree.js';
import { nameOf } from '../targets/name.js';
import { closestRole, targetFor } from './naming.js';
import { actionOf, type Tape } from './tape.js';

const itemRoles = ['menuitem', 'menuitemcheckbox', 'menuitemradio'];

/** Whether an element is part of a menu, a menu bar or a menu button. */
export function isInMenus(element: Element): boolean {
  return !!closestRole(element, 'menu', 'menubar') || ancestry(element).some(opensMenu);
}

/**
 * If `hit` is in a menu item that does something, records its choice in place of the steps that
 * led there. Returns whether it did.
 */
export function chooseMenuItem(tape: Tape, hit: Element | null): boolean {
  const { finder, steps } = tape;
  const item = closestRole(hit, ...itemRoles);
  if (!item || opensMenu(item) || isDisabled(item)) return false;
  const menu = closestRole(item, 'menu');
  const open = menu ? finder.all({}, { where: (each) => opensMenu(each) && isExpanded(each) }) : [];
  const title = menu ? open.find((each) => !closestRole(each, 'menu')) : item;
  const submenus = open.filter((each) => closestRole(each, 'menu'));
  // A submenu beside the item may still be open.
  const beside = submenus.findIndex((each) => closestRole(each, 'menu') === menu);
  const path = menu ? [...(beside < 0 ? submenus : submenus.slice(0, beside)), item] : [];
  const [first, ...rest] = path.map(nameOf);

  const start = steps.findLastIndex((step) => !step.isMenuWork) + 1;
  const replaceFrom = (index: number, lines: Action[]): true => {
    steps.length = index;
    for (const line of lines) tape.add({ line, isImplied: line !== lines.at(-1) });
    return true;
  };
  if (title) {
    return replaceFrom(start, [{ name: 'menuSelect', args: [nameOf(title), ...path.map(nameOf)] }]);
  }
  const opening = actionOf(steps[start - 1]);
  if (opening?.name !== 'click' || opening.args[1]?.button !== 'right' || !first) return false;
  const [target, { at, modifiers }] = [opening.args[0], opening.args[1]];
  if (!at && !modifiers) {
    return replaceFrom(start - 1, [{ name: 'contextMenuSelect', args: [target, first, ...rest] }]);
  }
  // The spot may matter, and contextMenuSelect takes none.
  const clicks = path.map((each): Action => ({
    name: 'click',
    args: [targetFor(finder, each) ?? nameOf(each)],
  }));
  return replaceFrom(start, clicks);
}

function opensMenu(element: Element): boolean {
  return /^(menu|true)$/.test(element.ariaHasPopup ?? '');
}
