import type { Snip } from 'mortise/editor';
import {
  ConnectorSnip,
  ContainerSnip,
  FigureSnip,
  FreeTextSnip,
  LineSnip,
  PenSnip,
  type StandardDrawing,
} from 'mortise/editor/drawing';
import { boxesOf, type Work } from './work.js';

/** How many elbow edges the dragged shape has. */
const ELBOWS = 20;
const SHAPES = ['rectangle', 'ellipse', 'diamond', 'database', 'document'];
const wave = (count: number): [number, number][] =>
  Array.from({ length: count }, (_, step) => [step, Math.sin(step * 0.7)]);

/** Each ten places of the grid have every kind. The one that is dragged is a figure. */
function createSnip(index: number): Snip {
  const id = `box-${index}`;
  switch (index % 10) {
    case 1:
      return new ConnectorSnip({
        id,
        anchors: [`box-${index - 1}`, `box-${index + 1}`],
        route: 'elbow',
      });
    case 3:
      return new LineSnip({
        id,
        points: wave(7),
        isClosed: true,
        isCurved: true,
        fill: 'green',
        fillStyle: 'hatched',
      });
    case 5:
      return new PenSnip({ id, points: wave(40) });
    case 6:
      return new FreeTextSnip({ id, text: `n ${index}`, isBold: true });
    case 7:
      return new ConnectorSnip({ id, anchors: [], route: 'curved', points: [{ x: 0.7, y: 0.2 }] });
    case 9:
      return new ContainerSnip({ id, label: 'F' });
    default:
      return new FigureSnip({
        id,
        shape: SHAPES[index % 7] ?? 'rectangle',
        label: `${index % 100}`,
        fill: 'blue',
      });
  }
}

/** Fills a drawing with all kinds of snip, some grouped, turned, faded or in frames. */
export function fillMixed(board: StandardDrawing, work: Work): void {
  const boxes = boxesOf(work).slice(0, work.kind === 'elbows' ? -ELBOWS : undefined);
  const snips = boxes.map((_, index) => createSnip(index));
  const at = (place: number): Snip[] => snips.filter((_, index) => index % 10 === place);
  board.insertAll(
    boxes.map((box, index) => {
      // A frame lies around the figure before it.
      const rect = index % 10 === 9 ? { x: box.x - 88, y: box.y - 8, width: 150, height: 56 } : box;
      return { ...rect, snip: snips[index] as Snip };
    }),
  );
  board.setPose(at(4), { angle: 20, opacity: 0.7 });
  const texts = at(6);
  for (const [index, stroke] of at(5).entries()) board.group([stroke, texts[index] as Snip]);
  if (work.kind !== 'elbows') return;
  const columns = Math.ceil(Math.sqrt(work.count));
  const dragged = `box-${2 * columns + 2}`;
  const ends = [0, 1, 3, 4, 5].flatMap((row) =>
    [0, 2, 4, 8].map((column) => row * columns + column),
  );
  board.insertAll(
    ends.map((end) => ({
      snip: new ConnectorSnip({ anchors: [dragged, `box-${end}`], route: 'elbow' }),
    })),
  );
}
