import { colorOn } from '../../painting/colors.js';
import type { Rect, Size } from '../../painting/geometry.js';
import { LABEL_LINE, paintLabel } from '../../painting/labels.js';
import type { Font, Painter } from '../../painting/painter.js';
import { textWidth } from '../../painting/text-metrics.js';
import { shortened } from '../badges/names.js';

/** The rows under a node's title, measured. */
export interface Rows extends Size {
  readonly font: Font;
  readonly cells: readonly (readonly string[])[];
  /** The width of each column. */
  readonly widths: readonly number[];
}

/** The room at the sides of a title and of rows, and above and below them. */
export const PADDING = { across: 10, down: 6 };
const GAP = { across: 14, down: 3 };
/** A file's list may be of any length, and a node must stay of a size that can be drawn. */
const MOST_ROWS = 500;

/** Works out the room that some rows take. */
export function measureRows(given: readonly (string | readonly string[])[], font: Font): Rows {
  const shown = given.length > MOST_ROWS ? [...given.slice(0, MOST_ROWS), '…'] : given;
  const cells = shown.map((row) => [row].flat().map(toLine));
  const widths: number[] = [];
  for (const row of cells) {
    for (const [column, cell] of row.entries())
      widths[column] = Math.max(widths[column] ?? 0, Math.ceil(textWidth(cell, font)));
  }
  const used = widths.filter((width) => width > 0);
  return {
    font,
    cells,
    widths,
    width: used.reduce((sum, width) => sum + width + GAP.across, 2 * PADDING.across - GAP.across),
    height: Math.ceil(Math.max(1, cells.length) * stepOf(font) + 2 * PADDING.down),
  };
}

/** Paints rows in a rectangle. The first column takes the spare width, and the others are fainter. */
export function paintRows(painter: Painter, rows: Rows, body: Rect): void {
  const { font, cells, widths } = rows;
  const height = stepOf(font);
  let x = body.x + PADDING.across;
  for (const [column, width] of widths.entries()) {
    const color = column === 0 ? colorOn('default') : 'grey';
    for (const [index, row] of cells.entries()) {
      const y = body.y + PADDING.down + index * height;
      const place = { x, y, width, height, ...font, color, wrapWidth: Infinity };
      if (row[column]) paintLabel(painter, row[column], { ...place, align: 'left' });
    }
    if (column === 0) x += Math.max(0, body.width - rows.width);
    if (width > 0) x += width + GAP.across;
  }
}

function stepOf({ size }: Font): number {
  return size * LABEL_LINE + GAP.down;
}

/** In JavaScript, a cell may be anything. */
function toLine(cell: unknown): string {
  return typeof cell === 'string' || typeof cell === 'number' ? shortened(String(cell)) : '';
}
