import { platform } from '#encoding-platform';
import { hasControls, isBinary } from './detection.js';
import { isRare } from './encodings.js';
import { decodeStrictly } from './unicode-codecs.js';

const ESCAPE = 0x1b;

/**
 * Fetches what a browser loads on demand: the full detector, and rare encodings such as UTF-32. Given a
 * file's `bytes`, an `encoding` or both, it fetches only what they need, which is mostly nothing.
 * If a download fails it resolves to `false`, and all that needs no download keeps working.
 */
export async function loadEncodings(need?: {
  readonly bytes?: Uint8Array;
  readonly encoding?: string;
}): Promise<boolean> {
  const { bytes, encoding } = need ?? {};
  const needsModels =
    !platform.fullDetector &&
    (!need || (bytes && !encoding && !isBinary(bytes) && !decodeStrictly(bytes, 'utf-8')));
  const needsCodecs =
    needsModels ||
    isRare(encoding ?? '') ||
    (bytes && (hasControls(bytes) || bytes.includes(ESCAPE)));
  if (!needsCodecs) return true;
  try {
    const parts = await import('./optional-parts.js');
    platform.rareCodecs = parts.rareCodecs;
    if (needsModels)
      platform.fullDetector = parts.createFullDetector((await import('jschardet')).chardet);
    return true;
  } catch {
    return false;
  }
}
