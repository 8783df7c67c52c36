import { isWebKit } from '../dom/engine.js';
import { nextTask } from '../dom/schedule.js';
import { ancestry } from '../dom/tree.js';
import type { Modifier } from '../input/driver.js';

/** How most input events travel. */
export const travelling = { bubbles: true, cancelable: true, composed: true } as const;

/** The part of an event that tells which modifiers are held. */
export function modifierFlags(modifiers: Modifier[]): EventModifierInit {
  return {
    view: window,
    altKey: modifiers.includes('Alt'),
    ctrlKey: modifiers.includes('Control'),
    metaKey: modifiers.includes('Meta'),
    shiftKey: modifiers.includes('Shift'),
  };
}

/**
 * Dispatches an event, then lets its listeners' promises run, as they do between real events.
 * Resolves to whether the default action should follow.
 */
export async function fire(target: Element, event: Event): Promise<boolean> {
  target.dispatchEvent(event);
  await nextTask();
  return !event.defaultPrevented;
}

/**
 * Fires a key or wheel event. WebKit acts on these even when a script made them, so there the
 * event is cancelled once its last listener has seen it.
 */
export async function fireInert(target: Element, event: Event): Promise<boolean> {
  if (!isWebKit()) return fire(target, event);
  let isAllowed: boolean | undefined;
  const cancelAtEnd = (seen: Event): void => {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else tells of a stop
    if (seen !== event || !(event.cancelBubble || event.currentTarget === window)) return;
    isAllowed = !event.defaultPrevented;
    event.preventDefault();
  };
  const path = [...ancestry(target).flatMap((each) => [each, each.getRootNode()]), window];
  for (const each of path) each.addEventListener(event.type, cancelAtEnd);
  const wasAllowed = await fire(target, event);
  for (const each of path) each.removeEventListener(event.type, cancelAtEnd);
  return isAllowed ?? wasAllowed;
}

/** Gives an event the values that Firefox does not take from a constructor. */
export function withProperties<E extends Event>(event: E, values: object): E {
  for (const [name, value] of Object.entries(values) as [string, unknown][]) {
    Object.defineProperty(event, name, { value });
  }
  return event;
}
