import {
  StateEffect,
  StateField,
  type ChangeDesc,
  type Extension,
  type Range,
} from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import { countBefore } from './find-hits.js';
import type { Hits } from './scan-text.js';

/** Sets the hits to mark, in the present text. */
export const markHits = /* @__PURE__ */ StateEffect.define<Hits | null>();

/** Until the next search ends, hits move with the edits `since`, but only those on show are moved. */
const marked = /* @__PURE__ */ StateField.define<{ hits: Hits; since: ChangeDesc } | null>({
  create: () => null,
  update(before, { effects, changes, docChanged }) {
    const effect = effects.findLast((each) => each.is(markHits));
    if (effect) return effect.value && { hits: effect.value, since: changes.desc };
    return before && docChanged ? { ...before, since: before.since.composeDesc(changes) } : before;
  },
});

/** Draws the hits. */
export function hitMarks(): Extension {
  const plain = Decoration.mark({ class: 'mortise-hit' });
  const current = Decoration.mark({ class: 'mortise-hit mortise-current-hit' });
  const decorations = EditorView.decorations.of(({ state, visibleRanges }) => {
    const found = state.field(marked);
    if (!found) return Decoration.none;
    const { hits, since } = found;
    const { main } = state.selection;
    const back = since.invertedDesc;
    const marks: Range<Decoration>[] = [];
    let index = 0;
    for (const visible of visibleRanges) {
      const end = countBefore(hits.starts, back.mapPos(visible.to, 1));
      index = Math.max(index, countBefore(hits.ends, back.mapPos(visible.from, -1)));
      for (; index < end; index++) {
        const from = since.mapPos(hits.starts[index] ?? 0, 1);
        const to = since.mapPos(hits.ends[index] ?? 0, -1);
        if (from < to)
          marks.push((from === main.from && to === main.to ? current : plain).range(from, to));
      }
    }
    return Decoration.set(marks);
  });
  return [marked, decorations];
}
