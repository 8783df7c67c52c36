import { CanvasPainter } from '../../painting/canvas-painter.js';
import { inflate, intersects } from '../../painting/geometry.js';
import { extentOf } from '../../painting/pose.js';
import { fitCanvas } from '../../painting/view/fit-canvas.js';
import { toScreen } from '../model/camera.js';
import { gripsOf, isOutlined } from '../model/features.js';
import { visibleArea } from '../model/pasteboard-view.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { handlesOf } from '../model/tools/resize-gesture.js';
import { paintHits } from './board-hits.js';
import { crisp, MOST_OUTLINES, outline, paintGrip, paintMarks } from './board-marks.js';
import type { Framing } from './board-scene.js';
import type { BoardStaging } from './board-staging.js';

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
    const isLifted =
      staging.lifted.length > 0 &&
      !preview?.band &&
      !preview?.marks?.length &&
      !preview?.spots?.length;
    const isBlank =
      !isOnShow || isLifted || staging.edited !== null || (!preview && !board.focusedSnip);
    const hasHits = board.content.withHits.size > 0 && !preview;
    if (isBlank && !hasHits && this.#isBlank) return;
    this.#isBlank = isBlank && !hasHits;
    fitCanvas(this.element, framing);
    const context = this.element.getContext('2d');
    context?.reset();
    if (!context || this.#isBlank) return;
    context.scale(density, density);
    const painter = new CanvasPainter(context, { theme, zoom: 1, onPending() {} });
    if (hasHits) paintHits(painter, board, framing);
    if (isBlank) return;

    const snips = preview?.marks ?? board.content.selection;
    const count = 'size' in snips ? snips.size : snips.length;
    const visible = visibleArea(framing);
    const marked = (count > MOST_OUTLINES ? [] : [...snips])
      .filter((snip) => isOutlined(board, snip))
      .map((snip) => ({ snip, place: staging.placeOf(snip) }))
      .filter(
        ({ snip, place }) =>
          intersects(extentOf(place), visible) && !preview?.hides?.includes(snip),
      );
    paintMarks(
      painter,
      { marked, group: count > 1 && !preview?.marks ? board.content.selectionBounds : null },
      framing,
    );

    for (const rect of preview
      ? []
      : board.content.rules.flatMap((rules) => rules.listOutlines?.() ?? []))
      painter.rectangle(outline(inflate(toScreen(camera, rect), 4)), {
        stroke: 'grey',
        isDashed: true,
      });

    const { focused } = board.content;
    if (focused && !(board.isSelected(focused) && (count === 1 || !isOutlined(board, focused)))) {
      const ring = outline(inflate(toScreen(camera, extentOf(staging.placeOf(focused))), 4));
      painter.rectangle(ring, { stroke: 'default', isDashed: true }, 6);
    }
    const hasHandles = !preview && board.tools.current === 'select';
    const grips = hasHandles
      ? [...handlesOf(board, camera.zoom), ...gripsOf(board, camera.zoom)]
      : [];
    for (const grip of preview?.spots ?? grips)
      paintGrip(painter, toScreen(camera, grip), grip.look);
    if (!preview?.band) return;
    const band = crisp(toScreen(camera, preview.band));
    painter.rectangle(band, { stroke: 'accent' });
    context.globalAlpha = 0.08;
    painter.rectangle(band, { fill: 'accent' });
  }
}
