import { imageDimensionsFromData } from 'image-dimensions';
import { UserError } from 'mortise/core';
import type { Size } from './geometry.js';
import { findFrameSize } from './picture-frames.js';

/** The media types of the images that can be held. SVG is left out, as it can hold script. */
export const PICTURE_TYPES: readonly string[] = [
  'image/png',
  'image/jpeg',
  'image/gif',
  'image/webp',
];

const MOST_BYTES = 16 * 1024 * 1024;
const MOST_PIXELS = 64_000_000;
const OPENING = /^data:image\/(?:png|jpeg|gif|webp);base64,/;
const NOT_A_PICTURE = 'It is not a PNG, JPEG, GIF or WebP image.';
const TOO_MANY_PIXELS = 'An image can have at most 64 million pixels.';

/** An image is over the limit though its header is not. A stored document may hold one. */
export class HugeFrameError extends UserError {}

/** The last source that passed, since editing an image's description checks it at every key. */
let lastSound = '';

/** Whether a string holds an image itself, rather than the address of one. */
function isPictureSource(source: string): boolean {
  const opening = OPENING.exec(source)?.[0];
  return opening !== undefined && !/[^\w+/=]/.test(source.slice(opening.length));
}

/** The bytes in a `data:` URL. */
export function bytesOf(source: string): Uint8Array<ArrayBuffer> {
  const binary = atob(source.slice(source.indexOf(',') + 1));
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** Throws if an image of so many bytes is too large. */
export function checkPictureSize(bytes: number): void {
  if (bytes > MOST_BYTES) throw new UserError('An image can be at most 16 MB.');
}

/** Throws unless `source` holds an image within the limits. */
export function checkPicture(source: string): void {
  if (source !== '' && source === lastSound) return;
  checkPictureSize(source.length * 0.75 - 32);
  if (!isPictureSource(source))
    throw new UserError('An image must be held in a data: URL, as PNG, JPEG, GIF or WebP.');
  readHeader(bytesOf(source));
  lastSound = source;
}

/** Whether `source` may be given to a decoder. Any snip can paint an image, checked or not. */
export function isSoundPicture(source: string): boolean {
  try {
    return isPictureSource(source) && Boolean(readHeader(bytesOf(source)));
  } catch {
    return false;
  }
}

/** Reads an image file, whatever type it claims to be. */
export async function pictureFrom(file: Blob): Promise<Size & { source: string }> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const header = readHeader(bytes);
  let binary = '';
  for (let start = 0; start < bytes.length; start += 0x4000) {
    binary += String.fromCharCode(...bytes.subarray(start, start + 0x4000));
  }
  // Only decoding shows damage, and that a photograph is to be turned on its side.
  const { width, height } =
    typeof createImageBitmap === 'undefined' ? header : await decodedSize(file);
  return { source: `data:image/${header.type};base64,${btoa(binary)}`, width, height };
}

async function decodedSize(file: Blob): Promise<Size> {
  const bitmap = await createImageBitmap(file).catch((cause: unknown) => {
    throw new UserError('The image is damaged.', { cause });
  });
  const { width, height } = bitmap;
  bitmap.close();
  return { width, height };
}

/** A few bytes can claim a size that would exhaust memory, so it is read before any decoding. */
function readHeader(bytes: Uint8Array): Size & { type: string } {
  const header = imageDimensionsFromData(bytes);
  if (!header || !PICTURE_TYPES.includes(`image/${header.type}`))
    throw new UserError(NOT_A_PICTURE);
  if (header.width * header.height > MOST_PIXELS) throw new UserError(TOO_MANY_PIXELS);
  const frame = findFrameSize(bytes, header.type);
  if (frame && frame.width * frame.height > MOST_PIXELS) throw new HugeFrameError(TOO_MANY_PIXELS);
  return header;
}
