// One entry for both parts. With two, a bundler cuts what they share with the first load into more files.
export { createFullDetector } from './full-detection.js';
export { rareCodecs } from './rare-codecs.js';
