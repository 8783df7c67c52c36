import { topDialog } from '../dom/state.js';
import { ancestry, encloses, subtree } from '../dom/tree.js';

/** The open popovers that close by themselves, outermost first. */
export function openPopovers(): HTMLElement[] {
  return subtree(document.documentElement).filter(
    (element): element is HTMLElement =>
      element.hasAttribute('popover') &&
      element.matches(':popover-open') &&
      (element as HTMLElement).popover !== 'manual',
  );
}

/** Closes what Escape closes: the top popover, or else the top dialog. */
export function dismissTop(): void {
  const dialog = topDialog();
  const popover = openPopovers().findLast((each) => !dialog || encloses(dialog, each));
  if (popover) popover.hidePopover();
  else if (dialog && dialog.getAttribute('closedby') !== 'none') cancel(dialog);
}

/** Closes what a click on `hit` closes, out of the popovers that were open when it began. */
export function dismissAround(hit: Element, popovers: HTMLElement[]): void {
  const chain = ancestry(hit);
  const isClicked = (popover: HTMLElement): boolean =>
    chain.some(
      (each) =>
        each === popover || (each as Partial<HTMLButtonElement>).popoverTargetElement === popover,
    );
  const above = popovers.slice(popovers.findLastIndex(isClicked) + 1);
  for (const popover of above.reverse()) {
    if (popover.matches(':popover-open')) popover.hidePopover();
  }
}

function cancel(dialog: HTMLDialogElement): void {
  if (dialog.dispatchEvent(new Event('cancel', { cancelable: true }))) dialog.close();
}
