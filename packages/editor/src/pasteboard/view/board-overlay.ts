import { CanvasPainter } from '../../painting/canvas-painter.js';
import { inflate, intersects } from '../../painting/geometry.js';
import { fitCanvas } from '../../painting/view/fit-canvas.js';
import { toScreen } from '../model/camera.js';
import { visibleArea } from '../model/pasteboard-view.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { handlesOf } from '../model/tools/resize-gesture.js';
import { crisp, MOST_OUTLINES, outline, paintMarks } from './board-marks.js';
import type { Framing } from './board-scene.js';
import type { BoardStaging } from './board-staging.js';

const HANDLE_RADIUS = 4;

/** The selection, its handles and the rubber band, painted over the scene so as never to damage it. */
export class BoardOverlay {
  readonly element: HTMLCanvasElement = document.createElement('canvas');
  #isBlank = true;

  draw(board: Pasteboard, staging: BoardStaging, framing: Framing): void {
    const { camera, density, theme } = framing;
    const { preview } = staging;
    // Of the editors in a document, only the one with the caret shows its selection.
    const isOnShow = board.activeEditor === board;
    // What is lifted carries its own marks.
    const isLifted = staging.lifted.length > 0 && !preview?.band && !preview?.marks?.length;
    const isBlank =
      !isOnShow || isLifted || staging.edited !== null || (!preview && !board.focusedSnip);
    if (isBlank && this.#isBlank) return;
    this.#isBlank = isBlank;
    fitCanvas(this.element, framing);
    const context = this.element.getContext('2d');
    context?.reset();
    if (!context || isBlank) return;
    context.scale(density, density);
    const painter = new CanvasPainter(context, { theme, zoom: 1, onPending() {} });

    const snips = preview?.marks ?? board.content.selection;
    const count = 'size' in snips ? snips.size : snips.length;
    const visible = visibleArea(framing);
    const marked = (count > MOST_OUTLINES ? [] : [...snips])
      .map((snip) => ({ snip, place: staging.placeOf(snip) }))
      .filter(({ snip, place }) => intersects(place, visible) && !preview?.hides?.includes(snip));
    paintMarks(
      painter,
      { marked, group: count > 1 && !preview?.marks ? board.content.selectionBounds : null },
      framing,
    );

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
    if (!preview?.band) return;
    const band = crisp(toScreen(camera, preview.band));
    painter.rectangle(band, { stroke: 'accent' });
    context.globalAlpha = 0.08;
    painter.rectangle(band, { fill: 'accent' });
  }
}
