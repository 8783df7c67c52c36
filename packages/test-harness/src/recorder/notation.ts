import { isMac } from '../input/editing-keys.js';
import { keyCap } from '../input/layout.js';

/** The modifiers that an event reports. */
type Held = Pick<KeyboardEvent, 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

/** The names of the held modifiers, with `Mod` for the platform's own. */
export function modifiersOf({ ctrlKey, metaKey, altKey, shiftKey }: Held): string[] {
  const held = isMac() ? { Mod: metaKey, Ctrl: ctrlKey } : { Mod: ctrlKey, Meta: metaKey };
  return Object.entries({ ...held, Alt: altKey, Shift: shiftKey }).flatMap(([name, isHeld]) =>
    isHeld ? name : [],
  );
}

/** The character that a key types, if it is not a shortcut. */
export function characterOf(event: KeyboardEvent): string | null {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (!/^\P{Cc}$/u.test(key) || metaKey || (key === ' ' && shiftKey)) return null;
  if (ctrlKey && isMac()) return null;
  const isThirdLevel = isMac() || event.getModifierState('AltGraph');
  return isThirdLevel || !(ctrlKey || altKey) ? key : null;
}

/** A key in the notation of `keystroke`, or null for a modifier or a key that it lacks. */
export function notationOf(event: Held & Pick<KeyboardEvent, 'key' | 'code'>): string | null {
  // Shortcuts on a layout of another script go by the Latin letter in that place.
  const latin = /^[^ -~]$/u.test(event.key) ? /^Key(.)$/.exec(event.code)?.[1] : undefined;
  const key = latin ?? event.key;
  if (!keyCap(key) || /^(Shift|Control|Alt|Meta)$/.test(key)) return null;
  // A sign implies its own Shift, which need not be that of the person's layout.
  const isSign = /^[^a-z ]$/iu.test(key);
  const modifiers = modifiersOf(event).filter((name) => name !== 'Shift' || !isSign);
  return [
    ...modifiers,
    key === ' ' ? 'Space' : key.replace(/^[A-Z]$/, (a) => a.toLowerCase()),
  ].join('-');
}
