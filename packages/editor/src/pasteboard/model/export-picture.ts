import { UserError } from 'mortise/core';
import { NIGHT, PAPER, type Theme } from '../../painting/colors.js';
import { inflate, union, type Rect } from '../../painting/geometry.js';
import type { Painter } from '../../painting/painter.js';
import { extentOf } from '../../painting/pose.js';
import { SvgPainter } from '../../painting/svg-painter.js';
import { paintSnips, type Shown } from '../../snips/paint-snips.js';
import type { Snip } from '../../snips/snip.js';
import type { Pasteboard } from './pasteboard.js';

/** What a picture of a pasteboard shows. */
export interface ExportOptions {
  /** Defaults to all. */
  readonly snips?: readonly Snip[];
  /** Leaves out the background. */
  readonly isTransparent?: boolean;
  /** Uses the dark theme's colours, and not the light one's. */
  readonly isDark?: boolean;
}

const MARGIN = 16;

/** A pasteboard as an SVG document. */
export function exportSvg(board: Pasteboard, options: ExportOptions = {}): string {
  const { area, theme, paint } = subjectOf(board, options);
  const painter = new SvgPainter(theme);
  paint(painter);
  return painter.toDocument(area);
}

/** The area that a picture shows, its colours, and what paints it. */
export function subjectOf(
  board: Pasteboard,
  options: ExportOptions,
): { area: Rect; theme: Theme; paint: (painter: Painter) => void } {
  const chosen = options.snips && new Set(options.snips);
  const snips: Shown[] = board.content.index.ordered.filter(
    ({ snip }) => chosen?.has(snip) ?? true,
  );
  const bounds = union(snips.map(({ place }) => extentOf(place)));
  if (!bounds) throw new UserError('There is nothing to export.');
  const area = inflate(bounds, MARGIN);
  const paint = (painter: Painter): void => {
    if (!options.isTransparent) painter.rectangle(inflate(area, 1), { fill: 'default' });
    paintSnips(painter, snips);
  };
  return { area, theme: options.isDark ? NIGHT : PAPER, paint };
}
