import { decodeLoosely } from './codec.js';

/** What text in one language looks like, beyond ASCII. */
export interface Language {
  /** The encodings that are guessed for it, likeliest first. */
  readonly encodings: readonly string[];
  readonly kind: 'latin' | 'alphabet' | 'ideographic';
  /** Its commonest characters, in lower case and roughly in order of frequency. */
  readonly frequent: string;
  /** The lead bytes, in its first encoding, of the characters in everyday use. */
  readonly everyday?: readonly [first: number, last: number];
  /** How much less likely than a Western text it is taken to be, in bits. */
  readonly rarity: number;
}

/** The languages that detection knows. */
export function listLanguages(): Language[] {
  const of = (
    kind: Language['kind'],
    encodings: string[],
    rarity: number,
    ...lists: string[]
  ): Language[] => lists.map((frequent) => ({ kind, encodings, rarity, frequent }));
  const ideographic = (
    encodings: string[],
    everyday: [number, number],
    frequent: string,
  ): Language => ({ kind: 'ideographic', encodings, everyday, frequent, rarity: 4 });
  return [
    ...of(
      'latin',
      ['windows-1252'],
      0,
      'éàèêçôîùûâïëœ',
      'üäöß',
      'óáíéñúü',
      'ãçáéíóõêúàâô',
      'èàùòéì',
      'äåöé',
      'åøæé',
      'ðíáóþæöúéý',
    ),
    ...of(
      'latin',
      ['windows-1250', 'iso-8859-2'],
      3,
      'łęążóśćńź',
      'íáéřžýěčšůúňťďó',
      'áíýčžéúšťľôóňäď',
      'áéóöíőüúű',
      'ăîţşâ',
      'čšžćđ',
    ),
    // English borrows from every Western language, and lists of names mix them.
    ...of('latin', ['windows-1252'], 1, 'éüèöäàçñáóíïëêßôãúâîåøæõùûìòœ'),
    ...of('latin', ['windows-1254'], 3, 'ıüşçğöİâ'),
    ...of(
      'alphabet',
      ['windows-1251', 'koi8-r', 'ibm866'],
      6,
      'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё',
      'оанівиретскдлумпязьбгчйхцжюшєїщфґјљњћђџў',
    ),
    ...of('alphabet', ['windows-1253'], 7, 'αοτεινρσπκμυςληίάέόδγήωχύθφώβξζψϊ'),
    ...of('alphabet', ['windows-1255'], 7, 'יוהלתמארבנשעדקחפםכסצןגטזךףץ'),
    ...of('alphabet', ['windows-1256'], 8, 'اليمونرتبةدعسفهكقأحجطصخإشىزضغذثئءظآؤ،'),
    ideographic(
      ['shift_jis', 'euc-jp'],
      [0x88, 0x98],
      '日本人一大年中出時行見分上生言私今間事用名前会語合定',
    ),
    ideographic(
      ['gbk', 'gb18030'],
      [0xb0, 0xd7],
      '的一是不了在人有我他这个们中来上大为和国地到以说时要就出会可也你对生能而子那得于着下自之年过发后作里用行道所然家种事成方多经么去法学如都同现当没动面起看定天分还进好小部其些主样理心本前开但因只从想实文件无名数字世界',
    ),
    ideographic(
      ['big5'],
      [0xa4, 0xc6],
      '的一是不了在人有我他這個們中來上大為和國地到以說時要就出會可也你對生能而子那得於著下自之年過發後作裡用行道所然家種事成方多經麼去法學如都同現當沒動面起看定天分還進好小部其些主樣理心本前開但因只從想實文件無名數字世界',
    ),
    ideographic(
      ['euc-kr'],
      [0xb0, 0xc8],
      '이다는의에을를하가고지한로서기사은니도리자수시대인어나일아정스으있합습없해것그들부적보용상요세안',
    ),
  ];
}

const everydaySets = /* @__PURE__ */ new Map<string, ReadonlySet<string>>();

/** The characters in everyday use. National standards put them in rows of their own. */
export function everydayCharacters({
  encodings: [encoding = ''],
  everyday,
}: Language): ReadonlySet<string> {
  let set = everydaySets.get(encoding);
  if (!set) {
    const [first, last] = everyday ?? [1, 0];
    const firstTrail = encoding === 'shift_jis' || encoding === 'big5' ? 0x40 : 0xa1;
    const bytes = [];
    for (let lead = first; lead <= last; lead++) {
      // The space keeps an invalid pair from shifting those after it.
      for (let trail = firstTrail; trail < 0xff; trail++) bytes.push(lead, trail, 0x20);
    }
    const text = decodeLoosely(new TextDecoder(encoding), Uint8Array.from(bytes));
    set = new Set(text.match(/[\u4E00-\uD7A3]/g));
    everydaySets.set(encoding, set);
  }
  return set;
}
