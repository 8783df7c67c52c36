// A US keyboard.

/** A physical key, and what it gives without and with Shift. */
export interface KeyCap {
  code: string;
  keyCode: number;
  plain: string;
  shifted: string;
}

const punctuation: [characters: string, code: string, keyCode: number][] = [
  ['  ', 'Space', 32],
  [';:', 'Semicolon', 186],
  ['=+', 'Equal', 187],
  [',<', 'Comma', 188],
  ['-_', 'Minus', 189],
  ['.>', 'Period', 190],
  ['/?', 'Slash', 191],
  ['`~', 'Backquote', 192],
  ['[{', 'BracketLeft', 219],
  ['\\|', 'Backslash', 220],
  [']}', 'BracketRight', 221],
  ['\'"', 'Quote', 222],
];

/** The keys that have a name rather than a character, with their legacy key codes. */
export const namedKeys: Readonly<Record<string, number>> = {
  Backspace: 8,
  Tab: 9,
  Enter: 13,
  Shift: 16,
  Control: 17,
  Alt: 18,
  Escape: 27,
  PageUp: 33,
  PageDown: 34,
  End: 35,
  Home: 36,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  Insert: 45,
  Delete: 46,
  Meta: 91,
  ContextMenu: 93,
};

/** The key for a character or a key name, or null if the name means nothing. */
export function keyCap(name: string): KeyCap | null {
  const cap = (code: string, keyCode: number, plain = name, shifted = plain): KeyCap => ({
    code,
    keyCode,
    plain,
    shifted,
  });
  if (/^F([1-9]|1\d|2[0-4])$/.test(name)) return cap(name, 111 + Number(name.slice(1)));
  if (Object.hasOwn(namedKeys, name)) {
    return cap(name.replace(/^(Shift|Control|Alt|Meta)$/, '$1Left'), namedKeys[name] ?? 0);
  }
  if (!/^\P{Cc}$/u.test(name)) return null;

  const [lower, upper] = [name.toLowerCase(), name.toUpperCase()];
  if (/[a-zA-Z]/.test(name)) return cap(`Key${upper}`, upper.charCodeAt(0), lower, upper);
  const overDigits = ')!@#$%^&*(';
  const digit = /\d/.test(name) ? Number(name) : overDigits.indexOf(name);
  if (digit >= 0) return cap(`Digit${digit}`, 48 + digit, String(digit), overDigits[digit]);
  const mark = punctuation.find(([characters]) => characters.includes(name));
  if (mark) return cap(mark[1], mark[2], mark[0][0], mark[0][1]);
  // A character from another layout: which key it is on is unknown.
  return cap('', 0);
}
