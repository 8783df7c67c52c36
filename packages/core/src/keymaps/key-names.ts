const PLAIN_NAMES =
  'Escape Enter Tab Space Backspace Delete Insert Home End PageUp PageDown ArrowLeft ArrowRight ' +
  'ArrowUp ArrowDown ContextMenu Pause Help NumpadAdd NumpadSubtract NumpadMultiply NumpadDivide';

const MRED_NAMES: Readonly<Record<string, string>> = {
  esc: 'Escape',
  del: 'Delete',
  ins: 'Insert',
  back: 'Backspace',
  return: 'Enter',
  left: 'ArrowLeft',
  right: 'ArrowRight',
  up: 'ArrowUp',
  down: 'ArrowDown',
  add: 'NumpadAdd',
  subtract: 'NumpadSubtract',
  multiply: 'NumpadMultiply',
  divide: 'NumpadDivide',
  semicolon: ';',
  colon: ':',
};

/** The one spelling of a key's name in either notation and any case, or `null` if it is none. */
export function findKeyName(name: string): string | null {
  const lower = name.toLowerCase();
  if (Object.hasOwn(MRED_NAMES, lower)) return MRED_NAMES[lower] ?? null;
  const words =
    /^(f)([1-9]|1\d|2[0-4])$/.exec(lower) ??
    /^(numpad)(\d)$/.exec(lower) ??
    /^(left|middle|right)(button)(double|triple|seq|)$/.exec(lower);
  if (words) return words.slice(1).map(capitalize).join('');
  return PLAIN_NAMES.split(' ').find((known) => known.toLowerCase() === lower) ?? null;
}

/** A key as MrEd's notation writes it. */
export function toMrEdName(key: string): string {
  return Object.keys(MRED_NAMES).find((name) => MRED_NAMES[name] === key) ?? key.toLowerCase();
}

function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
