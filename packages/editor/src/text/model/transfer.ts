import type { TextRange } from '../../base/text-range.js';
import type { TextEditor } from './text-editor.js';

/** Which text goes where. */
export interface Transfer {
  /** What to take. Defaults to the selection. */
  readonly range?: TextRange;
  readonly into: TextEditor;
  /** Where it goes, counted before anything changes. Defaults to the caret of `into`. */
  readonly at?: number;
}

/** Copies text, with its styles, to another editor or another place. Returns `false` if refused. */
export function copyText(source: TextEditor, { range, into, at }: Transfer): boolean {
  const position = at ?? into.state.selection.main.head;
  return into.insertSlice(source.getSlice(range), { range: { from: position, to: position } });
}

/** Like {@link copyText}, and then deletes the original. If that is refused, it stays as well. */
export function moveText(source: TextEditor, transfer: Transfer): boolean {
  const { into, range = source.getSelection(), at = into.state.selection.main.head } = transfer;
  source.checkRange(range);
  const { from, to } = range;
  if (into === source && at >= from && at <= to) return true;
  return source.editSequence(() => {
    const { length } = source;
    if (!copyText(source, { range, into, at })) return false;
    const shift = into === source && at < from ? source.length - length : 0;
    return source.delete(from + shift, to + shift);
  });
}
