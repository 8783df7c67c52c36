import { countColumn, EditorSelection, findColumn, type SelectionRange } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';

/**
 * Where a caret goes in a view, which knows about wrapping and writing direction. These stand in
 * for the motions of `@codemirror/commands`, which would bring the parser into every application.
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

/** CodeMirror's guess at a column in a line that it has not drawn is always the line's end. */
function keepingColumn(
  view: EditorView,
  start: SelectionRange,
  moved: SelectionRange,
): SelectionRange {
  const { doc, tabSize } = view.state;
  const isDrawn = moved.head >= view.viewport.from && moved.head <= view.viewport.to;
  if (isDrawn || view.lineBlockAt(moved.head).height > 1.5 * view.defaultLineHeight) return moved;
  const [from, to] = [doc.lineAt(start.head), doc.lineAt(moved.head)];
  const column = countColumn(from.text, tabSize, start.head - from.from);
  return EditorSelection.cursor(
    to.from + findColumn(to.text, column, tabSize),
    0,
    undefined,
    moved.goalColumn,
  );
}

/** One row or one page on, in the same column, or else to the end of the last row. */
export function byRows(isForward: boolean, unit: 'row' | 'page'): ScreenMotion {
  return (view, range, isSelecting) => {
    if (!range.empty && !isSelecting) return collapsed(range, isForward);
    const row = view.defaultLineHeight;
    const page =
      row * Math.max(1, Math.floor(Math.min(view.scrollDOM.clientHeight, innerHeight) / row) - 1);
    // The distance counts from the caret's edge.
    const moved = view.moveVertically(
      range,
      isForward,
      unit === 'page' ? page - row / 2 : undefined,
    );
    // The text moves as far as the caret, which so keeps its place on screen.
    if (unit === 'page' && range === view.state.selection.main)
      view.scrollDOM.scrollBy(0, isForward ? page : -page);
    if (moved.head === range.head) return view.moveToLineBoundary(range, isForward);
    return keepingColumn(view, range, moved);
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
