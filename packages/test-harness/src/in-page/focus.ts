import { radioGroup } from '../dom/controls.js';
import { isInert, isShown, topDialog } from '../dom/state.js';
import { ancestry, focusedElement, subtree } from '../dom/tree.js';
import { isTextField } from './editing.js';

type Focusable = HTMLElement | SVGElement;

/** An element's place in the tab order: negative if only a click focuses it, null if nothing does. */
function tabIndexOf(element: Element): number | null {
  if (!(element instanceof HTMLElement || element instanceof SVGElement)) return null;
  if (element.matches(':disabled')) return null;
  if (element.hasAttribute('tabindex')) return element.tabIndex;
  if (element.matches('[contenteditable]:read-write')) return 0;
  if (element instanceof HTMLDialogElement) return -1;
  return element.tabIndex >= 0 && !element.matches('a:not([href])') ? 0 : null;
}

/** Moves the focus as pressing the mouse on an element does. */
export function focusFromPointer(hit: Element): void {
  const next = ancestry(hit).find(
    (element) => tabIndexOf(element) !== null || element.shadowRoot?.delegatesFocus,
  );
  if (next) (next as Focusable).focus({ preventScroll: true });
  else (focusedElement() as Focusable).blur();
}

/** Moves the focus as Tab does. At either end it wraps, as a script cannot leave the page. */
export function tab(backward: boolean): void {
  const current = focusedElement();
  const rank = (element: Element): number => {
    const index = tabIndexOf(element) ?? 0;
    return index > 0 ? index : Number.MAX_SAFE_INTEGER;
  };
  const order = subtree(topDialog() ?? document.body)
    .filter((element) => element === current || isTabStop(element, current))
    .sort((a, b) => (a === document.body ? -1 : b === document.body ? 1 : rank(a) - rank(b)));
  if (backward) order.reverse();
  const next = order[(order.indexOf(current) + 1) % order.length] as Focusable | undefined;
  next?.focus();
  if (next instanceof HTMLInputElement && isTextField(next)) next.select();
}

function isTabStop(element: Element, current: Element): boolean {
  if ((tabIndexOf(element) ?? -1) < 0 || element.shadowRoot?.delegatesFocus) return false;
  if (!isShown(element) || isInert(element)) return false;
  if (!(element instanceof HTMLInputElement) || element.type !== 'radio') return true;
  return element.checked || !radioGroup(element).some((each) => each.checked || each === current);
}
