import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { ConnectorSnip, ContainerSnip, StandardDrawing } from '../../drawing.js';
import { boardWith, contentOf } from '../../testing/drawings.js';
import { testApp } from '../../testing/set-up.js';
import { rank } from './ranking.js';

/** A row of snips, each linked to the next. */
function chain(length, app = undefined) {
  const [board, ...snips] = boardWith('n'.repeat(length), StandardDrawing, app);
  for (const [index, snip] of snips.slice(1).entries()) board.link(snips[index], snip);
  return [board, ...snips];
}

const cornerOf = (board, snip) => [board.getBounds(snip).x, board.getBounds(snip).y];

it('moves a group as one, and ranks it by the edges of its parts', async () => {
  const [board, a, b, c, d] = chain(4);
  board.group([b, c]);
  await board.layOut();
  const [A, B, C, D] = [a, b, c, d].map((snip) => board.getBounds(snip));
  expect([C.x - B.x, C.y - B.y]).toEqual([200, 0]);
  expect([A.y < B.y, B.y < D.y]).toEqual([true, true]);
});

it('moves a frame with its contents, or grows it around a layout inside', async () => {
  const [board, a, b, c] = chain(3);
  const frame = new ContainerSnip();
  board.insert(frame, { x: 170, y: -40, width: 360, height: 120 });
  await board.layOut();
  const { x, y } = board.getBounds(frame);
  expect(y).toBeGreaterThan(board.getBounds(a).y + 50);
  expect(cornerOf(board, c)).toEqual([x + 230, y + 40]);
  await board.layOut({ snips: [b, c] });
  expect(cornerOf(board, c)).toEqual([x + 30, y + 146]);
  expect(board.getBounds(frame)).toEqual({ x, y, width: 360, height: 216 });
  expect(board.getContents(frame)).toEqual([b, c]);
});

it('leaves locked snips where they are, and ranks the rest around the first', async () => {
  const [board, a, b, c, d] = chain(4);
  board.setSnipsLocked([b, d], true);
  await board.layOut();
  expect([a, b, c, d].map((snip) => cornerOf(board, snip))).toEqual([
    [200, -106],
    [200, 0],
    [200, 106],
    [600, 0],
  ]);
});

it('ignores a loose connector, and leads a long one round the ranks between', async () => {
  const [board, a, , , d, e] = boardWith('abcde', StandardDrawing);
  for (const at of [0, 1, 2]) board.link(board.snips[at], board.snips[at + 1]);
  const stale = { points: [{ x: 0, y: 0 }], startPort: { x: 0.5, y: 0 } };
  const long = new ConnectorSnip({ ...stale, anchors: [a.id, d.id] });
  const short = new ConnectorSnip({ ...stale, anchors: [a.id, board.snips[1].id] });
  const loose = new ConnectorSnip({ anchors: [e.id] });
  board.insertAll([long, short, loose].map((snip) => ({ snip, x: -900, y: -900 })));
  const looseBounds = board.getBounds(loose);
  await board.layOut();
  expect([cornerOf(board, e), board.getBounds(loose)]).toEqual([[800, 0], looseBounds]);
  expect(short.data).toMatchObject({ points: [], startPort: null });
  const way = board.getOwnBounds(long);
  expect([long.data.points.length > 0, way.y > 50]).toEqual([true, true]);
  expect(board.findSnipsIn(way)).toEqual([long]);
});

it('places every node and edge of a tangle', () => {
  const ends = fc.tuple(fc.nat(39), fc.nat(39)).filter(([from, to]) => from !== to);
  fc.assert(
    fc.property(fc.array(ends, { minLength: 115, maxLength: 130 }), (pairs) => {
      const nodes = Array(40).fill({ width: 80, height: 40 });
      const edges = pairs.map(([from, to]) => ({ from, to }));
      const { middles, routes } = rank({ direction: 'down', nodes, edges });
      expect(new Set(middles.map(({ x, y }) => `${x} ${y}`)).size).toBe(40);
      expect(routes.filter((route) => !route.every(({ x, y }) => isFinite(x + y)))).toEqual([]);
      expect(Math.min(...routes.map(({ length }) => length))).toBe(3);
    }),
    { seed: 1, numRuns: 3, endOnFailure: true },
  );
});

describe('with a worker', () => {
  afterEach(() => {
    vi.unstubAllGlobals();
    vi.useRealTimers();
  });

  /** Starts a layout, and gives its worker, which does nothing until it is told to. */
  async function begin(board) {
    let done;
    const worker = await new Promise((resolve) => {
      class HeldWorker {
        terminate = vi.fn();
        postMessage(job) {
          const send = (data) => this.onmessage({ data });
          this.finish = () => send(rank(job, send));
          resolve(this);
        }
      }
      vi.stubGlobal('Worker', HeldWorker);
      done = board.layOut();
    });
    return [worker, done];
  }

  it('keeps what is edited meanwhile, and is a step of its own', async () => {
    const [board, a, b, c, d] = chain(20);
    const [worker, done] = await begin(board);
    board.moveTo(b, { x: 5, y: 5 });
    board.delete([c]);
    d.update({ fill: 'red' });
    const edited = contentOf(board);
    worker.finish();
    expect(await done).toBe(true);
    expect([a, b, d].map((snip) => cornerOf(board, snip))).toEqual([
      [0, 0],
      [5, 5],
      [0, 318],
    ]);
    expect([d.data.fill, c.owner]).toEqual(['red', null]);
    board.undo();
    expect(contentOf(board)).toEqual(edited);
  });

  it('ends the worker on Cancel, on a later layout and on disposal', async () => {
    vi.useFakeTimers();
    const { app, progress } = testApp();
    const [board] = chain(20, app);
    const before = contentOf(board);
    const [cancelled, first] = await begin(board);
    vi.advanceTimersByTime(300);
    progress[0].cancel();
    const [overtaken, second] = await begin(board);
    const [last, third] = await begin(board);
    expect(contentOf(board)).toEqual(before);
    board.dispose();
    expect(await Promise.all([first, second, third])).toEqual([false, false, false]);
    for (const worker of [cancelled, overtaken, last]) expect(worker.terminate).toHaveBeenCalled();
  });

  it('does the work itself if the script cannot be loaded', async () => {
    const [board, , b] = chain(20);
    const [worker, done] = await begin(board);
    worker.onerror(new Event('error'));
    expect(await done).toBe(true);
    expect(cornerOf(board, b)).toEqual([0, 106]);
  });
});
