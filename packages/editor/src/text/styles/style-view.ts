import type { Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import { styleToCss } from '../../painting/style-css.js';
import { runsIn } from '../model/attributes.js';
import { resolveValue, styleAttribute } from './style-attribute.js';
import { STANDARD, type StyleList } from './style-list.js';

/** Draws styles as a list defines them now. */
export function styleView(list: StyleList): Extension {
  const marks = new Map<string | null, Decoration>();
  const markFor = (value: string | null): Decoration => {
    const mark =
      marks.get(value) ??
      Decoration.mark({ attributes: { style: styleToCss(resolveValue(value, list)) } });
    marks.set(value, mark);
    return mark;
  };
  const isStandardPlain = styleToCss(list.resolve(STANDARD)) === '';
  return EditorView.decorations.of(({ state, visibleRanges }) => {
    const ranges = visibleRanges.flatMap((visible) => {
      let end = visible.from;
      const last = { from: visible.to, to: visible.to, value: null };
      return [...runsIn(state, styleAttribute, visible), last].flatMap(({ from, to, value }) => {
        const gap = isStandardPlain || end === from ? [] : [markFor(null).range(end, from)];
        end = to;
        return from < to ? [...gap, markFor(value).range(from, to)] : gap;
      });
    });
    return Decoration.set(ranges, true);
  });
}
