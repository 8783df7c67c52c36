/** The characters that have a direction of their own. */
const STRONG = /[\p{L}\u200e\u200f\u061c]/u;
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** Whether a paragraph runs from right to left. Its first letter decides, as with `dir="auto"`. */
export function isRightToLeft(paragraph: string): boolean {
  return RIGHT_TO_LEFT.test(STRONG.exec(paragraph)?.[0] ?? '');
}

/** A line of a right-to-left paragraph, marked so that any painter sets it in that direction. */
export function embedRightToLeft(line: string): string {
  return `\u202b${line}\u202c`;
}
