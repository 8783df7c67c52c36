import { compose } from 'mortise/core';
import { describe, expect, it } from 'vitest';
import { ConnectorSnip, ContainerSnip, StandardDrawing } from '../../drawing.js';
import { CustomEdges, EdgeSnip } from '../../graph.js';
import { exportSvg, ShapeSnip } from '../../index.js';
import { boardWith, contentOf, drag } from '../../testing/drawings.js';

class Chart extends StandardDrawing {
  canLink({ to }) {
    return to.toText() !== 'x';
  }
}

const nameOf = (snip) => snip?.toText() ?? '·';
const links = (board) => board.getEdges().map(({ from, to }) => nameOf(from) + nameOf(to));
const routeOf = (edge) =>
  edge.owner
    .getRoute(edge)
    .map(({ x, y }) => `${Math.round(x)},${Math.round(y)}`)
    .join(' ');
/** Drags through points given as `x,y x,y`. */
const pull = (board, path, keys) =>
  drag(
    board,
    path.split(' ').map((point) => point.split(',').map(Number)),
    keys,
  );
function draw(board, path, keys) {
  board.tools.current = 'link';
  const preview = pull(board, path, keys);
  board.tools.current = 'select';
  return preview;
}
const doubleClick = (board, x, y) =>
  board.content.rules.some((rules) =>
    rules.open?.(board.selection[0], { x, y, slack: 5, zoom: 1 }),
  );
const run = (board, ...commands) => {
  for (const command of commands) board.runCommand(...command.split(' '));
};

describe('the Arrow tool', () => {
  it('draws from and to empty space, but not where the hook vetoes or by a slip', () => {
    const [board] = boardWith('abx', Chart);
    const paths = ['50,25 250,25', '50,25 50,200', '250,200 250,25', '0,300 200,300'];
    for (const path of [...paths, '50,25 450,25', '50,25 54,28', '50,25 50,200 60,30'])
      draw(board, path);
    expect(links(board)).toEqual(['ab', 'a·', '·b', '··', 'aa']);
    draw(board, '50,25 250,25', { isCopy: true });
    expect(links(board).at(-1)).toBe('··');
  });

  it('shows ports, and snaps to them', () => {
    const [board] = boardWith('ab', Chart);
    const { spots } = draw(board, '52,47 246,-4');
    expect(spots.map(({ look }) => look)).toEqual(['filled', 'round', 'round', 'round']);
    expect(routeOf(board.selection[0])).toMatch(/^50,53 .* 250,-3$/);
  });

  it('attaches to a hollow shape, but not to one that only lies around both ends', () => {
    const [board, , b] = boardWith('ab', Chart);
    b.update({ fill: 'none' });
    board.insert(new ContainerSnip({ label: 'f' }), { x: -100, y: -100, width: 600, height: 500 });
    for (const path of ['50,25 220,25', '50,25 50,200', '0,300 200,300', '900,300 300,300'])
      draw(board, path);
    expect(links(board)).toEqual(['ab', 'a·', '··', '·f']);
  });

  it("makes the author's kinds, loose only where they allow it", () => {
    class Tight extends ConnectorSnip {
      static kind = 'test:tight';
      static allowsLooseEnds = false;
    }
    class Typed extends compose(StandardDrawing, CustomEdges) {
      chooseEdgeKind({ from }) {
        return from.toText() === 'a' ? Tight : EdgeSnip;
      }
    }
    const [board] = boardWith('ab', Typed);
    for (const path of ['50,25 50,200', '250,25 250,200', '250,25 50,25', '50,25 250,25'])
      draw(board, path);
    run(board, 'edit-connector', 'delete-connector-point');
    expect(board.getEdges().map((edge) => edge.constructor)).toEqual([EdgeSnip, Tight]);
    expect([links(board), board.commands.describe('copy').isEnabled]).toEqual([
      ['ba', 'ab'],
      false,
    ]);
  });
});

describe('grips', () => {
  it('take an end to another shape or loose, each as one step, unless vetoed', () => {
    const [board, a, b] = boardWith('abxc', Chart);
    board.select([board.link(a, b, { label: 'kept' })]);
    const before = contentOf(board);
    const after = (path) => (pull(board, path), board.selection[0].describe());
    expect(after('197,25 450,25')).toBe('Arrow from a to b: kept');
    expect(after('197,25 650,25')).toBe('Arrow from a to c: kept');
    expect(after('103,25 300,200')).toBe('Arrow to c: kept');
    board.undo();
    board.undo();
    expect(contentOf(board)).toEqual(before);
  });

  it('add, move and remove bend points, which go along when both shapes move', () => {
    const [board, a, b] = boardWith('ab', Chart);
    const edge = board.link(a, b);
    board.select([edge]);
    pull(board, '150,25 150,150');
    pull(board, '150,150 150,225');
    board.select([a, b]);
    pull(board, '50,25 50,125');
    expect(routeOf(edge)).toBe('64,153 150,325 236,153');
    board.select([edge]);
    doubleClick(board, 150, 325);
    expect(edge.data.points).toEqual([]);
  });

  it("move an elbow's segment, which stays when a shape moves", () => {
    const [board, a, b] = boardWith('ab', Chart);
    board.moveTo(b, { x: 400, y: 200 });
    const edge = board.connect({ from: a, to: b }, { route: 'elbow' });
    board.select([edge]);
    expect(routeOf(edge)).toBe('103,25 250,25 250,225 397,225');
    pull(board, '250,80 320,90');
    board.moveTo(b, { x: 400, y: 300 });
    expect(routeOf(edge)).toBe('103,25 320,25 320,325 397,325');
    pull(board, '200,25 200,-80');
    expect(routeOf(edge)).toBe('103,25 123,25 123,-80 320,-80 320,325 397,325');
    run(board, 'set-route curved');
    expect(edge.data.points).toEqual([]);
  });
});

