import { createIbm855Decoder } from './ibm855.js';
import { createIso2022Jp, hasJapaneseEscape } from './iso-2022-jp.js';
import { LegacyCodec } from './legacy-codec.js';
import type { RareCodecs } from './platform.js';
import { createUtf32, guessUtf32 } from './utf-32.js';

/** UTF-32, ISO-2022-JP and IBM855. */
export const rareCodecs: RareCodecs = {
  create(encoding, createDecoder) {
    if (encoding === 'ibm855') return new LegacyCodec(createIbm855Decoder());
    if (encoding === 'iso-2022-jp')
      return createIso2022Jp(new LegacyCodec(createDecoder('euc-jp')));
    return createUtf32(encoding);
  },
  sniff: (bytes) => [...guessUtf32(bytes), ...(hasJapaneseEscape(bytes) ? ['iso-2022-jp'] : [])],
};
