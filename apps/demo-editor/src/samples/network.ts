import type { Editor, Snip } from 'mortise/editor';
import { ContainerSnip, FreeTextSnip, type ConnectorData } from 'mortise/editor/drawing';
import type { EdgeData } from 'mortise/editor/graph';
import type { DemoDrawing } from '../demo-drawing.js';
import { addFigure } from './add-figure.js';

/** Draws the machines behind a web shop. */
export function fillNetwork(editor: Editor): void {
  const board = editor as DemoDrawing;
  const wire = (from: Snip, to: Snip, data: Partial<EdgeData & ConnectorData> = {}): unknown =>
    board.connect({ from, to }, { route: 'elbow', fontSize: 12, ...data });
  board.label = 'Network';
  board.insert(new FreeTextSnip({ text: 'Behind a web shop', fontSize: 28 }), { x: 60, y: 90 });
  const user = addFigure(board, [130, 250, 90, 90], {
    shape: 'actor',
    label: 'Customer',
    stroke: 'default',
  });
  const net = addFigure(board, [130, 420, 150, 90], {
    shape: 'cloud',
    label: 'Internet',
    fill: 'grey',
  });
  const gate = addFigure(board, [350, 420, 130, 56], {
    shape: 'preparation',
    label: 'Balancer',
    fill: 'orange',
  });
  const servers = [250, 335, 420].map((y, index) =>
    addFigure(board, [540, y, 110, 50], { label: `Web ${index + 1}`, fill: 'blue' }),
  );
  const orders = addFigure(board, [750, 266, 110, 84], {
    shape: 'database',
    label: 'Orders',
    fill: 'green',
  });
  const copy = addFigure(board, [750, 420, 110, 84], {
    shape: 'database',
    label: 'Replica',
    fill: 'green',
    fillStyle: 'hatched',
  });
  wire(user, net);
  wire(net, gate, { label: 'https' });
  for (const server of servers) {
    wire(gate, server, { endPort: { x: 0, y: 0.5 } });
    wire(server, orders, {
      startPort: { x: 1, y: 0.5 },
      endPort: { x: 0, y: 0.5 },
      endHead: 'dot',
    });
  }
  wire(orders, copy, { label: 'copies', isDashed: true });
  const frame = new ContainerSnip({ label: 'Private network', hasHeader: true });
  board.insert(frame, { x: 266, y: 166, width: 564, height: 322 });
  const note = addFigure(board, [330, 540, 170, 64], {
    shape: 'note',
    label: 'Only this faces the outside',
    fill: 'yellow',
    isItalic: true,
  });
  board.rotate([note], -5);
  board.connect(
    { from: note, to: gate },
    { route: 'curved', endHead: 'arrow', stroke: 'yellow', isDashed: true },
  );
}
