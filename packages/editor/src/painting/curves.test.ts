import fc from 'fast-check';
import { expect, test } from 'vitest';
import { curveThrough, simplify } from './curves.js';
import { isNearLine } from './polygons.js';

const coordinate = fc.integer({ min: -300, max: 300 });
const lines = fc.array(fc.record({ x: coordinate, y: coordinate }), { minLength: 2, maxLength: 9 });
const seeded = { seed: 16, numRuns: 50 };

test('a curve passes through its points, and keeps within its tolerance', () => {
  fc.assert(
    fc.property(lines, fc.boolean(), (points, isClosed) => {
      const coarse = curveThrough(points, { isClosed, tolerance: 1 });
      const fine = curveThrough(points, { isClosed, tolerance: 0.01 });
      const near = (reach: number) => (point) => isNearLine(coarse, point, { reach, isClosed });
      expect(points.every(near(1e-9))).toBe(true);
      expect(fine.every(near(1))).toBe(true);
    }),
    seeded,
  );
});

test('a curve swings out no further than it may', () => {
  fc.assert(
    fc.property(lines, (points) => {
      const curve = curveThrough(points, { tolerance: 0.05, mostSwing: 0.5 });
      const reach = { reach: 1, isClosed: false };
      expect(curve.filter((point) => !isNearLine(points, point, reach))).toEqual([]);
    }),
    seeded,
  );
});

test('simplifying drops what makes no difference, and keeps a swelling', () => {
  const wave = Array.from({ length: 1000 }, (_, x) => ({ x, y: 40 * Math.sin(x / 50) }));
  const few = simplify(wave, 0.25);
  expect(few.length).toBeLessThan(100);
  expect(wave.every((point) => isNearLine(few, point, { reach: 0.25, isClosed: false }))).toBe(
    true,
  );

  const swelling = [1, 2, 3, 2, 1].map((radius, x) => ({ x, y: 0, radius }));
  expect(simplify(swelling, 0.25).map(({ x }) => x)).toEqual([0, 2, 4]);
});
