import { around, centerOf, type Point, type Rect } from './geometry.js';
import type { Painter } from './painter.js';

/** How something lies in its rectangle. It is mirrored first, and then turned, both about its middle. */
export interface Pose {
  /** In degrees, clockwise. */
  readonly angle?: number;
  /** Whether left and right are swapped. */
  readonly flipX?: boolean;
  /** Whether top and bottom are swapped. */
  readonly flipY?: boolean;
  /** From 0 to 1. */
  readonly opacity?: number;
}

/** A rectangle as it would lie upright, with the pose that it has. */
export interface Posed extends Rect {
  readonly traits?: Pose;
}

/** The six numbers of a canvas's or an SVG's transform. */
export type Matrix = readonly [number, number, number, number, number, number];

/** Whether a pose moves any point. */
export function isTurned(pose: Pose | undefined): pose is Pose {
  return pose !== undefined && Boolean(pose.angle || pose.flipX || pose.flipY);
}

/** A point turned clockwise about another, by degrees. */
export function turnAbout(point: Point, center: Point, angle: number): Point {
  const [cos, sin] = cosAndSin(angle);
  const [x, y] = [point.x - center.x, point.y - center.y];
  return { x: center.x + x * cos - y * sin, y: center.y + x * sin + y * cos };
}

/** Where a point of the upright rectangle is shown. */
export function toPosed(point: Point, place: Posed): Point {
  const { traits } = place;
  if (!isTurned(traits)) return point;
  const center = centerOf(place);
  return turnAbout(mirrored(point, center, traits), center, traits.angle ?? 0);
}

/** The point of the upright rectangle that is shown at a place. */
export function toUpright(point: Point, place: Posed): Point {
  const { traits } = place;
  if (!isTurned(traits)) return point;
  const center = centerOf(place);
  return mirrored(turnAbout(point, center, -(traits.angle ?? 0)), center, traits);
}

/** The upright rectangle around a turned one. */
export function extentOf(place: Posed): Rect {
  const angle = place.traits?.angle;
  if (!angle) return place;
  const [cos, sin] = cosAndSin(angle).map(Math.abs) as [number, number];
  const { width, height } = place;
  return around(centerOf(place), {
    width: width * cos + height * sin,
    height: width * sin + height * cos,
  });
}

/** Shows what `draw` draws in a rectangle's pose. */
export function paintPosed(painter: Painter, place: Posed, draw: () => void): void {
  const { traits } = place;
  const opacity = traits?.opacity ?? 1;
  if (!traits || !painter.transform || (opacity === 1 && !isTurned(traits))) return draw();
  const { mirror } = painter;
  const flipX = Boolean(traits.flipX) !== Boolean(mirror?.flipX);
  const flipY = Boolean(traits.flipY) !== Boolean(mirror?.flipY);
  painter.mirror = flipX || flipY ? { flipX, flipY } : undefined;
  try {
    painter.transform(matrixOf(place), opacity, draw);
  } finally {
    painter.mirror = mirror;
  }
}

/** Draws writing that stays readable in its rectangle, though what is around it is mirrored. */
export function paintUnmirrored(painter: Painter, rect: Rect, draw: () => void): void {
  const { x, y, width, height } = rect;
  paintPosed(painter, { x, y, width, height, traits: painter.mirror }, draw);
}

function matrixOf(place: Posed): Matrix {
  const { angle = 0, flipX, flipY } = place.traits ?? {};
  const [cos, sin] = cosAndSin(angle);
  const [across, down] = [flipX ? -1 : 1, flipY ? -1 : 1];
  const origin = toPosed({ x: 0, y: 0 }, place);
  return [cos * across, sin * across, -sin * down, cos * down, origin.x, origin.y];
}

function mirrored({ x, y }: Point, center: Point, { flipX, flipY }: Pose): Point {
  return { x: flipX ? 2 * center.x - x : x, y: flipY ? 2 * center.y - y : y };
}

/** Exact at right angles, so that quarter turns leave no dust on coordinates. */
function cosAndSin(angle: number): [number, number] {
  const radians = (angle * Math.PI) / 180;
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return angle % 90 === 0 ? [Math.round(cos), Math.round(sin)] : [cos, sin];
}
