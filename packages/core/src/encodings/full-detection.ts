import type { chardet } from 'jschardet';
import { concatenate, decodeLoosely } from './codec.js';
import { listMoreLanguages } from './more-languages.js';
import { withOwnTables } from './own-tables.js';
import type { CreateDecoder, Detector } from './platform.js';
import { guessEncodings, scoreEncodings, ranked, sampleOf } from './detection.js';

/** How far into a file a declaration counts, as in HTML. */
const DECLARATION_REACH = 1024;
/** How much ASCII around other characters shows their language. */
const CONTEXT = 60;
const EXCERPT_SIZE = 16_384;
/** How far into a file a letter that the excerpt lacks is looked for. */
const SEARCH_SIZE = 1 << 20;
/** So many bytes that are not ASCII are enough for letter frequencies to be trusted. */
const AMPLE_EVIDENCE = 40;
/** So many bytes of any kind are enough for the models of letter pairs. */
const AMPLE_LENGTH = 20;

/** What jschardet calls the encodings whose names it does not share with us. */
const MODEL_NAMES: Readonly<Record<string, string>> = {
  ibm855: 'cp855',
  ibm866: 'cp866',
  macintosh: 'mac-roman',
  'x-mac-cyrillic': 'mac-cyrillic',
  shift_jis: 'cp932',
  'euc-jp': 'euc_jis_2004',
  'euc-kr': 'cp949',
  gbk: 'gb18030',
  big5: 'big5hkscs',
};

/** jschardet's detector, which is large and so is fetched apart. */
type PairModels = Pick<typeof chardet, 'detectAll'>;

/** The detector that knows every encoding. */
export function createFullDetector(models: PairModels): Detector {
  return (bytes, createDecoder) => guessWithModels(bytes, createDecoder, models);
}

/**
 * The legacy encodings that a file may be in, likeliest first. Three witnesses are heard, in bits.
 * Letter frequencies know which encodings are common, and do best on a few words. jschardet's models
 * of letter pairs tell near relatives apart. And the file may name its encoding, not always truly.
 */
function guessWithModels(
  bytes: Uint8Array,
  createStandard: CreateDecoder,
  models: PairModels,
): string[] {
  const createDecoder = withOwnTables(createStandard);
  const excerpt = excerptOf(bytes);
  const early = distinctWordsOf(excerpt);
  const words = concatenate([...findLateWords(bytes, new Set(sampleOf(early))), early]);
  const evidence = sampleOf(words).filter((byte) => byte > 0x7f).length;
  const scores = scoreEncodings(words, listMoreLanguages(), createDecoder).filter(
    ({ encoding }) => !encoding.startsWith('utf-'),
  );
  const fits = measureFits(
    models,
    excerpt,
    new Set(scores.map(({ encoding }) => modelName(encoding))),
  );
  const declared = findDeclared(bytes, createDecoder);
  const [usual = ''] = guessEncodings(bytes, createStandard);
  // A word or two has too few pairs of letters to judge by.
  const weight = (10 + 2 * evidence) * Math.min(1, excerpt.length / AMPLE_LENGTH) ** 2;
  const weighed = scores.map(({ encoding, bits }) => {
    // jschardet rules an encoding out for one stray byte.
    const isExcused = encoding === usual && evidence > AMPLE_EVIDENCE;
    const fit = fits.get(modelName(encoding)) ?? (isExcused ? 1 : 0);
    const credit = (encoding === declared ? 20 + evidence / 2 : 0) + (encoding === usual ? 2 : 0);
    return { encoding, bits: bits + (1 - fit) * weight - credit };
  });
  const all = ranked(weighed);
  const [best = usual] = all;
  const read = (encoding: string): string => decodeLoosely(createDecoder(encoding), words);
  // Of two that read alike the commoner is named. And UTF-16 cannot be cut into words by its
  // bytes, so only the first witness can speak for it.
  const isUsual = usual.startsWith('utf-') || (best !== declared && read(best) === read(usual));
  return isUsual ? [usual, ...all] : all;
}

/** The words that are not ASCII, each once: saying one again is no new evidence. */
function distinctWordsOf(excerpt: Uint8Array): Uint8Array {
  const text = String.fromCharCode(...excerpt);
  // No byte below "0" is part of a longer character.
  const words = new Set(text.split(/[^0-\xFF]/).filter((word) => /[\x80-\xFF]/.test(word)));
  return Uint8Array.from([...words].join(' '), (character) => character.charCodeAt(0));
}

/** A word for each byte not yet seen. One capital, far in, may be all that tells two relatives apart. */
function findLateWords(bytes: Uint8Array, seen: Set<number>): Uint8Array[] {
  const words = [];
  const isBreak = (byte: number): boolean => byte < 0x30;
  for (const [at, byte] of bytes.subarray(0, SEARCH_SIZE).entries()) {
    if (byte < 0x80 || seen.has(byte)) continue;
    seen.add(byte);
    const before = bytes
      .subarray(Math.max(0, at - CONTEXT), at)
      .reduce((n, each) => (isBreak(each) ? 0 : n + 1), 0);
    const found = bytes.subarray(at, at + CONTEXT).findIndex(isBreak);
    const after = found < 0 ? Math.min(CONTEXT, bytes.length - at) : found;
    // A longer word would have to be cut, perhaps within a character.
    if (before < CONTEXT && after < CONTEXT)
      words.push(bytes.subarray(at - before, at + after), Uint8Array.of(0x20));
  }
  return words;
}

function modelName(encoding: string): string {
  return MODEL_NAMES[encoding] ?? encoding.replace('windows-', 'cp').replace('iso-', 'iso');
}

/** How well each model fits a file, as a share of the best fit. */
function measureFits(
  models: PairModels,
  excerpt: Uint8Array,
  names: Iterable<string>,
): Map<string | null, number> {
  const results = models.detectAll(excerpt, {
    includeEncodings: names,
    ignoreThreshold: true,
    compatNames: false,
  });
  const best = results[0]?.confidence ?? 0;
  return new Map(results.map(({ encoding, confidence }) => [encoding, confidence / best || 0]));
}

/** The words around what is not ASCII, however far in, and nothing that reads as a declaration. */
function excerptOf(bytes: Uint8Array): Uint8Array {
  const excerpt: number[] = [];
  let [taken, lastHigh] = [0, -Infinity];
  for (let at = 0; at < bytes.length && excerpt.length < 2 * EXCERPT_SIZE; at++) {
    const next = bytes[at] ?? 0;
    if (next > 0x7f) lastHigh = at;
    else if (excerpt.length > EXCERPT_SIZE && next < 0x30) break;
    else if (at - lastHigh > CONTEXT) continue;
    for (taken = Math.max(taken, at - CONTEXT); taken <= at; taken++) {
      const byte = bytes[taken] ?? 0;
      excerpt.push(byte < 0x20 || (byte >= 0x3a && byte <= 0x3e) ? 0x20 : byte);
    }
  }
  return Uint8Array.from(excerpt);
}

/** The encoding that an XML declaration, an HTML or mail header, or an editor's mode line names. */
function findDeclared(bytes: Uint8Array, createDecoder: CreateDecoder): string | null {
  const head = decodeLoosely(createDecoder('latin1'), bytes.subarray(0, DECLARATION_REACH));
  const label = /(?:coding|charset)\s*[=:]?\s*["']?([\w-]+)/i.exec(head)?.[1] ?? '';
  try {
    return createDecoder(label.replace(/^mac-?cyrillic$/i, 'x-mac-cyrillic')).encoding;
  } catch {
    return null;
  }
}
