// ISO-2022-JP holds EUC-JP's characters in seven bits, and escapes switch between their sets. So it
// is read and written through EUC-JP, and an escape that the standard's encoder would not have
// written is kept in the spelling of a character next to it.
import {
  ByteBuilder,
  bytesOf,
  concatenate,
  DecodedBuilder,
  type Codec,
  type Decoded,
} from './codec.js';

const ESC = 0x1b;
/** What follows ESC to choose each set. A set is known by its place here. */
const ESCAPES = ['(B', '(J', '(I', '$B', '$@'];
const [ASCII, ROMAN, KATAKANA, KANJI, OLD_KANJI] = [0, 1, 2, 3, 4];
/** In place of an escape: the file ends without going back to ASCII. */
const NO_RETURN = 5;
/** Between `encode` and `finish`, the byte `MARK + set` asks for that escape. No character has it. */
const MARK = 0x80;
/** There too, this comes before the byte of a character that only the Roman set has. */
const ROMAN_LEAD = 0x8d;
const KATAKANA_LEAD = 0x8e;
const ROMAN_CHARACTERS: Readonly<Record<number, string>> = { 0x5c: '¥', 0x7e: '‾' };

/** One character: its bytes in the form that `encode` gives, and the odd escapes around it. */
interface Token {
  readonly bytes: number[];
  readonly point: number;
  isOdd: boolean;
}

/** Whether a file switches to a Japanese set anywhere. A terminal's escapes never do. */
export function hasJapaneseEscape(bytes: Uint8Array): boolean {
  for (let at = bytes.indexOf(ESC); at >= 0; at = bytes.indexOf(ESC, at + 1)) {
    if (escapeAt(bytes, at) > ASCII) return true;
  }
  return false;
}

/** ISO-2022-JP, given EUC-JP. */
export function createIso2022Jp(euc: Codec): Codec {
  const known = new Map<number, { point: number; isOdd: boolean } | null>();
  const lookUp = ([lead = 0, trail = 0]: readonly number[]): ReturnType<typeof known.get> => {
    if (lead < 0x80) return { point: lead, isOdd: false };
    const code = lead * 256 + trail;
    if (!known.has(code)) {
      const read = lead === ROMAN_LEAD ? null : euc.decode(Uint8Array.of(lead, trail));
      const point = (read?.raw ?? (lead === ROMAN_LEAD ? ROMAN_CHARACTERS[trail] : ''))?.charCodeAt(
        0,
      );
      known.set(code, point ? { point, isOdd: Boolean(read?.spellings.length) } : null);
    }
    return known.get(code);
  };
  return {
    decode: (bytes) => decode(bytes, lookUp),
    encode(raw) {
      // These three would be read as switches, and JIS X 0212 has no escape here.
      // eslint-disable-next-line no-control-regex
      const switching = /[\x0E\x0F\x1B]/.exec(raw)?.[0];
      if (switching) return switching;
      const chunks = [];
      for (const piece of raw.split(/([¥‾])/)) {
        const bytes = /^[¥‾]$/.test(piece)
          ? Uint8Array.of(ROMAN_LEAD, piece === '¥' ? 0x5c : 0x7e)
          : euc.encode(piece);
        if (typeof bytes === 'string') return bytes;
        const at = bytes.indexOf(0x8f);
        if (at >= 0) return euc.decode(bytes.subarray(at, at + 3))?.raw ?? '';
        chunks.push(bytes);
      }
      return concatenate(chunks);
    },
    spells(spelling, character) {
      const bytes = [...bytesOf(spelling)].filter((byte) => !isMark(byte));
      const length = (bytes[0] ?? 0) < 0x80 ? 1 : 2;
      return bytes.length === length && lookUp(bytes)?.point === character.charCodeAt(0);
    },
    finish: insertEscapes,
  };
}

function isMark(byte: number): boolean {
  return byte >= MARK && byte <= MARK + NO_RETURN;
}

/** The set that the escape at a place chooses, or -1. */
function escapeAt(bytes: Uint8Array, at: number): number {
  return ESCAPES.indexOf(String.fromCharCode(...bytes.subarray(at + 1, at + 3)));
}

/** The set in which the standard's encoder writes a character, given its first byte and the last set. */
function setFor(lead: number, last: number): number {
  if (lead < 0x80) return last === ROMAN && !ROMAN_CHARACTERS[lead] ? ROMAN : ASCII;
  if (lead === ROMAN_LEAD) return ROMAN;
  if (lead === KATAKANA_LEAD) return KATAKANA;
  return last === OLD_KANJI ? OLD_KANJI : KANJI;
}

