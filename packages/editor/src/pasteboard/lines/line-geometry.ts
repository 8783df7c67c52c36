import { boundsOf, curveThrough } from '../../painting/curves.js';
import { around, centerOf, translate, type Point, type Rect } from '../../painting/geometry.js';
import { toPosed, toUpright, type Posed } from '../../painting/pose.js';
import { tidy } from '../model/tools/move-gesture.js';
import { stretching, toPoint } from './stored-points.js';

/** The data that says where a line runs. */
export type LineCourse = {
  /** In any units: the line is stretched to fill its rectangle. */
  readonly points: readonly (readonly [x: number, y: number])[];
  readonly isClosed: boolean;
  readonly isCurved: boolean;
};

/** A line by the places of its points on the pasteboard. */
export type ShownCourse = Omit<LineCourse, 'points'> & { readonly points: readonly Point[] };

const extents = /* @__PURE__ */ new WeakMap<LineCourse, Rect>();

/** The rectangle around a line, in the units of its points. A curve may swing out beyond those. */
export function extentOfCourse(course: LineCourse): Rect {
  let extent = extents.get(course);
  if (!extent) {
    const points = course.points.map(toPoint);
    extent = boundsOf(points);
    const tolerance = Math.max(extent.width, extent.height) / 5000 || 1;
    if (course.isCurved)
      extent = boundsOf(curveThrough(points, { isClosed: course.isClosed, tolerance }));
    extents.set(course, extent);
  }
  return extent;
}

/** Where a line's points are in a rectangle, before that is turned. */
export function uprightPoints(course: LineCourse, place: Rect): Point[] {
  return course.points.map(toPoint).map(stretching(extentOfCourse(course), place));
}

/** Where a line is shown. */
export function shownCourse(course: LineCourse, place: Posed): ShownCourse {
  const { isClosed, isCurved } = course;
  const points = uprightPoints(course, place).map((point) => toPosed(point, place));
  return { points, isClosed, isCurved };
}

/** The data and the rectangle that show a line at its places, in the pose that it has in `before`. */
export function fitCourse(shown: ShownCourse, before?: Posed): { data: LineCourse; rect: Rect } {
  const upright = before ? shown.points.map((point) => toUpright(point, before)) : shown.points;
  const origin = boundsOf(upright);
  const data: LineCourse = {
    ...shown,
    points: upright.map(({ x, y }) => [tidy(x - origin.x), tidy(y - origin.y)]),
  };
  const extent = translate(extentOfCourse(data), origin);
  // A rectangle turns about its middle, so the new middle must go where the old turn took it.
  const { x, y, width, height } = before
    ? around(toPosed(centerOf(extent), before), extent)
    : extent;
  return { data, rect: { x: tidy(x), y: tidy(y), width: tidy(width), height: tidy(height) } };
}
