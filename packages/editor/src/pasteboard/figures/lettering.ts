import type { TextPlace } from '../../painting/labels.js';
import type { Font } from '../../painting/painter.js';
import { checkChoice } from '../../snips/data-checks.js';
import type { SnipData } from '../../snips/snip.js';

/** The data that figures and free texts share, so that the same commands set the text of both. */
export type Lettering = {
  readonly fontSize: number;
  readonly family: NonNullable<Font['family']>;
  readonly isBold: boolean;
  readonly isItalic: boolean;
  /** `start` is the side on which each paragraph begins. */
  readonly align: NonNullable<TextPlace['align']>;
};

/** What each property with a few values can be. */
export const CHOICES = {
  family: ['sans-serif', 'serif', 'monospace'],
  align: ['start', 'left', 'center', 'right'],
  verticalAlign: ['top', 'middle', 'bottom'],
} as const;

/** Throws unless the lettering in some data is sound. */
export function checkLettering(data: SnipData): void {
  checkChoice(data, 'family', CHOICES.family);
  checkChoice(data, 'align', CHOICES.align);
}

/** The font that some lettering asks for. */
export function fontOf({ fontSize: size, family, isBold, isItalic }: Lettering): Font {
  return { size, family, bold: isBold, italic: isItalic };
}
