import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ConnectorSnip, StandardDrawing } from '../../drawing.js';
import { exportSvg } from '../../index.js';
import { boardWith, contentOf } from '../../testing/drawings.js';
import { revising } from '../model/board-edits.js';
import { HEADS } from './connector-data.js';
import { COURSE } from './connector-snip.js';

const PORTS = [
  { x: 0.5, y: 0 },
  { x: 1, y: 0.5 },
  { x: 0.5, y: 1 },
  { x: 0, y: 0.5 },
];
const [TOP, RIGHT] = PORTS;

function join(board, ends, data = {}, frame = {}) {
  const snip = new ConnectorSnip({ ...data, anchors: ends.map(({ id }) => id) });
  board.insert(snip, frame);
  return snip;
}
const lineOf = (snip) => snip[COURSE](snip.owner.content.index.get(snip).place).line;
const tipsOf = (snip) =>
  [lineOf(snip)[0], lineOf(snip).at(-1)].map(({ x, y }) => [Math.round(x), Math.round(y)]);

it('has its loose ends in its rectangle, and the others on its anchors', () => {
  const [board, a] = boardWith('a', StandardDrawing);
  const frame = { x: 300, y: 25, width: 100, height: 40 };
  const all = [
    join(board, [], {}, frame),
    join(board, [a], { endPoint: { x: 0, y: 0 } }, frame),
    join(board, [a], { looseEnd: 'start', startLabel: '1', label: 'has' }, frame),
  ];
  expect(all.map(tipsOf).join(' ')).toBe('300,25,400,65 103,25,300,25 300,25,103,25');
  expect(all.map((snip) => snip.describe())).toEqual([
    'Arrow',
    'Arrow from a',
    'Arrow to a: 1, has',
  ]);
  const before = contentOf(board);
  board.loadBytes(board.toBytes());
  expect([contentOf(board), board.getEdges().map(tipsOf).join(' ')]).toEqual([
    before,
    '300,25,400,65 103,25,300,25 300,25,103,25',
  ]);
});

it('keeps to a port, which turns with its shape', () => {
  const [board, a, b] = boardWith('ab', StandardDrawing);
  const snip = join(board, [a, b], { startPort: TOP, endPort: RIGHT });
  expect(tipsOf(snip).join(' ')).toBe('50,-3 303,25');
  board.make(revising(board.content.rawIndex, [[a, { traits: { angle: 90 } }]]));
  expect(tipsOf(snip)[0]).toEqual([78, 25]);
});

it('draws each head differently, and the captions of a subclass', () => {
  class Role extends ConnectorSnip<{ most: number }> {
    static kind = 'test:role';
    static defaults = { ...ConnectorSnip.defaults, most: 7 };
    get endCaption() {
      return `0..${this.data.most}`;
    }
  }
  const [board] = boardWith('', StandardDrawing);
  const snip = new Role();
  board.insert(snip);
  const pictures = HEADS.map((endHead) => (snip.update({ endHead }), exportSvg(board)));
  expect(new Set(pictures).size).toBe(HEADS.length);
  expect(pictures[0]).toContain('>0..7<');
});

it.each([
  [{ endHead: 'spear' }, 'endHead must be one of'],
  [{ startPort: { x: 2, y: 0 } }, 'startPort must have an x and a y from 0 to 1'],
  [{ points: [[0, 0]] }, 'each of points must have'],
  [{ points: Array(1001).fill(TOP) }, 'at most 1,000 bend points'],
  [{ endLabel: 'x'.repeat(10_001) }, 'at most 10,000 characters'],
  [{ anchors: ['a', 'b', 'c'] }, 'at most two anchors'],
])('refuses unsound data: %#', (data, message) => {
  expect(() => new ConnectorSnip(data)).toThrow(message);
});

describe('an elbow', () => {
  const [far, long] = [fc.integer({ min: -400, max: 400 }), fc.integer({ min: 40, max: 300 })];
  const rect = fc.record({ x: far, y: far, width: long, height: long });
  const port = fc.constantFrom(null, ...PORTS);
  const segmentsOf = (snip) =>
    lineOf(snip)
      .slice(1)
      .map((to, index) => [lineOf(snip)[index], to]);
  const overlaps = ([p, q], { x, y, width, height }, gap = 0) =>
    Math.max(p.x, q.x) > x - gap &&
    Math.min(p.x, q.x) < x + width + gap &&
    Math.max(p.y, q.y) > y - gap &&
    Math.min(p.y, q.y) < y + height + gap;

  it('goes round both its shapes, or round its one', () => {
    const [board, a, b] = boardWith('ab', StandardDrawing);
    const [pair, loop] = [b, a].map((to) => join(board, [a, to], { route: 'elbow' }));
    const property = fc.property(rect, rect, port, port, (one, other, startPort, endPort) => {
      fc.pre(!overlaps([one, { x: one.x + one.width, y: one.y + one.height }], other, 8));
      board.setBounds([
        [a, one],
        [b, other],
      ]);
      for (const snip of [pair, loop]) snip.update({ startPort, endPort });
      expect(
        segmentsOf(pair).filter((each) => overlaps(each, one) || overlaps(each, other)),
      ).toEqual([]);
      expect(segmentsOf(loop).filter((each) => overlaps(each, one))).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 400, endOnFailure: true });
  });

  it('is upright whatever its points', () => {
    const share = fc.nat(10).map((tenths) => tenths / 10);
    const points = fc.array(
      fc.tuple(share, share).map(([x, y]) => ({ x, y })),
      { maxLength: 5 },
    );
    const property = fc.property(
      rect,
      port,
      points,
      fc.nat(2),
      (frame, startPort, points, count) => {
        const [board, ...shapes] = boardWith('ab', StandardDrawing);
        const snip = join(
          board,
          shapes.slice(0, count),
          { route: 'elbow', startPort, points },
          frame,
        );
        for (const [p, q] of segmentsOf(snip))
          expect(Math.min(Math.abs(p.x - q.x), Math.abs(p.y - q.y))).toBeLessThan(0.02);
      },
    );
    fc.assert(property, { seed: 1, endOnFailure: true });
  });
});
