import type { Size } from './geometry.js';

/**
 * The size that a decoder will find in an image, whatever its header says. For PNG and WebP it is
 * `null`, since their decoders refuse a frame that is larger than the header.
 */
export function findFrameSize(bytes: Uint8Array, type: string): Size | null {
  if (type === 'gif') return gifFrame(bytes);
  return type === 'jpeg' ? jpegFrame(bytes) : null;
}

const GIF_EXTENSION = 0x21;
const GIF_FRAME = 0x2c;

/** Browsers enlarge a GIF to hold its first frame, and clip later ones. */
function gifFrame(bytes: Uint8Array): Size | null {
  const byte = (at: number): number => bytes[at] ?? 0;
  const word = (at: number): number => byte(at) | (byte(at + 1) << 8);
  const paletteLength = byte(10) & 0x80 ? 6 << (byte(10) & 7) : 0;
  for (let at = 13 + paletteLength; at < bytes.length; at++) {
    if (byte(at) === GIF_FRAME) {
      const width = Math.max(word(6), word(at + 1) + word(at + 5));
      return { width, height: Math.max(word(8), word(at + 3) + word(at + 7)) };
    }
    if (byte(at) !== GIF_EXTENSION) continue;
    for (at += 2; byte(at) > 0;) at += byte(at) + 1;
  }
  return null;
}

const JPEG_SCAN = 0xda;

/** Some markers have no length. A reader that gives them one can be led past the real frame. */
function jpegFrame(bytes: Uint8Array): Size | null {
  const byte = (at: number): number => bytes[at] ?? 0;
  const word = (at: number): number => (byte(at) << 8) | byte(at + 1);
  for (let at = 2; at < bytes.length; at++) {
    const marker = byte(at + 1);
    const hasLength = marker > 0x01 && marker < 0xff && (marker < 0xd0 || marker > 0xd9);
    if (byte(at) !== 0xff || !hasLength) continue;
    if (marker === JPEG_SCAN) break;
    const isFrame = marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (isFrame) return { width: word(at + 7), height: word(at + 5) };
    at += 1 + word(at + 2);
  }
  return null;
}
