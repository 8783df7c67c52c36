import type { Rect, Size } from '../../painting/geometry.js';
import { DIAMOND, ELLIPSE } from './basic-shapes.js';
import type { FigureShape } from './figure-shape.js';
import { arc, corners, roundedBy, through, within } from './outlines.js';

// Slants, bars and curves keep their size while a figure grows, and shrink only with a small one.
const slantOf = ({ width }: Size): number => Math.min(20, width / 5);
const barOf = ({ width }: Size): number => Math.min(12, width / 5);
const dipOf = ({ height }: Size): number => Math.min(16, height / 4);
const shorterOf = ({ width, height }: Size): number => Math.min(width, height);
const lidOf = (size: Size): Rect => ({ x: 0, y: 0, width: size.width, height: 1.4 * dipOf(size) });

const WAVE_STEPS = 32;

/** The symbols of flow charts, after ISO 5807. */
export const FLOW_CHART_SHAPES: Readonly<Record<string, FigureShape>> = {
  terminator: {
    label: 'Terminator',
    size: { width: 140, height: 40 },
    ...roundedBy((side) => side / 2),
    room: (size) => within(size, shorterOf(size) * 0.1, shorterOf(size) * 0.15),
  },
  process: {
    label: 'Process',
    outline: corners,
    paintOutline: (painter, place, ink) => painter.rectangle(place, ink),
  },
  rounded: {
    label: 'Rounded Process',
    ...roundedBy((side) => Math.min(32, side / 4)),
    room: (size) => within(size, 0, Math.min(8, shorterOf(size) / 16)),
  },
  decision: { ...DIAMOND, label: 'Decision' },
  data: {
    label: 'Data',
    outline(size) {
      const [{ width, height }, slant] = [size, slantOf(size)];
      return through([slant, 0], [width, 0], [width - slant, height], [0, height]);
    },
    room: (size) => within(size, 0, slantOf(size) * 0.75),
  },
  document: {
    label: 'Document',
    size: { width: 140, height: 80 },
    outline(size) {
      const [{ width, height }, swing] = [size, dipOf(size) / 2];
      const wave = Array.from({ length: WAVE_STEPS + 1 }, (_, step) => ({
        x: width * (1 - step / WAVE_STEPS),
        y: height - swing * (1 + Math.sin((2 * Math.PI * step) / WAVE_STEPS)),
      }));
      return [...through([0, 0], [width, 0]), ...wave];
    },
    room: (size) => within(size, 0, 0, dipOf(size) * 0.75),
  },
  'predefined-process': {
    label: 'Predefined Process',
    outline: corners,
    details: (size) =>
      [barOf(size), size.width - barOf(size)].map((x) => through([x, 0], [x, size.height])),
    room: (size) => within(size, 0, barOf(size)),
  },
  database: {
    label: 'Database',
    size: { width: 100, height: 100 },
    outline(size) {
      const lid = lidOf(size);
      return [...arc(lid, 0.5, 1), ...arc({ ...lid, y: size.height - lid.height }, 0, 0.5)];
    },
    details: (size) => [arc(lidOf(size), 0, 0.5)],
    room: (size) => within(size, lidOf(size).height, 0, lidOf(size).height / 3),
  },
  preparation: {
    label: 'Preparation',
    outline(size) {
      const [{ width, height }, slant] = [size, slantOf(size)];
      const [right, middle] = [width - slant, height / 2];
      return through(
        [slant, 0],
        [right, 0],
        [width, middle],
        [right, height],
        [slant, height],
        [0, middle],
      );
    },
    room: (size) => within(size, 0, slantOf(size) * 0.7),
  },
  'manual-input': {
    label: 'Manual Input',
    outline(size) {
      const { width, height } = size;
      return through([0, dipOf(size)], [width, 0], [width, height], [0, height]);
    },
    room: (size) => within(size, dipOf(size) * 0.75, 0, 0),
  },
  'manual-operation': {
    label: 'Manual Operation',
    outline(size) {
      const [{ width, height }, slant] = [size, slantOf(size)];
      return through([0, 0], [width, 0], [width - slant, height], [slant, height]);
    },
    room: (size) => within(size, 0, slantOf(size) * 0.75),
  },
  delay: {
    label: 'Delay',
    size: { width: 120, height: 60 },
    outline(size) {
      const [{ width, height }, side] = [size, shorterOf(size)];
      const end = arc({ x: width - side, y: 0, width: side, height }, -0.25, 0.25);
      return [...through([0, height], [0, 0]), ...end];
    },
    room: (size) => within(size, 0, shorterOf(size) / 4, 0, 0),
  },
  'off-page': {
    label: 'Off-Page Connector',
    size: { width: 60, height: 60 },
    outline({ width, height }) {
      const side = height * 0.65;
      return through([0, 0], [width, 0], [width, side], [width / 2, height], [0, side]);
    },
    room: (size) => within(size, 0, 0, size.height * 0.3),
  },
  connector: { ...ELLIPSE, label: 'On-Page Connector', size: { width: 40, height: 40 } },
};