it('does the same by commands', () => {
  const [board, a, b] = boardWith('abxc', Chart);
  board.select([board.link(a, b)]);
  run(board, 'edit-connector', 'attach-connector-end right', 'nudge-connector-point up');
  expect([links(board), board.selection[0].data.endPort]).toEqual([['ac'], { x: 0.5, y: 0 }]);
  run(board, 'choose-next-connector-point', 'delete-connector-point', 'add-connector-point');
  run(board, 'nudge-connector-point-far down', 'reverse-connector');
  expect([links(board), routeOf(board.selection[0])]).toEqual([['c·'], '650,-3 385,19 119,22']);
  run(board, 'reset-route');
  expect(board.selection[0].data).toMatchObject({ points: [], startPort: null });
});

it('swaps a plain edge for a connector that looks the same', () => {
  const [board, a, b] = boardWith('ab', Chart);
  const edge = new EdgeSnip({ anchors: [a.id, b.id], bend: 40, arrowheads: 'both' });
  board.insert(edge);
  board.select([edge]);
  const lineOf = () => /<polyline[^>]*>/.exec(exportSvg(board))[0];
  const before = lineOf();
  run(board, 'set-start-head dot');
  const [{ id, data }] = board.selection;
  expect([id, data.startHead, data.endHead, lineOf()]).toEqual([
    edge.id,
    'dot',
    'triangle',
    before,
  ]);
  board.undo();
  expect(board.getEdges()).toEqual([edge]);
});

it('spreads parallel edges, and ends that share a side, also after reattaching', () => {
  const [board, a, b, c] = boardWith('abc', Chart);
  board.link(a, b);
  board.select([board.link(a, c)]);
  pull(board, '397,25 250,25');
  expect(board.getEdges().map(({ data }) => data.bend)).toEqual([0, 28]);
  board.delete(board.getEdges());
  board.setBounds([
    [b, { x: 400, y: 100 }],
    [c, { x: 400, y: -100 }],
  ]);
  const [down, up] = [b, c].map((to) => board.link(a, to, { route: 'elbow' }));
  expect([up, down].map(routeOf)).toEqual([
    '103,17 242,17 242,-75 397,-75',
    '103,33 242,33 242,125 397,125',
  ]);
  board.moveTo(c, { x: 0, y: -300 });
  expect(routeOf(down)).toMatch(/^103,25/);
  board.undo();
  expect(routeOf(down)).toMatch(/^103,33/);
});

it('nests the elbow loops of one shape', () => {
  const [board, a] = boardWith('a', Chart);
  const loops = [1, 2].map(() => board.link(a, a, { route: 'elbow' }));
  expect(loops.map(routeOf)).toEqual([
    '103,17 128,17 128,-28 58,-28 58,-3',
    '103,33 142,33 142,-42 42,-42 42,-3',
  ]);
});

it('follows the outline of a shape that has changed', () => {
  const [board, a, b] = boardWith('ab', Chart);
  const edge = board.link(a, b, { route: 'elbow', startPort: { x: 1, y: 0.25 } });
  const [before] = board.getRoute(edge);
  a.update({ shape: 'diamond' });
  expect([before.x, board.getRoute(edge)[0].x < 85]).toEqual([103, true]);
});

it('copies a connector without its shapes as one with loose ends', async () => {
  const [board, a, b] = boardWith('ab', Chart);
  const edge = board.link(a, b);
  board.select([edge]);
  run(board, 'duplicate');
  expect(routeOf(board.selection[0])).toMatch(/^123,45 .* 217,45$/);
  board.select([a, edge]);
  await board.runCommand('cut');
  await board.runCommand('paste');
  expect(links(board)).toEqual(['··', 'a·']);
});

describe('a neighbour', () => {
  it('is like its source, in a free place, and goes in one step', () => {
    const [board, a] = boardWith('a', Chart);
    a.update({ shape: 'ellipse', fill: 'green' });
    const added = [1, 2, 3].map(() => board.addNeighbor(a, 'down'));
    expect(added.map((snip) => Object.values(board.getBounds(snip)).join())).toEqual([
      '0,110,100,50',
      '120,110,100,50',
      '-120,110,100,50',
    ]);
    expect(added[0].data).toEqual({ ...a.data, label: '' });
    expect(board.getBounds(board.addNeighbor(added[2]))).toMatchObject({ x: -120, y: 220 });
    board.undo();
    expect(board.snipCount).toBe(7);
  });

  it('comes by a click on a grip, where a drag draws an arrow', () => {
    const [board, a] = boardWith('ab', Chart);
    board.select([a]);
    pull(board, '124,25 250,25');
    board.select([a]);
    pull(board, '-24,25');
    expect([links(board), board.getBounds(board.selection[0]).x]).toEqual([['ab', 'a'], -180]);
  });

  it('is left out if it may not be linked', () => {
    const [board, a] = boardWith('a', Chart);
    board.createNeighbor = () => new ShapeSnip({ label: 'x' });
    expect([board.addNeighbor(a), board.isUndoable]).toEqual([null, false]);
  });
});
