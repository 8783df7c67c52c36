import type { EditorState, Extension } from '@codemirror/state';
import { rangeLayer, type ColoredRange } from '../view/range-layer.js';
import { indexFor, ParenMatcher } from './paren-matcher.js';
import type { Tokenizer } from './tokenizer.js';

/** How far from the caret a partner is looked for, in characters. */
const REACH = 100_000;
const MATCHED = 'color-mix(in srgb, var(--_text) 9%, transparent)';
const UNMATCHED = 'color-mix(in srgb, var(--_danger) 35%, transparent)';

/** Shades the expressions that start or end at the caret, and marks a parenthesis with no partner. */
export function parenHighlight(tokenizer: Tokenizer): Extension {
  return rangeLayer(({ state }) => rangesAtCaret(state, tokenizer));
}

function rangesAtCaret({ doc, selection }: EditorState, tokenizer: Tokenizer): ColoredRange[] {
  const { head, empty } = selection.main;
  // The colours are still catching up, and will ask again.
  if (!empty || !indexFor(tokenizer).blockAt(doc, head, performance.now() + 2)) return [];
  const matcher = new ParenMatcher(doc, tokenizer);
  const [before] = matcher.tokens(head, 'backward');
  const [after] = matcher.tokens(head, 'forward');
  const ranges: ColoredRange[] = [];
  if (before?.closes !== undefined && before.to === head) {
    const from = matcher.backwardMatch(head, head - REACH);
    if (from !== null) ranges.push({ from, to: head, color: MATCHED });
    else if (head <= REACH) ranges.push({ ...before, color: UNMATCHED });
  }
  if (after?.opens !== undefined && after.from === head) {
    const to = matcher.forwardMatch(head, head + REACH);
    if (to !== null) ranges.push({ from: head, to, color: MATCHED });
    else if (doc.length <= head + REACH) ranges.push({ ...after, color: UNMATCHED });
  }
  return ranges;
}
