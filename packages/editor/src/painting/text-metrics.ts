import type { Point, Rect } from './geometry.js';
import { wordsOf } from './line-breaks.js';
import type { Font } from './painter.js';
import { FAMILIES } from './style-css.js';

/** How a text box is set. Its painting and its live canvas agree on this, so that neither jumps. */
export const BOX_TEXT = { size: 14, line: 1.5, across: 8, down: 5 };
/** A letter's width, in ems, where there is no canvas to ask. */
const TYPICAL_WIDTH = 0.56;

let context: OffscreenCanvasRenderingContext2D | null | undefined;
let contextFont = '';

/** A font's typefaces, as CSS. */
export function familiesOf({ family = 'sans-serif', face }: Font): string {
  return (face ? `'${face.replace(/[^\p{L}\p{N} ._-]/gu, '')}', ` : '') + FAMILIES[family];
}

/** A font as CSS. */
export function cssFont(font: Font): string {
  return `${font.italic ? 'italic ' : ''}${font.bold ? 'bold ' : ''}${font.size}px ${familiesOf(font)}`;
}

/** How wide a line of text is. Without a browser it is an estimate. */
export function textWidth(text: string, font: Font): number {
  context ??=
    typeof OffscreenCanvas === 'undefined' ? null : new OffscreenCanvas(1, 1).getContext('2d');
  if (!context) return text.length * font.size * TYPICAL_WIDTH;
  const css = cssFont(font);
  if (css !== contextFont) context.font = contextFont = css;
  return context.measureText(text).width;
}

/** Roughly the rectangle of a line of text, from a point on its baseline. */
export function lineRect(text: string, { x, y }: Point, font: Font): Rect {
  return { x, y: y - 0.85 * font.size, width: textWidth(text, font), height: font.size };
}

/** Cuts a line into the pieces between which it may wrap, none wider than `width`. */
export function* piecesOf(line: string, font: Font, width: number): Generator<string> {
  for (const word of wordsOf(line)) {
    if (textWidth(word.trimEnd(), font) <= width) yield word;
    else for (const { segment } of new Intl.Segmenter().segment(word)) yield segment;
  }
}
