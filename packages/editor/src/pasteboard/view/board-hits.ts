import { inflate } from '../../painting/geometry.js';
import { locateRanges } from '../../painting/label-ranges.js';
import { SMALLEST_TEXT } from '../../painting/labels.js';
import type { Painter } from '../../painting/painter.js';
import { paintPosed, paintUnmirrored } from '../../painting/pose.js';
import type { Shown } from '../../snips/paint-snips.js';
import { hitsIn } from '../../snips/passages.js';
import { textOf } from '../../snips/snip.js';
import { visibleArea } from '../model/pasteboard-view.js';
import type { Pasteboard } from '../model/pasteboard.js';
import type { Framing } from './board-scene.js';

/** As in a text. They lie over the label, so they are faint. */
const [HIT, CURRENT_HIT, FAINTNESS] = ['#ffd43b', '#ff9a3d', 0.35];

/** Marks what a search has found in the snips on show. */
export function paintHits(painter: Painter, board: Pasteboard, framing: Framing): void {
  const { index, withHits } = board.content;
  const draw = (): void => {
    for (const shown of index.search(visibleArea(framing)))
      if (withHits.has(shown.snip)) paintHitsIn(painter, shown, board.isSelected(shown.snip));
  };
  painter.clip({ x: 0, y: 0, ...framing.size }, draw, framing.camera);
}

function paintHitsIn(painter: Painter, { snip, place }: Shown, isSelected: boolean): void {
  const { ranges, current } = hitsIn(snip);
  if (ranges.length === 0) return;
  const text = textOf(snip);
  const room = snip.locateText?.(place);
  // A snip that shows more than its text, does not say where, or is too small to read, is marked as a whole.
  const rects =
    room && room.size * painter.zoom >= SMALLEST_TEXT && snip.toText() === text
      ? locateRanges(text, room, ranges)
      : [{ ...(room ?? place), index: -1 }];
  const draw = (): void => {
    for (const rect of rects) {
      const isCurrent = isSelected && rect.index === current && current >= 0;
      const ink = isCurrent ? { fill: CURRENT_HIT, stroke: 'orange' } : { fill: HIT };
      painter.rectangle(inflate(rect, 0.5), ink, 2);
    }
  };
  const faint = { ...place, traits: { ...place.traits, opacity: FAINTNESS } };
  paintPosed(painter, faint, () => paintUnmirrored(painter, room ?? place, draw));
}
