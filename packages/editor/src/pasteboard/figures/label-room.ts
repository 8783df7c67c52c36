import type { Rect, Size } from '../../painting/geometry.js';
import { measureLabel, measureLongestWord } from '../../painting/labels.js';
import type { Font } from '../../painting/painter.js';
import type { FigureShape } from './figure-shape.js';

/** How far a label keeps from the sides of its room, as in a `ShapeSnip`. */
const MARGIN = { across: 6, down: 3 };
/** A word has this much to spare, for the wider fonts of another machine. */
const SPARE = 3;
/** An author's shape may have a room that never grows. */
const MOST_ROUNDS = 40;

/** Where a label lies in a shape of a size. */
export function roomIn(shape: FigureShape, size: Size): Rect {
  const whole = { x: 0, y: 0, width: size.width, height: size.height };
  const { x, y, width, height } = shape.room?.(whole) ?? whole;
  return {
    x: x + MARGIN.across,
    y: y + MARGIN.down,
    width: width - 2 * MARGIN.across,
    height: height - 2 * MARGIN.down,
  };
}

/**
 * The least size, from `size` up, whose room holds a label without cutting a word. A room gains no
 * more than its shape does, so adding what it lacks, round by round, does not overshoot.
 */
export function growFor(shape: FigureShape, size: Size, label: string, font: Font): Size {
  const word = measureLongestWord(label, font) + SPARE;
  let { width, height } = size;
  let wrapped = { at: NaN, height: 0 };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const room = roomIn(shape, { width, height });
    if (room.width < word) {
      width += Math.ceil(word - room.width);
      continue;
    }
    if (wrapped.at !== room.width)
      wrapped = { at: room.width, height: measureLabel(label, font, room.width).height };
    if (room.height >= wrapped.height) break;
    height += Math.ceil(wrapped.height - room.height);
  }
  return { width, height };
}
