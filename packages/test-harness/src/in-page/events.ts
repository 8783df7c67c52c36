import { nextTask } from '../dom/schedule.js';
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

/** Gives an event the values that Firefox does not take from a constructor. */
export function withProperties<E extends Event>(event: E, values: object): E {
  for (const [name, value] of Object.entries(values) as [string, unknown][]) {
    Object.defineProperty(event, name, { value });
  }
  return event;
}
