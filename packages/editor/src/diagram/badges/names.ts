import { textOf, type Snip } from '../../snips/snip.js';

const LONGEST_NAME = 60;

/** The start of a text, on one line. */
export function shortened(text: string): string {
  const line = text
    .slice(0, 8 * LONGEST_NAME)
    .replace(/[\s\uFFFC]+/g, ' ')
    .trim();
  const characters = Array.from(line);
  return characters.length > LONGEST_NAME ? `${characters.slice(0, LONGEST_NAME).join('')}…` : line;
}

/** What a snip is called in a list. */
export function nameOfSnip(snip: Snip): string {
  return shortened(textOf(snip)) || shortened(snip.describe());
}
