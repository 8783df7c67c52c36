import type { Codec } from './codec.js';

/** As much of a `TextDecoder` as is used. */
export interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream?: boolean }): string;
}

/** Makes a decoder of the Encoding Standard. Throws if the label is unknown. */
export type CreateDecoder = (label: string) => Decoder;

/** Gives the legacy encodings that a file may be in, likeliest first. */
export type Detector = (bytes: Uint8Array, createDecoder: CreateDecoder) => string[];

/** The encodings that need more than a table from the platform. */
export interface RareCodecs {
  create(encoding: string, createDecoder: CreateDecoder): Codec;
  /** Those of them that a file without a mark shows signs of, likeliest first. */
  sniff(bytes: Uint8Array): string[];
}

/** What differs between Node and browsers. A browser gets the optional parts on demand. */
export interface EncodingPlatform {
  readonly createDecoder: CreateDecoder;
  rareCodecs?: RareCodecs;
  fullDetector?: Detector;
}
