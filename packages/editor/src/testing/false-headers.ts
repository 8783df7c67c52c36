const little = (value, length = 2) => Array.from({ length }, (_, at) => (value >> (8 * at)) & 255);
const big = (value, length = 2) => little(value, length).reverse();
const ascii = (text) => [...new TextEncoder().encode(text)];

/** A GIF whose header says 1 × 1. A comment that looks like a small frame comes before the real one. */
export function gifWithFrame({ x = 0, y = 0, width, height }) {
  const frame = (...rect) => [0x2c, ...rect.flatMap((value) => little(value)), 0];
  return Uint8Array.from([
    ...[...ascii('GIF89a'), 1, 0, 1, 0, 0x80, 0, 0],
    ...[0x2c, 0, 0, 255, 255, 255],
    ...[0x21, 0xfe, 10, ...frame(0, 0, 1, 1), 0],
    ...[...frame(x, y, width, height), 2, 2, 0x44, 1, 0, 0x3b],
  ]);
}

/** A grey JPEG. Whoever takes its restart marker to have a length lands on a frame of 1 × 1. */
export function jpegWithFrame({ width, height }) {
  const segment = (marker, body) => [0xff, marker, ...big(body.length + 2), ...body];
  const frame = (across, down) => segment(0xc0, [8, ...big(down), ...big(across), 1, 1, 0x11, 0]);
  const table = (kind) => segment(0xc4, [kind, 1, ...Array(16).fill(0)]);
  const real = frame(width, height);
  return Uint8Array.from([
    ...[0xff, 0xd8, 0xff, 0xd0, ...big(real.length + 6), ...real],
    ...segment(0xfe, frame(1, 1)),
    ...segment(0xdb, [0, ...Array(64).fill(1)]),
    ...[...table(0), ...table(0x10), ...segment(0xda, [1, 1, 0, 0, 63, 0])],
    ...[...Array(16).fill(0), 0xff, 0xd9],
  ]);
}

/** A WebP of 40 × 20 with a header that says `width` × `height`, as a still image or as an animation. */
export function webpWithHeader({ width, height, isAnimated }) {
  const chunk = (name, body) => [...ascii(name), ...little(body.length, 4), ...body];
  const size = [...little(width - 1, 3), ...little(height - 1, 3)];
  const image = chunk('VP8L', [0x2f, ...little(39 | (19 << 14), 4), 0x88, 0x88, 0x08]);
  const animation = [
    ...chunk('ANIM', Array(6).fill(0)),
    ...chunk('ANMF', [...Array(6).fill(0), ...size, 0, 0, 0, 0, ...image]),
  ];
  const header = chunk('VP8X', [isAnimated ? 2 : 0, 0, 0, 0, ...size]);
  return Uint8Array.from(
    chunk('RIFF', [...ascii('WEBP'), ...header, ...(isAnimated ? animation : image)]),
  );
}

/** The `data:` URL of an image. */
export const sourceOf = (bytes, type) =>
  `data:image/${type};base64,${btoa(String.fromCharCode(...bytes))}`;
