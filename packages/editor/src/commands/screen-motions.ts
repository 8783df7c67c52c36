import { EditorSelection, type SelectionRange } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';

/**
 * Where a caret goes in a view, which knows about wrapping and writing direction. These stand in
 * for `@codemirror/commands`, which would bring the whole parser into every application.
 */
export type ScreenMotion = (
  view: EditorView,
  range: SelectionRange,
  isSelecting: boolean,
) => SelectionRange;

function collapsed(range: SelectionRange, isForward: boolean): SelectionRange {
  return EditorSelection.cursor(isForward ? range.to : range.from);
}

/** One character on. A selection collapses to its end instead. */
export function byGlyph(isForward: boolean): ScreenMotion {
  return (view, range, isSelecting) =>
    range.empty || isSelecting ? view.moveByChar(range, isForward) : collapsed(range, isForward);
}

/** One row or one page on, in the same column, or else to the end of the last row. */
export function byRows(isForward: boolean, unit: 'row' | 'page'): ScreenMotion {
  return (view, range, isSelecting) => {
    if (!range.empty && !isSelecting) return collapsed(range, isForward);
    const row = view.defaultLineHeight;
    const page =
      row * Math.max(1, Math.floor(Math.min(view.scrollDOM.clientHeight, innerHeight) / row) - 1);
    // The distance counts from the caret's edge. It must end in the middle of a row, or the column is lost.
    const moved = view.moveVertically(
      range,
      isForward,
      unit === 'page' ? page - row / 2 : undefined,
    );
    // The text moves as far as the caret, which so keeps its place on screen.
    if (unit === 'page' && range === view.state.selection.main)
      view.scrollDOM.scrollBy(0, isForward ? page : -page);
    return moved.head === range.head ? view.moveToLineBoundary(range, isForward) : moved;
  };
}

/** To an end of the row, and from there of the line. Going back stops after the indentation first. */
export function toRowEnd(isForward: boolean): ScreenMotion {
  return (view, range) => {
    const inRow = view.moveToLineBoundary(range, isForward);
    const moved =
      inRow.head === range.head ? view.moveToLineBoundary(range, isForward, false) : inRow;
    const { from, text } = view.state.doc.lineAt(moved.head);
    const indented = from + (/^\s{0,200}/.exec(text)?.[0].length ?? 0);
    const stops = !isForward && moved.head === from && range.head !== indented;
    return stops ? EditorSelection.cursor(indented) : moved;
  };
}
