import type { FontChoice } from 'mortise/core';

/** The font of text until the user chooses one. */
export const USUAL_FONT: FontChoice = { face: '', size: 14 };

/** A checked font as the value of CSS's `font`. */
export function fontCss({ face, size }: FontChoice): string {
  const first = /^(serif|sans-serif|monospace|system-ui)$/.test(face) ? face : `'${face}'`;
  const usual = "ui-monospace, 'JetBrains Mono', 'Cascadia Mono', Menlo, Consolas, monospace";
  return `${size}px/1.6 ${face === '' ? usual : `${first}, ${usual}`}`;
}
