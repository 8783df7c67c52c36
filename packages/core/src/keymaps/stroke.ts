/** Control. Modifiers are bits, so that a set of them is a number. */
export const CTRL = 1;
/** Alt, which is Option on a Mac and MrEd's "meta". */
export const ALT = 2;
/** Shift. */
export const SHIFT = 4;
/** Command on a Mac, and the Windows key elsewhere. */
export const META = 8;
/** All four. */
export const ALL_MODIFIERS = 15;

/** The modifiers in the order they are written, with their names in each notation. */
export const MODIFIERS = [
  { bit: CTRL, name: 'Ctrl', letter: 'c', symbol: '⌃' },
  { bit: ALT, name: 'Alt', letter: 'm', symbol: '⌥' },
  { bit: SHIFT, name: 'Shift', letter: 's', symbol: '⇧' },
  { bit: META, name: 'Meta', letter: 'd', symbol: '⌘' },
] as const;

/** One step of a binding. A modifier that is neither `down` nor `up` may be either. */
export interface Stroke {
  /** A lower-case character, or a name as `KeyboardEvent.key` spells it. */
  readonly key: string;
  readonly down: number;
  readonly up: number;
}

/** Whether a key is one character rather than a name. */
export function isCharacter(key: string): boolean {
  return /^.$/u.test(key);
}

/** Whether Shift is part of typing the key on some layouts and not on others, as for `/`. */
export function isSymbol(key: string): boolean {
  return isCharacter(key) && key.toLowerCase() === key.toUpperCase();
}

/** How specific a stroke is. As in Racket, a modifier that must be up counts most. */
export function rankOf({ down, up }: Stroke): number {
  const count = (bits: number): number => MODIFIERS.filter(({ bit }) => bits & bit).length;
  return count(down) + count(up) * 5;
}

/** Whether one sequence starts with all the strokes of another. */
export function startsWith(sequence: readonly Stroke[], start: readonly Stroke[]): boolean {
  return start.every(({ key, down, up }, index) => {
    const other = sequence[index];
    return other?.key === key && other.down === down && other.up === up;
  });
}
