import { embedRightToLeft, isRightToLeft } from './direction.js';
import type { Rect, Size } from './geometry.js';
import { wordsOf } from './line-breaks.js';
import type { Font, Painter } from './painter.js';
import { paintUnmirrored } from './pose.js';
import { piecesOf, textWidth } from './text-metrics.js';

/** Where and how a snip shows its text, which is centred in the rectangle unless told otherwise. */
export interface TextPlace extends Rect, Font {
  /** The same as an `align` of `start`. */
  readonly isFlushLeft?: boolean;
  /** `start` is the side on which each paragraph begins. */
  readonly align?: 'start' | 'left' | 'center' | 'right';
  readonly verticalAlign?: 'top' | 'middle' | 'bottom';
  /** Where lines wrap. By default that is a little past the width. */
  readonly wrapWidth?: number;
}

/** A line of a label. */
interface Line {
  readonly text: string;
  /** Where it starts in the label. */
  readonly from: number;
  readonly isRightToLeft: boolean;
}

/** A line with the room that it takes. */
export interface PlacedLine extends Line, Rect {}

/** A label's line, in ems. */
export const LABEL_LINE = 1.3;
/** How far a baseline lies below the middle of its line, in ems. */
export const BASELINE = 0.35;
/** Text shown smaller than this many pixels is not worth the time that it takes. */
export const SMALLEST_TEXT = 3;
/** No text makes room for a line or a word of more than this many times the font's size. */
export const LINE_EMS = 40;
/** Another machine's fonts may be a little wider than those that the room was measured with. */
const LEEWAY = 6;

const SHARES = { left: 0, top: 0, center: 0.5, middle: 0.5, right: 1, bottom: 1 };

/** The width at which the text in a place wraps. */
export function wrapWidthOf({ width, wrapWidth = width + LEEWAY }: TextPlace): number {
  return wrapWidth;
}

/** How a place aligns its lines. */
export function alignOf({ align, isFlushLeft }: TextPlace): NonNullable<TextPlace['align']> {
  return align ?? (isFlushLeft ? 'start' : 'center');
}

/** Where something of a width begins in a place. */
export function leftIn(place: TextPlace, width: number, isBackwards: boolean): number {
  const align = alignOf(place);
  return place.x + (place.width - width) * (align === 'start' ? +isBackwards : SHARES[align]);
}

/** Where something of a height begins in a place. */
export function topIn(place: TextPlace, height: number): number {
  return place.y + (place.height - height) * SHARES[place.verticalAlign ?? 'middle'];
}

function wrapParagraph(paragraph: string, font: Font, width: number): string[] {
  if (textWidth(paragraph, font) <= width) return [paragraph];
  const lines: string[] = [];
  let line = '';
  const add = (piece: string): void => {
    if (line !== '' && textWidth((line + piece).trimEnd(), font) > width) {
      lines.push(line);
      line = '';
    }
    line += piece;
  };
  for (const word of wordsOf(paragraph)) {
    add(word);
    if (line !== word) continue;
    // Only a word that is too long for a line of its own is cut.
    line = '';
    for (const piece of piecesOf(word, font, width)) add(piece);
  }
  return [...lines, line];
}

function wrap(label: string, font: Font, width: number): Line[] {
  const lines: Line[] = [];
  let from = 0;
  for (const paragraph of label.split('\n')) {
    const isBackwards = isRightToLeft(paragraph);
    const end = from + paragraph.length;
    for (const text of wrapParagraph(paragraph, font, width)) {
      // Spaces at a break hang beyond the line.
      const shown = from + text.length < end ? text.trimEnd() : text;
      lines.push({ text: shown, from, isRightToLeft: isBackwards });
      from += text.length;
    }
    from++;
  }
  return lines;
}

/** The room that a text takes when it wraps at a width. */
export function measureLabel(text: string, font: Font, width: number = Infinity): Size {
  const lines = wrap(text, font, width);
  return {
    width: Math.ceil(lines.reduce((most, line) => Math.max(most, textWidth(line.text, font)), 0)),
    height: Math.ceil(lines.length * font.size * LABEL_LINE),
  };
}

/** The least width in which no word of a text is cut, unless it is longer than a line may be. */
export function measureLongestWord(text: string, font: Font): number {
  let most = 0;
  for (const paragraph of text.split('\n'))
    for (const word of wordsOf(paragraph)) most = Math.max(most, textWidth(word.trimEnd(), font));
  return Math.ceil(Math.min(most, font.size * LINE_EMS));
}

/** The lines of a text, where they lie in a place. */
export function layOutLabel(text: string, place: TextPlace): PlacedLine[] {
  const lines = wrap(text, place, wrapWidthOf(place));
  const height = place.size * LABEL_LINE;
  const top = topIn(place, lines.length * height);
  return lines.map(({ text, from, isRightToLeft }, index) => {
    const width = textWidth(text, place);
    const [x, y] = [leftIn(place, width, isRightToLeft), top + index * height];
    return { text, from, isRightToLeft, x, y, width, height };
  });
}

/** Draws a text in a rectangle, wrapped to its width. */
export function paintLabel(painter: Painter, text: string, place: TextPlace): void {
  if (place.size * painter.zoom < SMALLEST_TEXT) return;
  if (painter.mirror)
    return paintUnmirrored(painter, place, () => paintLabel(painter, text, place));
  for (const line of layOutLabel(text, place)) {
    const at = { x: line.x, y: line.y + line.height / 2 + place.size * BASELINE };
    painter.text(line.isRightToLeft ? embedRightToLeft(line.text) : line.text, at, place);
  }
}