/** Whether a file that ends in a set goes back to ASCII. Old ones, which ask for Roman, stay in it. */
function needsReturn(set: number, wasAsked: boolean): boolean {
  return set !== ASCII && !(set === ROMAN && wasAsked);
}

function decode(
  bytes: Uint8Array,
  lookUp: (bytes: readonly number[]) => Omit<Token, 'bytes'> | null | undefined,
): Decoded | null {
  const builder = new DecodedBuilder();
  /** It is held back, as an escape after it may have to go into its spelling. */
  let previous: Token | undefined;
  const canCarry = (token?: Token): token is Token =>
    token !== undefined && ![0, 0x0a, 0x0d].includes(token.point);
  const advance = (next?: Token, mark?: number): boolean => {
    if (mark !== undefined) {
      const carrier = [next, previous].find(canCarry);
      if (!carrier) return false;
      carrier.bytes.splice(carrier === next ? 0 : Infinity, 0, MARK + mark);
      carrier.isOdd = true;
    }
    const spelling = previous?.isOdd ? previous.bytes.reduce((sum, byte) => sum * 256 + byte) : 0;
    if (previous) builder.add(previous.point, spelling);
    previous = next;
    return true;
  };
  let set = ASCII;
  let wasAsked = false;
  for (let at = 0; ;) {
    const last = set;
    const hasEscape = bytes[at] === ESC;
    if (hasEscape) [set, at] = [escapeAt(bytes, at), at + 3];
    if (set < 0) return null;
    if (at === bytes.length) {
      const isUsual = needsReturn(last, wasAsked) ? set === ASCII : !hasEscape;
      return advance(undefined, isUsual ? undefined : hasEscape ? set : NO_RETURN)
        ? builder.finish()
        : null;
    }
    const code = codeAt(bytes, at, set);
    const found = code && lookUp(code);
    if (!found) return null;
    at += set >= KANJI ? 2 : 1;
    const isUsual = set === setFor(code[0] ?? 0, last) && hasEscape === (set !== last);
    if (hasEscape) wasAsked = !isUsual;
    if (!advance({ ...found, bytes: code }, isUsual ? undefined : set)) return null;
  }
}

/** A character's bytes in the form that `encode` gives, or `null` if the set has none there. */
function codeAt(bytes: Uint8Array, at: number, set: number): number[] | null {
  const [lead = 0, trail = 0] = [bytes[at], bytes[at + 1]];
  const isGraphic = (byte: number): boolean => byte > 0x20 && byte < 0x7f;
  if (set >= KANJI) return isGraphic(lead) && isGraphic(trail) ? [lead | 0x80, trail | 0x80] : null;
  if (set === KATAKANA) return isGraphic(lead) ? [KATAKANA_LEAD, lead | 0x80] : null;
  if (lead > 0x7f || lead === ESC || lead === 0x0e || lead === 0x0f) return null;
  return set === ROMAN && ROMAN_CHARACTERS[lead] ? [ROMAN_LEAD, lead] : [lead];
}

function insertEscapes(marked: Uint8Array): Uint8Array {
  const output = new ByteBuilder(marked.length);
  let set = ASCII;
  let asked: number | undefined;
  let wasAsked = false;
  const switchTo = (next: number): void => {
    output.add(ESC);
    for (const character of ESCAPES[next] ?? '') output.add(character.charCodeAt(0));
    [set, wasAsked] = [next, next === asked];
  };
  for (let at = 0; at < marked.length;) {
    const lead = marked[at++] ?? 0;
    if (isMark(lead)) {
      asked = lead - MARK;
      continue;
    }
    // After an edit, the set that was asked for may not have the character that now follows.
    if (asked !== undefined && setFor(lead, asked) === asked) switchTo(asked);
    else if (setFor(lead, set) !== set) switchTo(setFor(lead, set));
    asked = undefined;
    if (lead !== ROMAN_LEAD && lead !== KATAKANA_LEAD) output.add(lead & 0x7f);
    if (lead > 0x7f) output.add((marked[at++] ?? 0) & 0x7f);
  }
  if (asked === undefined ? needsReturn(set, wasAsked) : asked !== NO_RETURN)
    switchTo(asked ?? ASCII);
  return output.finish();
}
