import type { Rect, Size } from './geometry.js';
import type { Font, Painter } from './painter.js';
import { paintUnmirrored } from './pose.js';
import { piecesOf, textWidth } from './text-metrics.js';

/** Where and how a snip shows its text, which is centred in the rectangle unless flush left. */
export interface TextPlace extends Rect, Font {
  readonly isFlushLeft?: boolean;
}

/** A label's line, in ems. */
export const LABEL_LINE = 1.3;
/** How far a baseline lies below the middle of its line, in ems. */
export const BASELINE = 0.35;
/** Text shown smaller than this many pixels is not worth the time that it takes. */
export const SMALLEST_TEXT = 3;

function wrap(text: string, font: Font, width: number): string[] {
  return text.split('\n').flatMap((paragraph) => {
    if (textWidth(paragraph, font) <= width) return paragraph;
    const lines = [''];
    for (const piece of piecesOf(paragraph, font, width)) {
      const line = lines.pop() ?? '';
      if (line === '' || textWidth((line + piece).trimEnd(), font) <= width)
        lines.push(line + piece);
      else lines.push(line.trimEnd(), piece);
    }
    return lines;
  });
}

/** The room that a text takes when it wraps at a width. */
export function measureLabel(text: string, font: Font, width: number = Infinity): Size {
  const lines = wrap(text, font, width);
  return {
    width: Math.ceil(lines.reduce((most, line) => Math.max(most, textWidth(line, font)), 0)),
    height: Math.ceil(lines.length * font.size * LABEL_LINE),
  };
}

/** Draws a text in the middle of a rectangle, wrapped to its width. */
export function paintLabel(painter: Painter, text: string, place: TextPlace): void {
  if (place.size * painter.zoom < SMALLEST_TEXT) return;
  if (painter.mirror)
    return paintUnmirrored(painter, place, () => paintLabel(painter, text, place));
  // Another machine's fonts may be a little wider than those that the room was measured with.
  const lines = wrap(text, place, place.width + 6);
  const step = place.size * LABEL_LINE;
  const first = place.y + (place.height - (lines.length - 1) * step) / 2 + place.size * BASELINE;
  for (const [index, line] of lines.entries()) {
    const indent = place.isFlushLeft ? 0 : (place.width - textWidth(line, place)) / 2;
    painter.text(line, { x: place.x + indent, y: first + index * step }, place);
  }
}
