import type { Ink } from './painter.js';
import { PALETTE } from './style.js';

/** The colours that the names stand for, as CSS. */
export interface Theme {
  readonly isDark: boolean;
  readonly text: string;
  readonly background: string;
  readonly border: string;
  readonly accent: string;
}

/** The theme of exported pictures. */
export const PAPER: Theme = {
  isDark: false,
  text: '#1d2129',
  background: '#ffffff',
  border: '#c5cad4',
  accent: '#2b5fd9',
};

/** The theme of pictures that are exported for a dark page. */
export const NIGHT: Theme = {
  isDark: true,
  text: '#e3e5ea',
  background: '#1c1e23',
  border: '#4a4f5a',
  accent: '#85abff',
};

/** Each colour's pale shade on light and on dark. */
const TINTS: Readonly<Record<string, readonly [string, string]>> = {
  red: ['#fde3e1', '#4d2a2c'],
  orange: ['#ffe8d1', '#4d3524'],
  yellow: ['#fdf3c4', '#474021'],
  green: ['#d9f3e1', '#234230'],
  blue: ['#dfe9fe', '#283759'],
  purple: ['#eee2fd', '#3d3056'],
  grey: ['#eceef2', '#33373f'],
};

const HEX = /^#[\da-f]{6}$/i;

/** Whether a value is a colour that a painter knows. */
export function isColor(value: unknown): boolean {
  return (
    typeof value === 'string' &&
    (/^(none|default|accent|border)$/.test(value) ||
      Object.hasOwn(PALETTE, value) ||
      HEX.test(value))
  );
}

/** A colour for lines and text, as CSS. Anything unknown is the text's, so no CSS gets through. */
export function lineColor(color: string | undefined, theme: Theme): string | null {
  if (color === undefined || color === 'none') return null;
  if (color === 'accent' || color === 'border') return theme[color];
  if (Object.hasOwn(PALETTE, color)) return PALETTE[color]?.[theme.isDark ? 1 : 0] ?? null;
  return HEX.test(color) ? color : theme.text;
}

/** The colour that an ink fills with, as CSS. */
export function fillColor({ fill, stroke }: Ink, theme: Theme): string | null {
  if (fill === 'stroke') return lineColor(stroke, theme);
  if (fill === 'default') return theme.background;
  if (fill && Object.hasOwn(TINTS, fill)) return TINTS[fill]?.[theme.isDark ? 1 : 0] ?? null;
  return lineColor(fill, theme);
}

/** A colour in which text can be read on a fill. */
export function colorOn(fill: string): string {
  if (!HEX.test(fill)) return 'default';
  const channel = (start: number): number => parseInt(fill.slice(start, start + 2), 16);
  return 0.3 * channel(1) + 0.59 * channel(3) + 0.11 * channel(5) > 140 ? PAPER.text : '#ffffff';
}

/** The lengths of an ink's dashes and gaps. */
export function dashesOf({ isDashed, strokeWidth = 1 }: Ink): number[] {
  return isDashed ? [3 + 2 * strokeWidth, 3 + 2 * strokeWidth] : [];
}
