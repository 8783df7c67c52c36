import { inflate, type Point, type Rect } from '../../painting/geometry.js';
import type { Painter } from '../../painting/painter.js';
import { paintPosed, turnAbout } from '../../painting/pose.js';
import { paintSnips, type Shown } from '../../snips/paint-snips.js';
import { isLocated } from '../../snips/placing.js';
import { toScreen } from '../model/camera.js';
import type { Grip } from '../model/features.js';
import { OUTLINE_GAP } from '../model/tools/resize-gesture.js';
import type { Framing } from './board-scene.js';

/** A larger selection shows only the outline around it all. */
export const MOST_OUTLINES = 2000;

const GRIP_RADII = { square: 4, round: 4.5, filled: 4.5, faint: 3.5, plus: 7.5, turn: 5 };

/** Paints the marks of a selection, in the canvas's coordinates: one for each snip, and one around the group. */
export function paintMarks(
  painter: Painter,
  { marked, group }: { marked: readonly Omit<Shown, 'z'>[]; group: Rect | null },
  { camera, size }: Framing,
): void {
  for (const { snip, place } of marked.length > MOST_OUTLINES ? [] : marked) {
    const rect = outline(toScreen(camera, place));
    if (!isLocated(snip)) {
      paintPosed(painter, { ...rect, traits: { angle: place.traits?.angle } }, () =>
        painter.rectangle(rect, { stroke: 'accent' }, rect.width < 24 ? 0 : 2),
      );
    } else {
      // The bounds of a snip that hangs on others say little of it.
      const shown = { snip, z: 0, place: { ...place, isHighlighted: true } };
      painter.clip({ x: 0, y: 0, ...size }, () => paintSnips(painter, [shown]), camera);
    }
  }
  if (group)
    painter.rectangle(outline(toScreen(camera, group)), { stroke: 'accent', isDashed: true });
}

/** Paints a grip or a resize handle, at a point of the canvas. */
export function paintGrip(painter: Painter, at: Point, look: Grip['look']): void {
  const ink = { fill: 'default', stroke: 'accent', strokeWidth: 1.25 };
  if (look === 'square') return painter.rectangle(crisp(inflate(at, GRIP_RADII.square)), ink, 2);
  if (look === 'turn') return paintTurn(painter, at);
  const fill = look === 'filled' ? 'accent' : 'default';
  paintPosed(painter, { ...inflate(at, 0), traits: { opacity: look === 'faint' ? 0.6 : 1 } }, () =>
    painter.ellipse(inflate(at, GRIP_RADII[look]), { ...ink, fill }),
  );
  if (look !== 'plus') return;
  const { x, y } = at;
  painter.line(
    [
      { x: x - 3.5, y },
      { x: x + 3.5, y },
    ],
    ink,
  );
  painter.line(
    [
      { x, y: y - 3.5 },
      { x, y: y + 3.5 },
    ],
    ink,
  );
}

/** Most of a circle, with an arrowhead. */
function paintTurn(painter: Painter, center: Point): void {
  const start = { x: center.x + GRIP_RADII.turn, y: center.y };
  const arc = Array.from({ length: 15 }, (_, step) => turnAbout(start, center, 30 + 21 * step));
  const { x, y } = arc.at(-1) as Point;
  const ink = { stroke: 'accent', strokeWidth: 1.5 };
  painter.line(arc, ink);
  painter.line(
    [
      { x: x - 3, y: y + 0.5 },
      { x: x + 0.5, y: y + 0.5 },
      { x: x + 0.5, y: y - 3 },
    ],
    ink,
  );
}

/** Where the line around a rectangle goes. */
export function outline(rect: Rect): Rect {
  return crisp(inflate(rect, OUTLINE_GAP));
}

/** A line of one pixel is sharp only between two whole numbers. */
export function crisp({ x, y, width, height }: Rect): Rect {
  return {
    x: Math.round(x - 0.5) + 0.5,
    y: Math.round(y - 0.5) + 0.5,
    width: Math.round(width),
    height: Math.round(height),
  };
}
