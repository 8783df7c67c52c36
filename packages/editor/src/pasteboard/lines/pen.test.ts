import fc from 'fast-check';
import { exportSvg } from 'mortise/editor';
import { PenSnip, StandardDrawing } from 'mortise/editor/drawing';
import { expect, test } from 'vitest';
import { isInPolygon, isNearLine } from '../../painting/polygons.js';
import { contentOf, drag, pairsIn, paintingOf } from '../../testing/drawings.js';
import { testApp } from '../../testing/set-up.js';
import { PenStroke } from './pen-stroke.js';

function withPen() {
  const board = new StandardDrawing({ app: testApp().app });
  board.tools.current = 'pen';
  return board;
}

const wave = (length) => Array.from({ length }, (_, x) => [x, 40 * Math.sin(x / 40)]);
const isInked = (board, x, y) => isInPolygon(paintingOf(board)[0].points, { x, y });
const pointer = (x, y, pressure = undefined) => ({ x, y, pressure, zoom: 1 });

test('a stroke is stored in few points, follows the hand, and is one undo step', () => {
  const board = withPen();
  const path = wave(1000);
  drag(board, path);
  const [stroke] = board.snips;
  const [{ points, ink }] = paintingOf(board);
  const reach = { reach: ink.strokeWidth / 2, isClosed: false };
  expect(JSON.stringify(stroke.data.points).length).toBeLessThan(1500);
  expect(path.filter(([x, y]) => !isNearLine(points, { x, y }, reach))).toEqual([]);
  expect(board.findSnipAt({ x: 63, y: 40 })).toBe(stroke);
  expect(board.findSnipAt({ x: 63, y: 0 }, { slack: 5 })).toBe(null);
  board.undo();
  expect(board.snipCount).toBe(0);
});

test('a click makes a round dot', () => {
  const board = withPen();
  drag(board, [[50, 50]]);
  expect(board.snips[0].describe()).toBe('Pen dot');
  expect([isInked(board, 49, 50), isInked(board, 50, 51), isInked(board, 48.6, 48.6)]).toEqual([
    true,
    true,
    false,
  ]);
});

test('the ink is broader where a stylus presses harder', () => {
  const board = withPen();
  const stroke = new PenStroke(pointer(0, 0, 0), { strokeWidth: 5 });
  for (let x = 1; x <= 200; x++) stroke.add(pointer(x, 0, 1 - Math.abs(x - 100) / 100));
  const [{ snip, place }] = stroke.finish();
  board.insert(snip, place);
  expect([20, 100, 180].map((x) => isInked(board, x, 6))).toEqual([false, true, false]);
});

test('a long stroke is previewed in pieces that are made once, and goes on past the limit', () => {
  const stroke = new PenStroke(pointer(0, 0), {});
  for (let step = 1; step <= 4000; step++) stroke.add(pointer(step * 10, (step % 2) * 20));
  const before = stroke.preview();
  stroke.add(pointer(40_010, 20));
  expect(stroke.preview().filter((piece) => !before.includes(piece)).length).toBeLessThan(3);

  const [first, second] = stroke.finish();
  expect(first.snip.data.points.length).toBe(10_000);
  expect(second.place.x).toBeCloseTo(first.place.x + first.place.width - 5, 0);
  expect(stroke.finish().map(({ place }) => Math.round(place.x + place.width - 2.5))).toContain(
    40_010,
  );
});

test('the outline is worked out once, and is a plain line when zoomed out', () => {
  const board = withPen();
  drag(board, wave(1000), { pressure: 0.7 });
  const [near] = paintingOf(board);
  expect(paintingOf(board)[0].points).toBe(near.points);
  const [far] = paintingOf(board, 0.1);
  expect(far.figure).toBe('line');
  expect(far.points.length).toBeLessThan(near.points.length / 4);

  board.moveTo(board.snips[0], { x: -2.5, y: 957.5 });
  expect(isInked(board, 63, 1040)).toBe(true);
});

test('a broader pen keeps the path where it was', () => {
  const board = withPen();
  drag(board, wave(300));
  const [stroke] = board.snips;
  const [before, path] = [contentOf(board), paintingOf(board, 0.05)[0].points];
  stroke.update({ strokeWidth: 12 });
  for (const [index, { x, y }] of paintingOf(board, 0.05)[0].points.entries())
    expect(Math.hypot(x - path[index].x, y - path[index].y)).toBeLessThan(0.01);
  board.undo();
  expect(contentOf(board)).toEqual(before);
});

test('any sound stroke is painted within reach of its rectangle', () => {
  const coordinate = fc.oneof(fc.nat(2), fc.integer({ min: -200, max: 200 }));
  const points = fc.array(fc.tuple(coordinate, coordinate, fc.constantFrom(0, 0.3, 1)), {
    minLength: 1,
  });
  const strokeWidth = fc.constantFrom(1, 4, 12);
  const board = withPen();
  fc.assert(
    fc.property(fc.record({ points, strokeWidth, isPressureSimulated: fc.boolean() }), (data) => {
      board.delete(board.snips);
      board.insert(new PenSnip({ ...data }));
      const { width, height } = board.bounds;
      const isNear = ({ x, y }) => x >= -8 && y >= -8 && x <= width + 8 && y <= height + 8;
      expect(paintingOf(board, 4)[0].points.filter((point) => !isNear(point))).toEqual([]);
      expect(exportSvg(board)).toContain('<polygon');
    }),
    { seed: 16, numRuns: 200 },
  );
});

test('a pressure out of range is refused', () => {
  expect(() => new PenSnip({ points: pairsIn('0,0,1 5,5,2') })).toThrow(
    /Point 2 .* pressure from 0 to 1/,
  );
});
