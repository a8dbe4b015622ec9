// Points and lines, in map units.
/** @import {Label, Point} from "../engine.js" */

export const DEGREE = Math.PI / 180;

/** @param {number} value @param {number} low @param {number} high */
export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/** @param {number} value */
export const tenths = (value) => Math.round(value * 10) / 10;

/** @param {Point} a @param {Point} b */
export const distance = (a, b) => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** In degrees clockwise from the east. @param {Point} from @param {Point} to */
export const bearing = (from, to) => Math.atan2(to[1] - from[1], to[0] - from[0]) / DEGREE;

/** The same turn, from -180 to 180. @param {number} degrees */
export const wrapped = (degrees) => degrees - 360 * Math.round(degrees / 360);

/** @param {Point} point @param {Point} by @returns {Point} */
export const shifted = (point, by) => [tenths(point[0] + by[0]), tenths(point[1] + by[1])];

/** @param {Point[]} trail */
export const endOf = (trail) => trail[trail.length - 1];

/** @param {Point[]} trail @returns {Point} */
export const travelOf = (trail) => [endOf(trail)[0] - trail[0][0], endOf(trail)[1] - trail[0][1]];

/** @param {number[]} flat x, y, x, y... @returns {Point[]} */
export const paired = (flat) => Array.from({ length: flat.length / 2 }, (_, at) => [flat[2 * at], flat[2 * at + 1]]);

/** @param {Point} point @param {Point} a @param {Point} b */
function distanceToSegment(point, a, b) {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const share = clamp(((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return distance(point, [a[0] + share * dx, a[1] + share * dy]);
}

/** @param {Point} point @param {Point[]} line */
export const distanceToLine = (point, line) =>
  line.reduce((least, end, at) => Math.min(least, distanceToSegment(point, line[at - 1] ?? end, end)), Infinity);

/** @param {Point} point @param {Point[][]} rings */
export function isInside([x, y], rings) {
  let inside = false;
  for (const ring of rings)
    for (const [at, [ax, ay]] of ring.entries()) {
      const [bx, by] = ring[(at + 1) % ring.length];
      if (ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay)) inside = !inside;
    }
  return inside;
}

/** @param {Point[]} points @returns {number[]} left, top, right and bottom */
export function boundsOf(points) {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

/** A line without the points that it hardly needs. @param {Point[]} line @param {number} tolerance @returns {Point[]} */
export function thinned(line, tolerance) {
  let [farthest, most] = [0, tolerance];
  for (const [at, point] of line.entries()) {
    const away = distanceToSegment(point, line[0], endOf(line));
    if (away > most) [farthest, most] = [at, away];
  }
  if (!farthest) return distance(line[0], endOf(line)) > 0 ? [line[0], endOf(line)] : [line[0]];
  return [...thinned(line.slice(0, farthest + 1), tolerance), ...thinned(line.slice(farthest), tolerance).slice(1)];
}

/** A point of a label, so far along its arc from the middle, and so far above it. @param {Label} label @param {number} along @returns {Point} */
export function onArc({ x, y, angle, bend, length }, along, above = 0) {
  const turn = (bend * DEGREE * along) / (length || 1);
  const chord = turn ? (along * Math.sin(turn / 2)) / (turn / 2) : along;
  const [toward, heading] = [angle * DEGREE + turn / 2, angle * DEGREE + turn];
  return [
    x + chord * Math.cos(toward) + above * Math.sin(heading),
    y + chord * Math.sin(toward) - above * Math.cos(heading),
  ];
}

/** @param {Label} label */
export const arcOf = (label, above = 0) =>
  Array.from({ length: 17 }, (_, at) => onArc(label, (at / 16 - 0.5) * label.length, above));
