import type { TextCanvas } from 'mortise/editor';

/** The element that has the focus, however deep in shadow roots it is. */
export function deepActiveElement(owner: Document): HTMLElement | null {
  let active = owner.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active === owner.body ? null : (active as HTMLElement | null);
}

/**
 * Puts the caret back in a text that the browser has just focused. WebKit moves it to the start,
 * and CodeMirror undoes that only if it hears of it within 200 ms.
 */
export function restoreCaret(owner: Document): void {
  const focused = deepActiveElement(owner);
  const root = focused?.getRootNode() as { host?: Partial<TextCanvas> } | undefined;
  const view = root?.host?.view;
  if (view?.contentDOM === focused) view.focus();
}

/** Whether keys pressed in `target` are text. */
export function isTextField(target: EventTarget | undefined): boolean {
  const element = target as Partial<HTMLElement> | undefined;
  return Boolean(element?.isContentEditable) || Boolean(element?.matches?.('input, textarea'));
}

/** Keeps a press on a control from taking the focus out of the document. */
export function keepFocus(event: Event): void {
  event.preventDefault();
}

/** Whether an element runs from right to left. */
export function isMirrored(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** The key of a press, with Left and Right swapped where the interface is mirrored. */
export function logicalKey({ key, currentTarget }: KeyboardEvent): string {
  const opposite = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' }[key];
  return opposite && isMirrored(currentTarget as Element) ? opposite : key;
}

/** Where an arrow, Home or End key leads in a row or column that wraps; `null` for other keys. */
export function stepIndex(
  event: KeyboardEvent,
  from: number,
  list: { length: number; axis: 'row' | 'column' },
): number | null {
  const { length, axis } = list;
  const key = logicalKey(event);
  const [back, forward] = axis === 'row' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
  if (key === forward) return (from + 1) % length;
  if (key === back) return from <= 0 ? length - 1 : from - 1;
  if (key === 'Home') return 0;
  return key === 'End' ? length - 1 : null;
}
