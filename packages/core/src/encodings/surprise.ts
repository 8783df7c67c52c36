import { everydayCharacters, type Language } from './languages.js';

/** The cost of a character that no text should hold. */
const IMPOSSIBLE = 40;
const ASCII = 5;

/** Roughly how many bits it takes to write `text` for a reader who expects `language`. */
export function surpriseIn(text: string, language: Language): number {
  const costs = new Map<string, number>();
  let bits = language.rarity;
  let previous = ' ';
  for (const character of text) {
    const cost = costs.get(character) ?? costOf(character, language);
    costs.set(character, cost);
    bits += cost;
    if (previous > '\x7F' || character > '\x7F') bits += costOfPair(previous, character, language);
    previous = character;
  }
  return bits;
}

/** The same for a reader who expects any language: letters keep to the block of those before. */
export function surpriseInAny(text: string): number {
  let [bits, block] = [0, 0];
  for (const character of text) {
    const point = character.codePointAt(0) ?? 0;
    if (isImpossible(character)) bits += IMPOSSIBLE;
    else if (point < 0x80) bits += ASCII;
    else {
      bits +=
        point >> 7 === block && point < 0x2000 ? 6 : point < 0x700 || point > 0x1f000 ? 13 : 18;
      block = point >> 7;
    }
  }
  return bits;
}

function isImpossible(character: string): boolean {
  return /[^\P{Cc}\t\n\r\f]|[\p{Cn}\p{Co}\uFFFD]/u.test(character);
}

function costOf(character: string, language: Language): number {
  if (isImpossible(character)) return IMPOSSIBLE;
  if (character <= '\x7F') return ASCII;
  const { kind, frequent } = language;
  if (kind === 'ideographic') {
    const isJapanese = language.encodings[0] === 'shift_jis';
    if (/[ぁ-んァ-ヶー]/.test(character)) return isJapanese ? 7 : 16;
    if (/[、。，：！？（）「」“”・…\u3000]/.test(character)) return 7;
    if (frequent.includes(character)) return 8;
    if (/[ｦ-ﾟ]/.test(character)) return 11;
    return everydayCharacters(language).has(character) || /[！-～]/.test(character) ? 12.5 : 19;
  }
  const isCapital = !frequent.includes(character);
  const rank = frequent.indexOf(isCapital ? character.toLowerCase() : character);
  if (rank >= 0)
    return (kind === 'latin' ? 5 + Math.log2(rank + 1) : 3.3 + rank / 7) + (isCapital ? 2 : 0);
  if (/[‘’“”„–—…«»€£°©®™•§\u00A0¿¡№]/.test(character)) return 8;
  return /[±×÷²³¼½¾µ·ºª´]/.test(character) ? 12 : 17;
}

function costOfPair(first: string, second: string, { kind }: Language): number {
  const pair = first + second;
  const isMixed = /[a-z]/i.test(pair);
  // Korean shares its rows with Chinese, but puts spaces between words.
  if (/[가-힣] /.test(pair)) return -2;
  if (kind === 'ideographic') return isMixed ? 3 : 0;
  if (/\p{Ll}\p{Lu}|[ςםןךףץ]\p{L}/u.test(pair)) return 7;
  if (/^\p{L}[¿¡£§©±¼¾³¹]/u.test(pair)) return 5;
  const isInWord = /^\p{L}+$/u.test(pair);
  if (kind === 'alphabet') return isInWord && isMixed ? 9 : 0;
  return first > '\x7F' && second > '\x7F' ? 3 : 0;
}
