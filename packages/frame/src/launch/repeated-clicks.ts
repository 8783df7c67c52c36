/** What acts at a single click: buttons, and the close box of a tab. */
const CONTROL = 'button, .close';

/**
 * Keeps the second click of a double click from a control that the first has brought under the
 * pointer, such as the close box of the next tab, or Don't Save in the question about the next file.
 */
export function guardRepeatedClicks(root: HTMLElement): void {
  let first: WeakRef<EventTarget> | undefined;
  const guard = (event: MouseEvent): void => {
    const path = event.composedPath();
    const closes = event.type === 'auxclick' ? '[role=tab]' : CONTROL;
    const control = path.find((node) => node instanceof Element && node.matches(closes));
    // A key, a label and a form's Enter make clicks too, which count for nothing.
    if (event.detail === 1) first = control && new WeakRef(control);
    if (event.detail < 2 || !control || control === first?.deref()) return;
    event.preventDefault();
    event.stopPropagation();
  };
  root.addEventListener('click', guard, { capture: true });
  if ('onauxclick' in root) root.addEventListener('auxclick', guard, { capture: true });
}
