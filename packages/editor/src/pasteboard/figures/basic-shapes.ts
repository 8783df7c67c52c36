import type { Point, Rect, Size } from '../../painting/geometry.js';
import type { FigureShape } from './figure-shape.js';
import { arc, cloud, corners, middleShare, roundedBy, through, within } from './outlines.js';

/** As a `ShapeSnip`'s. It also stands in for a shape that is not known. */
export const RECTANGLE: FigureShape = {
  label: 'Rectangle',
  ...roundedBy((side) => Math.min(8, side / 4)),
};

/** As a `ShapeSnip`'s. */
export const ELLIPSE: FigureShape = {
  label: 'Ellipse',
  size: { width: 140, height: 80 },
  outline: (size) => arc(within(size, 0, 0), 0, 1),
  room: middleShare(0.78),
  paintOutline: (painter, place, ink) => painter.ellipse(place, ink),
};

/** As a `ShapeSnip`'s. */
export const DIAMOND: FigureShape = {
  label: 'Diamond',
  size: { width: 140, height: 80 },
  outline: ({ width, height }) =>
    through([width / 2, 0], [width, height / 2], [width / 2, height], [0, height / 2]),
  room: middleShare(0.64),
};

const foldOf = ({ width, height }: Size): number => Math.min(16, width / 3, height / 3);

/** The box of an actor's body. It leaves a line below it, and more once it is as tall as suits it. */
function bodyOf({ width, height }: Size): Rect {
  const tall = Math.min(Math.max(height - 24, height * 0.75), width * 0.9);
  return { x: width / 2 - tall * 0.3, y: 0, width: tall * 0.6, height: tall };
}

function limbsOf(size: Size): Point[][] {
  const { x, width, height } = bodyOf(size);
  const limbs = [
    through([0.5, 0.3], [0.5, 0.66]),
    through([0, 0.42], [1, 0.42]),
    through([0.05, 1], [0.5, 0.66], [0.95, 1]),
  ];
  return limbs.map((limb) => limb.map((at) => ({ x: x + at.x * width, y: at.y * height })));
}

/** The shapes that are not special to flow charts. */
export const SKETCH_SHAPES: Readonly<Record<string, FigureShape>> = {
  note: {
    label: 'Note',
    size: { width: 140, height: 100 },
    outline(size) {
      const [{ width, height }, fold] = [size, foldOf(size)];
      return through([0, 0], [width - fold, 0], [width, fold], [width, height], [0, height]);
    },
    details(size) {
      const [{ width }, fold] = [size, foldOf(size)];
      return [through([width - fold, 0], [width - fold, fold], [width, fold])];
    },
    room: (size) => within(size, 0, foldOf(size) * 0.7, 0, 0),
  },
  triangle: {
    label: 'Triangle',
    size: { width: 120, height: 100 },
    outline: ({ width, height }) => through([width / 2, 0], [width, height], [0, height]),
    room: (size) => within(size, size.height / 2, size.width * 0.21, 0),
  },
  cloud: {
    label: 'Cloud',
    size: { width: 160, height: 100 },
    outline: cloud,
    room: middleShare(0.66),
  },
  actor: {
    label: 'Actor',
    size: { width: 80, height: 100 },
    icon: 'M8 1.5a2 2 0 100 4 2 2 0 000-4zm0 4V10M4 7.5h8m-7.5 7L8 10l3.5 4.5',
    outline(size) {
      const side = bodyOf(size).height * 0.3;
      return arc({ x: (size.width - side) / 2, y: 0, width: side, height: side }, 0, 1);
    },
    details: limbsOf,
    room: (size) => within(size, bodyOf(size).height, 0, 0),
    hull: corners,
  },
};
