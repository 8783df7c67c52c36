import type { ClickOptions } from '../actions/actions.js';
import { isDisabled } from '../dom/state.js';
import { ancestry, elementAt, encloses, type Point } from '../dom/tree.js';
import type { Place } from '../targets/aim.js';
import type { Finder } from '../targets/find.js';
import { roleOf } from '../targets/role.js';
import { describe, type Target } from '../targets/target.js';
import { controlAction, isValueControl, throughLabel } from './controls.js';
import { isInMenus } from './menus.js';
import { nearestNamed } from './naming.js';
import { modifiersOf } from './notation.js';
import { caretPlace, offsetIn, wordPlace } from './places.js';
import type { Line } from './script.js';
import type { Step } from './tape.js';

/** What a press may turn out to be, worked out before the page responds and things move. */
export interface Press {
  /** The step if the button comes up in the same place. */
  readonly click: Step;
  /** The step if it comes up elsewhere, or drops what it carries onto an element. */
  dragTo(end: Point, onto?: Element): Step;
}

/** Things that act as a whole, wherever they are clicked. */
const wholeRoles = /^(button|checkbox|switch|radio|link|tab|option|treeitem|menuitem\w*)$/;

/** Reads a mouse button going down. Gives null if the page takes no notice of it. */
export function readPress(finder: Finder, event: PointerEvent, hit: Element): Press | null {
  const point = { x: event.clientX, y: event.clientY };
  const labelled = throughLabel(hit);
  const isLabel = labelled !== hit && nearestNamed(finder, labelled)?.element === labelled;
  const named = nearestNamed(
    finder,
    ancestry(hit).find(isValueControl) ?? (isLabel ? labelled : hit),
  );
  if (!named || event.button > 2) {
    const click = { line: { missed: `a press on ${describe(hit)}` } };
    return { click, dragTo: () => click };
  }
  const { element, target } = named;
  if (isDisabled(element)) return null;
  if (isValueControl(element)) {
    const click: Step = { line: { name: 'focus', args: [target] }, element };
    return { click, dragTo: () => click };
  }

  const box = element.getBoundingClientRect();
  const modifiers = modifiersOf(event);
  const button = event.button === 1 ? 'middle' : event.button === 2 ? 'right' : null;
  const how: ClickOptions = {
    ...(button && { button }),
    ...(modifiers.length > 0 && { modifiers }),
  };
  const pixels = offsetIn(box, point);
  const isWhole = isLabel || actsAsWhole(element, hit);
  const from = (!isWhole && caretPlace(element, point)) || pixels;
  const argsAt = (at: Place): [Target, ClickOptions?] => {
    const options = isWhole ? how : { at, ...how };
    return Object.keys(options).length > 0 ? [target, options] : [target];
  };
  const own = isWhole && Object.keys(how).length === 0 ? controlAction(finder, element) : null;
  const line: Line = own ?? { name: 'click', args: argsAt(from) };
  // Two pushes of a button are two pushes, however quick.
  const doubled: Line | undefined =
    own && own.name !== 'setListBox'
      ? undefined
      : { name: 'doubleClick', args: argsAt(wordPlace(element, point) ?? pixels) };
  const click = { line, element, doubled, isMenuWork: isInMenus(hit) };

  function dragTo(end: Point, onto?: Element): Step {
    const goal = onto && !encloses(element, onto) && nearestNamed(finder, onto);
    if (goal) {
      const to = offsetIn(goal.element.getBoundingClientRect(), end);
      return { line: { name: 'drag', args: [target, { from, onto: goal.target, to, ...how }] } };
    }
    const now = element.getBoundingClientRect();
    const isStill = now.x === box.x && now.y === box.y;
    // A hand that slips within a button still clicks it.
    if (isWhole && isStill && !onto && encloses(element, elementAt(end))) return click;
    const isText = element.matches(':read-write') || (isStill && !('x' in from));
    const to = (isText && caretPlace(element, end)) || offsetIn(box, end);
    const line: Line = { name: 'drag', args: [target, { from, to, ...how }] };
    return { line, isMenuWork: click.isMenuWork };
  }
  return { click, dragTo };
}

/** Whether a click in the middle does the same. On the close mark of a tab, it does not. */
function actsAsWhole(element: Element, hit: Element): boolean {
  const role = roleOf(element) ?? '';
  if (role === 'combobox' || element.matches('input, textarea')) {
    if (!(element as Partial<HTMLInputElement>).value || !element.matches(':read-write'))
      return true;
  }
  if (!wholeRoles.test(role)) return false;
  if (!/^(tab|treeitem|option)$/.test(role)) return true;
  const { x, y, width, height } = element.getBoundingClientRect();
  const middle = elementAt({ x: x + width / 2, y: y + height / 2 });
  return encloses(hit, middle);
}
