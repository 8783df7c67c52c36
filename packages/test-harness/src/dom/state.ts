import { ancestry, elementAt, parentOf, subtree } from './tree.js';

/** Whether an element is drawn. It may still be scrolled away or covered. */
export function isShown(element: Element): boolean {
  if (element.checkVisibility({ visibilityProperty: true })) return true;
  const parent = parentOf(element);
  // Such an element has no box of its own, but its children have.
  return !!parent && getComputedStyle(element).display === 'contents' && isShown(parent);
}

/** Whether an element is disabled, natively or through ARIA. */
export function isDisabled(element: Element): boolean {
  return (
    element.matches(':disabled') || ancestry(element).some((outer) => outer.ariaDisabled === 'true')
  );
}

/** Whether an `inert` attribute takes the element out of reach. */
export function isInert(element: Element): boolean {
  const chain = ancestry(element);
  // A modal dialog escapes the inertness of what is around it.
  return chain.find((outer) => outer.matches('[inert], :modal'))?.hasAttribute('inert') ?? false;
}

/** Whether a check box, switch or radio button is on. */
export function isChecked(element: Element): boolean | 'mixed' {
  if (element instanceof HTMLInputElement) return element.indeterminate ? 'mixed' : element.checked;
  return element.ariaChecked === 'mixed' ? 'mixed' : element.ariaChecked === 'true';
}

/** Whether the menu or list that an element opens is open. */
export function isExpanded(element: Element): boolean {
  const popover = (element as Partial<HTMLButtonElement>).popoverTargetElement;
  return element.ariaExpanded === 'true' || !!popover?.matches(':popover-open');
}

/** Whether an element is an open modal dialog. */
export function isModal(element: Element): element is HTMLDialogElement {
  return element instanceof HTMLDialogElement && element.matches(':modal');
}

/** The modal dialog that blocks the rest of the page, if there is one. */
export function topDialog(): HTMLDialogElement | null {
  const dialogs = subtree(document.documentElement).filter(isModal);
  if (dialogs.length < 2) return dialogs[0] ?? null;
  // The stacking order is not exposed, but the top dialog's backdrop takes every hit.
  return ancestry(elementAt({ x: 0, y: 0 })).find(isModal) ?? dialogs.at(-1) ?? null;
}
