import { platform } from '#encoding-platform';
import { phrase } from '../application/phrase.js';
import { UserError } from '../application/user-error.js';

/** An encoding that texts can be read and written in. */
export interface Encoding {
  /** Its name in lower case, which is the WHATWG's where it has one. */
  readonly name: string;
  /** What users call it. */
  readonly label: string;
  /** The writing that it is for. */
  readonly script: string;
}

const LABELS_BY_SCRIPT = {
  Unicode: ['UTF-8', 'UTF-16 LE', 'UTF-16 BE', 'UTF-32 LE', 'UTF-32 BE'],
  Western: ['Windows-1252', 'ISO-8859-15', 'Macintosh'],
  'Central European': ['Windows-1250', 'ISO-8859-2'],
  'South European': ['ISO-8859-3'],
  Romanian: ['ISO-8859-16'],
  Baltic: ['Windows-1257', 'ISO-8859-4', 'ISO-8859-13'],
  Nordic: ['ISO-8859-10'],
  Celtic: ['ISO-8859-14'],
  Turkish: ['Windows-1254'],
  Vietnamese: ['Windows-1258'],
  Cyrillic: [
    'Windows-1251',
    'KOI8-R',
    'KOI8-U',
    'ISO-8859-5',
    'IBM866',
    'IBM855',
    'x-mac-cyrillic',
  ],
  Greek: ['Windows-1253', 'ISO-8859-7'],
  Hebrew: ['Windows-1255', 'ISO-8859-8', 'ISO-8859-8-I'],
  Arabic: ['Windows-1256', 'ISO-8859-6'],
  Thai: ['Windows-874'],
  Japanese: ['Shift_JIS', 'EUC-JP', 'ISO-2022-JP'],
  'Simplified Chinese': ['GBK', 'GB18030'],
  'Traditional Chinese': ['Big5'],
  Korean: ['EUC-KR'],
  Other: ['x-user-defined'],
};

/** Other names of the encodings that the Encoding Standard leaves out. */
const ALIASES = /* @__PURE__ */ new Map([
  ['utf-32', 'utf-32le'],
  ['cp855', 'ibm855'],
]);

/** Whether a browser loads an encoding, under any of its names, on demand. */
export function isRare(name: string): boolean {
  return /^utf-32|2022|855$|8859-16/i.test(name);
}

/** Every encoding, in the order for a menu. */
export function listEncodings(): Encoding[] {
  return Object.entries(LABELS_BY_SCRIPT).flatMap(([script, labels]) =>
    labels.map((label) => ({ name: label.toLowerCase().replace(' ', ''), label, script })),
  );
}

/** The encoding with a name or any WHATWG alias, such as `latin1`. Throws if there is none. */
export function getEncoding(name: string): Encoding {
  const all = listEncodings();
  const standard = standardName(name.toLowerCase());
  const found = all.find((encoding) => encoding.name === standard);
  if (!found) throw new UserError(phrase`The encoding “${name}” is not supported.`);
  return found;
}

function standardName(alias: string): string {
  try {
    return platform.createDecoder(alias).encoding;
  } catch {
    return ALIASES.get(alias) ?? alias;
  }
}
