// The common cases of Unicode's line-breaking rules (UAX #14), as browsers apply them to a field
// with `line-break: strict`. The platform's own line breaker cannot be reached from a script.

const SPACE = /[ \t\u200b\u3000]/;
/** What holds on to both of its neighbours: no-break spaces, joiners and quotation marks. */
const GLUE = /[\u00a0\u2007\u2011\u202f\u2060\ufeff"'«»‘’‹›]|\u200d/;
/** What never starts a line (kinsoku): marks, closing punctuation, small kana and repeat signs. */
const NO_START =
  /[\p{M}\p{Pe}\p{Pf}\p{Emoji_Modifier}\u{e0020}-\u{e007f}!%,\-./:;?|¢°‐–…‥‰′″℃、。々〜〻ぁぃぅぇぉっゃゅょゎゕゖ゛゜ゝゞ゠ァィゥェォッャュョヮヵヶ・ーヽヾㇰ-ㇿ！％，．：；？｡､･ｧ-ｰﾞﾟ]/u;
/** What never ends a line: opening punctuation, and the signs that come before an amount. */
const NO_END = /[\p{Ps}\p{Pi}\p{Sc}+\\¡¿]/u;
/** What a line may break on either side of. */
const WIDE =
  /[\p{sc=Han}\p{sc=Hangul}\p{Emoji_Presentation}\u3001-\u33ff\uff01-\uff9f\u{1f300}-\u{1faff}—]/u;
const DASH = /[-‐–]/;
/** Thai, Lao, Burmese and Khmer, whose words only a dictionary can tell apart. */
const UNSPACED = /[\u0e01-\u0eff\u1000-\u109f\u1780-\u17ff]+/g;

let dictionary: Intl.Segmenter | undefined;

/** Cuts a paragraph at every place where a line may break. Spaces go with the word before them. */
export function* wordsOf(paragraph: string): Generator<string> {
  const known = dictionaryBreaks(paragraph);
  let [start, index, earlier, before] = [0, 0, '', ''];
  for (const after of paragraph) {
    if (index > 0 && (known.has(index) || canBreak(earlier, before, after))) {
      yield paragraph.slice(start, index);
      start = index;
    }
    index += after.length;
    // A letter with its marks breaks as the letter does.
    if (after < '\u0300' || !/\p{M}/u.test(after)) [earlier, before] = [before, after];
  }
  if (start < index) yield paragraph.slice(start);
}

function canBreak(earlier: string, before: string, after: string): boolean {
  if (SPACE.test(after)) return false;
  if (SPACE.test(before)) return true;
  if (before <= '~' && after <= '~') return canBreakAscii(earlier, before, after);
  if (GLUE.test(before) || GLUE.test(after) || NO_START.test(after) || NO_END.test(before))
    return false;
  return WIDE.test(before) || WIDE.test(after) || DASH.test(before) || /[!?…]/.test(before);
}

/** Browsers keep addresses and numbers more nearly whole than Unicode asks. */
function canBreakAscii(earlier: string, before: string, after: string): boolean {
  if (before === '-')
    return /\d/.test(after) ? /[a-z\d]/i.test(earlier) : !/[!$),./:;?\]}]/.test(after);
  if (before === '?') return !/[!"'),./:;?\]}]/.test(after);
  return '(<[{'.includes(after) && /[!"#%&)*+,.:;=>\\\]|}~]/.test(before);
}

function dictionaryBreaks(paragraph: string): Set<number> {
  const breaks = new Set<number>();
  for (const { 0: run, index: start } of paragraph.matchAll(UNSPACED)) {
    dictionary ??= new Intl.Segmenter('th', { granularity: 'word' });
    for (const { index } of dictionary.segment(run)) if (index > 0) breaks.add(start + index);
  }
  return breaks;
}
