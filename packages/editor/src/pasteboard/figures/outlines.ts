import { around, type Point, type Rect, type Size } from '../../painting/geometry.js';
import type { FigureShape } from './figure-shape.js';

/** How many straight steps stand for a whole ellipse. */
const STEPS = 64;

/** Points from pairs of numbers. */
export function through(...pairs: readonly (readonly [x: number, y: number])[]): Point[] {
  return pairs.map(([x, y]) => ({ x, y }));
}

/** Part of the ellipse in a rectangle. Angles are in turns, clockwise from the right. */
export function arc({ x, y, width, height }: Rect, from: number, to: number): Point[] {
  const steps = Math.ceil(Math.abs(to - from) * STEPS);
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = 2 * Math.PI * (from + ((to - from) * step) / steps);
    return {
      x: x + (width / 2) * (1 + Math.cos(angle)),
      y: y + (height / 2) * (1 + Math.sin(angle)),
    };
  });
}

/** The corners of a size. */
export function corners({ width, height }: Size): Point[] {
  return through([0, 0], [width, 0], [width, height], [0, height]);
}

/** What is left of a size within margins, which are given as in CSS. */
export function within(
  { width, height }: Size,
  ...[top, right, bottom = top, left = right]: [number, number, number?, number?]
): Rect {
  return { x: left, y: top, width: width - left - right, height: height - top - bottom };
}

/** The room that takes a share of the width and the height, in the middle. */
export function middleShare(share: number): (size: Size) => Rect {
  return ({ width, height }) =>
    around({ x: width / 2, y: height / 2 }, { width: width * share, height: height * share });
}

/** A rectangle with round corners. */
export function roundedBy(radiusOf: (shorterSide: number) => number): Omit<FigureShape, 'label'> {
  const radiusIn = ({ width, height }: Size): number => radiusOf(Math.min(width, height));
  return {
    outline(size) {
      const side = 2 * radiusIn(size);
      return corners({ width: size.width - side, height: size.height - side }).flatMap(
        (corner, index) =>
          arc({ ...corner, width: side, height: side }, (index + 2) / 4, (index + 3) / 4),
      );
    },
    paintOutline: (painter, place, ink) => painter.rectangle(place, ink, radiusIn(place)),
  };
}

/** Bulges between the corners of a ring, as shares of the size. They touch all four sides. */
export function cloud({ width, height }: Size): Point[] {
  const ring = through(
    [0.15, 0.36],
    [0.4, 0.14],
    [0.7, 0.17],
    [0.88, 0.42],
    [0.8, 0.79],
    [0.52, 0.87],
    [0.22, 0.8],
  );
  const points = ring.flatMap((from, index) => {
    const to = ring[(index + 1) % ring.length] as Point;
    const [across, down] = [to.x - from.x, to.y - from.y];
    return arc({ x: 0, y: -0.45, width: 1, height: 0.9 }, 0.5, 1).map(({ x, y }) => ({
      x: from.x + across * x - down * y,
      y: from.y + down * x + across * y,
    }));
  });
  const stretch = (values: number[], length: number): number[] => {
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return values.map((value) => ((value - least) / (most - least)) * length);
  };
  const ys = stretch(
    points.map(({ y }) => y),
    height,
  );
  return stretch(
    points.map(({ x }) => x),
    width,
  ).map((x, index) => ({ x, y: ys[index] as number }));
}
