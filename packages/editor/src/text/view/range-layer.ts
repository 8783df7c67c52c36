import { EditorSelection, type Extension } from '@codemirror/state';
import { layer, RectangleMarker, type EditorView, type LayerMarker } from '@codemirror/view';
import type { TextRange } from '../../base/text-range.js';

/** A range with the CSS colour to put behind it. */
export interface ColoredRange extends TextRange {
  readonly color: string;
}

class ColoredRectangle implements LayerMarker {
  readonly #rectangle: RectangleMarker;
  readonly #color: string;

  constructor(rectangle: RectangleMarker, color: string) {
    this.#rectangle = rectangle;
    this.#color = color;
  }

  draw(): HTMLElement {
    const element = this.#rectangle.draw();
    element.style.backgroundColor = this.#color;
    return element;
  }

  eq(other: LayerMarker): boolean {
    return (
      other instanceof ColoredRectangle &&
      other.#color === this.#color &&
      other.#rectangle.eq(this.#rectangle)
    );
  }
}

/** Colours ranges behind the text and its selection. Where they overlap, only the later one shows. */
export function rangeLayer(list: (view: EditorView) => readonly ColoredRange[]): Extension {
  return layer({
    above: false,
    update: (update) => update.transactions.length > 0 || update.viewportChanged,
    markers: (view) =>
      uncovered(list(view)).flatMap(({ from, to, color }) =>
        RectangleMarker.forRange(view, 'mortise-highlight', EditorSelection.range(from, to)).map(
          (rectangle) => new ColoredRectangle(rectangle, color),
        ),
      ),
  });
}

function uncovered(ranges: readonly ColoredRange[]): ColoredRange[] {
  const around = (under: ColoredRange, over: TextRange): ColoredRange[] =>
    over.to <= under.from || over.from >= under.to
      ? [under]
      : [
          { ...under, to: over.from },
          { ...under, from: over.to },
        ].filter(({ from, to }) => from < to);
  return ranges.reduce<ColoredRange[]>(
    (shown, over) => [...shown.flatMap((under) => around(under, over)), over],
    [],
  );
}
