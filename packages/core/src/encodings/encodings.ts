import { UserError } from '../application/user-error.js';
import { phrase } from '../language/phrase.js';

/** An encoding that texts can be read and written in. */
export interface Encoding {
  /** Its WHATWG name, in lower case. */
  readonly name: string;
  /** What users call it. */
  readonly label: string;
  /** The writing that it is for. */
  readonly script: string;
}

const LABELS_BY_SCRIPT = {
  Unicode: ['UTF-8', 'UTF-16 LE', 'UTF-16 BE'],
  Western: ['Windows-1252', 'ISO-8859-15', 'Macintosh'],
  'Central European': ['Windows-1250', 'ISO-8859-2'],
  Cyrillic: ['Windows-1251', 'KOI8-R', 'KOI8-U', 'IBM866'],
  Greek: ['Windows-1253'],
  Turkish: ['Windows-1254'],
  Hebrew: ['Windows-1255'],
  Arabic: ['Windows-1256'],
  Baltic: ['Windows-1257'],
  Thai: ['Windows-874'],
  Japanese: ['Shift_JIS', 'EUC-JP'],
  'Simplified Chinese': ['GBK', 'GB18030'],
  'Traditional Chinese': ['Big5'],
  Korean: ['EUC-KR'],
};

/** Every encoding, in the order for a menu. */
export function listEncodings(): Encoding[] {
  return Object.entries(LABELS_BY_SCRIPT).flatMap(([script, labels]) =>
    labels.map((label) => ({ name: label.toLowerCase().replace(' ', ''), label, script })),
  );
}

/** The encoding with a name or any WHATWG alias, such as `latin1`. Throws if there is none. */
export function getEncoding(name: string): Encoding {
  const all = listEncodings();
  const found =
    all.find((encoding) => encoding.name === name) ??
    all.find((encoding) => encoding.name === standardName(name));
  if (!found) throw new UserError(phrase`The encoding “${name}” is not supported.`);
  return found;
}

function standardName(alias: string): string | null {
  try {
    return new TextDecoder(alias).encoding;
  } catch {
    return null;
  }
}
