import type { Extension, Range } from '@codemirror/state';
import { Decoration, Direction, EditorView } from '@codemirror/view';
import { isRightToLeft } from '../../painting/direction.js';
import { isCode } from '../model/is-code.js';

/** How much of a paragraph is read for its first letter. */
const OPENING = 200;

/** Gives each paragraph on show the direction of its first letter. Most need no mark for that. */
export function paragraphDirection(): Extension {
  const marks = EditorView.decorations.of(({ state, visibleRanges, textDirection }) => {
    const isPageBackwards = textDirection === Direction.RTL;
    const mark = Decoration.line({ attributes: { dir: isPageBackwards ? 'ltr' : 'rtl' } });
    const found: Range<Decoration>[] = [];
    let [next, isProse]: [number, boolean?] = [0];
    for (const { from, to } of visibleRanges) {
      for (next = Math.max(next, from); next <= to;) {
        const line = state.doc.lineAt(next);
        const isBackwards =
          isRightToLeft(line.text.slice(0, OPENING)) && (isProse ??= !isCode(state));
        if (isBackwards !== isPageBackwards && line.length > 0) found.push(mark.range(line.from));
        next = line.to + 1;
      }
    }
    return Decoration.set(found);
  });
  return [marks, EditorView.perLineTextDirection.of(true)];
}
