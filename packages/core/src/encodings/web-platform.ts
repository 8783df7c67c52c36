// What `#encoding-platform` is in a browser, whose decoders follow the Encoding Standard.
import type { EncodingPlatform } from './platform.js';

/** The browser's decoders. `loadEncodings` adds the other parts. */
export const platform: EncodingPlatform = { createDecoder: (label) => new TextDecoder(label) };
