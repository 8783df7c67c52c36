// What `#encoding-platform` is in Node, where nothing has to be downloaded.
import { TextDecoder as StandardDecoder } from '@exodus/bytes/encoding.js';
import { chardet } from 'jschardet';
import { createFullDetector, rareCodecs } from './optional-parts.js';
import type { EncodingPlatform } from './platform.js';

/** Every part. Node's own decoders lack two of the standard's encodings, and misread nine. */
export const platform: EncodingPlatform = {
  createDecoder: (label) => new StandardDecoder(label),
  rareCodecs,
  fullDetector: createFullDetector(chardet),
};
