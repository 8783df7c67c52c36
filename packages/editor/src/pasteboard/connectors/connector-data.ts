import { isRecord, UserError } from 'mortise/core';
import { checkChoice, checkLook, checkRange } from '../../snips/data-checks.js';
import type { SnipData } from '../../snips/data-types.js';
import type { EdgeData } from '../graph/edge-snip.js';

/** What the end of a connector looks like. The last five are crow's feet. */
export type ConnectorHead =
  | 'none'
  | 'arrow'
  | 'triangle'
  | 'hollow-triangle'
  | 'dot'
  | 'hollow-dot'
  | 'diamond'
  | 'hollow-diamond'
  | 'bar'
  | 'one'
  | 'many'
  | 'zero-or-one'
  | 'zero-or-many'
  | 'one-or-many';

/** A point of a rectangle, by shares of its width and height, from 0 to 1. */
export type Fractions = { readonly x: number; readonly y: number };

/** What a {@link ConnectorSnip} adds to the data of an edge. */
export type ConnectorData = {
  readonly startHead: ConnectorHead;
  readonly endHead: ConnectorHead;
  readonly startLabel: string;
  readonly endLabel: string;
  readonly route: 'straight' | 'curved' | 'elbow';
  /** The points that it passes through, as fractions of the rectangle that it was given. */
  readonly points: readonly Fractions[];
  /** Where it leaves its first snip, as fractions of that one's rectangle. `null` leaves it open. */
  readonly startPort: Fractions | null;
  readonly endPort: Fractions | null;
  /** How far its start lies right of or below its port, to keep clear of others. */
  readonly startShift: number;
  readonly endShift: number;
  /** Where its start is while that is loose, as fractions of the rectangle that it was given. */
  readonly startPoint: Fractions;
  readonly endPoint: Fractions;
  /** Which end is loose, if it has just one anchor. */
  readonly looseEnd: 'start' | 'end';
};

/** All that decides how a connector looks. */
export type WholeData = EdgeData & ConnectorData;

/** One of a connector's two ends. */
export type EndName = 'start' | 'end';

/** Both ends, in order. */
export const ENDS: readonly EndName[] = ['start', 'end'];

/** Every route. */
export const ROUTES: readonly ConnectorData['route'][] = ['straight', 'curved', 'elbow'];

/** Every head. */
export const HEADS: readonly ConnectorHead[] = [
  'none',
  'arrow',
  'triangle',
  'hollow-triangle',
  'dot',
  'hollow-dot',
  'diamond',
  'hollow-diamond',
  'bar',
  'one',
  'many',
  'zero-or-one',
  'zero-or-many',
  'one-or-many',
];

/** How many bend points a connector can have. */
export const MOST_BENDS = 1000;
/** How far an end can be shifted from its port. */
export const MOST_SHIFT = 1000;

/** The data of a connector that has been told nothing. */
export const USUAL_CONNECTOR: ConnectorData = {
  startHead: 'none',
  endHead: 'triangle',
  startLabel: '',
  endLabel: '',
  route: 'straight',
  points: [],
  startPort: null,
  endPort: null,
  startShift: 0,
  endShift: 0,
  startPoint: { x: 0, y: 0 },
  endPoint: { x: 1, y: 1 },
  looseEnd: 'end',
};

/** Throws unless what a connector adds to an edge's data is sound. */
export function checkConnector(data: SnipData): void {
  checkChoice(data, 'route', ROUTES);
  checkChoice(data, 'looseEnd', ENDS);
  for (const end of ENDS) {
    checkChoice(data, `${end}Head`, HEADS);
    checkRange(data, `${end}Shift`, -MOST_SHIFT, MOST_SHIFT);
    checkLook({ label: data[`${end}Label`] ?? '' });
    checkFractions(`${end}Point`, data[`${end}Point`]);
    if (data[`${end}Port`] !== null) checkFractions(`${end}Port`, data[`${end}Port`]);
  }
  const points = data.points as readonly unknown[];
  if (points.length > MOST_BENDS) throw new UserError('An arrow has at most 1,000 bend points.');
  for (const point of points) checkFractions('each of points', point);
}

/** The heads that are shown. An edge's `arrowheads` can hide them, or repeat the end's at the start. */
export function headsOf(data: WholeData): Pick<ConnectorData, 'startHead' | 'endHead'> {
  const { arrowheads, startHead, endHead } = data;
  if (arrowheads === 'none') return { startHead: 'none', endHead: 'none' };
  return {
    startHead: arrowheads === 'both' && startHead === 'none' ? endHead : startHead,
    endHead,
  };
}

function checkFractions(name: string, point: unknown): void {
  const isFraction = (value: unknown): boolean =>
    typeof value === 'number' && value >= 0 && value <= 1;
  if (!isRecord(point) || !isFraction(point.x) || !isFraction(point.y))
    throw new RangeError(`In a connector, ${name} must have an x and a y from 0 to 1.`);
}
