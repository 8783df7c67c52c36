import { createIso2022Jp, hasJapaneseEscape } from './iso-2022-jp.js';
import { LegacyCodec } from './legacy-codec.js';
import { withOwnTables } from './own-tables.js';
import type { RareCodecs } from './platform.js';
import { createUtf32, guessUtf32 } from './utf-32.js';

/** UTF-32, ISO-2022-JP, ISO-8859-16 and IBM855. */
export const rareCodecs: RareCodecs = {
  create(encoding, createDecoder) {
    if (encoding.startsWith('utf-')) return createUtf32(encoding);
    if (encoding !== 'iso-2022-jp') return new LegacyCodec(withOwnTables(createDecoder)(encoding));
    return createIso2022Jp(new LegacyCodec(createDecoder('euc-jp')));
  },
  sniff: (bytes) => [...guessUtf32(bytes), ...(hasJapaneseEscape(bytes) ? ['iso-2022-jp'] : [])],
};
