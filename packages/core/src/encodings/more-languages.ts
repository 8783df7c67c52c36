import { listLanguages, type Language } from './languages.js';

/** The rarer encodings of the languages that are written in a commoner one. */
const RELATIVES: Readonly<Record<string, readonly string[]>> = {
  'windows-1251': ['iso-8859-5', 'x-mac-cyrillic', 'koi8-u', 'ibm855'],
  'windows-1253': ['iso-8859-7'],
  'windows-1255': ['iso-8859-8'],
  'windows-1256': ['iso-8859-6'],
};

/** The languages that the full detector knows. */
export function listMoreLanguages(): Language[] {
  const latin = (encodings: string[], rarity: number, ...lists: string[]): Language[] =>
    lists.map((frequent) => ({ kind: 'latin', encodings, rarity, frequent }));
  const known = listLanguages();
  const listsOf = (encoding: string): string[] =>
    known.filter(({ encodings }) => encodings[0] === encoding).map(({ frequent }) => frequent);
  return [
    ...known.map((language) => ({
      ...language,
      encodings: [...language.encodings, ...(RELATIVES[language.encodings[0] ?? ''] ?? [])],
    })),
    // East Asian encodings have these two alphabets as well.
    ...[...listsOf('windows-1251'), ...listsOf('windows-1253')].map((frequent): Language => ({
      kind: 'alphabet',
      encodings: ['gbk', 'shift_jis', 'euc-kr'],
      rarity: 12,
      frequent,
    })),
    // English has few letters beyond ASCII, but many signs.
    ...latin(['windows-1252'], 0, '’\u00A0“”–—…©£€®°‘•™½§·²±µ×¼¾³«»'),
    ...latin(['iso-8859-15'], 3, ...listsOf('windows-1252')),
    ...latin(['macintosh'], 6, ...listsOf('windows-1252')),
    ...latin(['windows-1252', 'iso-8859-15', 'windows-1257', 'iso-8859-4'], 3, 'äõüöšž'),
    ...latin(['iso-8859-16'], 6, 'ăîțșâ'),
    ...latin(['iso-8859-16'], 10, ...listsOf('windows-1250')),
    ...latin(
      ['windows-1257', 'iso-8859-13', 'iso-8859-4', 'iso-8859-10'],
      6,
      'ėšųįžąūčę',
      'āēīšūņļžķčģ',
    ),
    ...latin(['iso-8859-3'], 8, 'ĝĉŭŝĵĥ', 'ħżġċà', ...listsOf('windows-1254')),
    // Vietnamese writes its tones as combining marks.
    ...latin(['windows-1258'], 8, '\u0323\u0301\u0300êôưđơàâ\u0309áăó\u0303íùúé'),
    {
      kind: 'alphabet',
      encodings: ['windows-874'],
      rarity: 8,
      frequent: 'านรอกเ่ง้มยัีลวดทติสะบปคหแพไขจใืุู็ช์ำโึถผซศณษธญภฟๆฉฐฝฮ',
    },
  ];
}
