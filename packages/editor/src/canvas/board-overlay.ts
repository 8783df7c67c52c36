import { CanvasPainter } from '../painting/canvas-painter.js';
import { paintSnips } from '../painting/paint-board.js';
import type { Painter } from '../painting/painter.js';
import { toScreen } from '../pasteboard/camera.js';
import { visibleArea } from '../pasteboard/pasteboard-view.js';
import type { Pasteboard } from '../pasteboard/pasteboard.js';
import { inflate, intersects, union, type Rect } from '../snips/geometry.js';
import type { Snip } from '../snips/snip.js';
import { handlesOf, OUTLINE_GAP } from '../tools/resize-gesture.js';
import { fitCanvas, type Framing } from './board-scene.js';
import type { BoardStaging } from './board-staging.js';

/** A larger selection shows only the outline around it all. */
const MOST_OUTLINES = 2000;
const HANDLE_RADIUS = 4;

/** The selection, its handles and the guides, painted over the scene so as never to damage it. */
export class BoardOverlay {
  readonly element: HTMLCanvasElement = document.createElement('canvas');
  #isBlank = true;

  draw(board: Pasteboard, staging: BoardStaging, framing: Framing): void {
    const { camera, density, theme } = framing;
    const { preview } = staging;
    // Of the editors in a document, only the one with the caret shows its selection.
    const isOnShow = board.activeEditor === board;
    const isBlank = !isOnShow || staging.edited !== null || (!preview && !board.focusedSnip);
    if (isBlank && this.#isBlank) return;
    this.#isBlank = isBlank;
    fitCanvas(this.element, framing);
    const context = this.element.getContext('2d');
    context?.reset();
    if (!context || isBlank) return;
    context.scale(density, density);
    const painter = new CanvasPainter(context, { theme, zoom: 1, onPending() {} });

    const marked = preview?.marks ?? board.content.selection;
    const count = 'size' in marked ? marked.size : marked.length;
    if (count <= MOST_OUTLINES) paintOutlines(painter, marked, staging, framing);
    const group = preview?.marks
      ? null
      : preview
        ? union([...marked].map((snip) => staging.placeOf(snip)))
        : board.content.selectionBounds;
    if (group && count > 1)
      painter.rectangle(outline(toScreen(camera, group)), { stroke: 'accent', isDashed: true });

    const { focused } = board.content;
    if (focused && !(count === 1 && board.isSelected(focused))) {
      const ring = outline(inflate(toScreen(camera, staging.placeOf(focused)), 4));
      painter.rectangle(ring, { stroke: 'default', isDashed: true }, 6);
    }
    const hasHandles = !preview && board.tools.current === 'select';
    for (const handle of hasHandles ? handlesOf(board, camera.zoom) : []) {
      const square = inflate(toScreen(camera, handle), HANDLE_RADIUS);
      painter.rectangle(crisp(square), { fill: 'default', stroke: 'accent', strokeWidth: 1.25 }, 2);
    }
    for (const guide of preview?.guides ?? []) {
      painter.line(
        guide.map((point) => crisp(toScreen(camera, point))),
        { stroke: 'red' },
      );
    }
    if (!preview?.band) return;
    const band = crisp(toScreen(camera, preview.band));
    painter.rectangle(band, { stroke: 'accent' });
    context.globalAlpha = 0.08;
    painter.rectangle(band, { fill: 'accent' });
  }
}

/** A snip that hangs on others is painted highlighted, since its bounds say little of it. */
function paintOutlines(
  painter: Painter,
  snips: Iterable<Snip>,
  staging: BoardStaging,
  framing: Framing,
): void {
  const { camera, size } = framing;
  const visible = visibleArea(framing);
  for (const snip of snips) {
    const place = staging.placeOf(snip);
    if (!intersects(place, visible) || staging.preview?.hides?.includes(snip)) continue;
    if (snip.anchors.length === 0)
      painter.rectangle(outline(toScreen(camera, place)), { stroke: 'accent' }, 2);
    else {
      const shown = { snip, z: 0, place: { ...place, isHighlighted: true } };
      painter.clip({ x: 0, y: 0, ...size }, () => paintSnips(painter, [shown]), camera);
    }
  }
}

function outline(rect: Rect): Rect {
  return crisp(inflate(rect, OUTLINE_GAP));
}

/** A line of one pixel is sharp only between two whole numbers. */
function crisp({ x, y, width, height }: Rect): Rect {
  return {
    x: Math.round(x - 0.5) + 0.5,
    y: Math.round(y - 0.5) + 0.5,
    width: Math.round(width),
    height: Math.round(height),
  };
}
