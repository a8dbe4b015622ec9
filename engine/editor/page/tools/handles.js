// The handles that turn, bend and resize the chosen label.
/** @import {Edit, Label, Point} from "../engine.js" */
import { bearing, clamp, distance, endOf, onArc, tenths, wrapped } from "../stage/geometry.js";
import { CHOSEN, ring, trace } from "../stage/marks.js";
import { chosenThing } from "../stage/things.js";
import { pixels } from "../stage/view.js";
import { edit } from "../state/edits.js";
import { session } from "../state/session.js";

const [RADIUS, GAP] = [9, 18]; // pixels

/** The edit that fixes a label as it stands. @param {Label} label @returns {Edit} */
export function posed({ id, x, y, angle, bend, size, tracking, rows }) {
  const lettering = {
    angle: tenths(wrapped(angle)),
    bend: tenths(clamp(bend, -270, 270)),
    size: Math.round(clamp(size, 0.2, 8) * 100) / 100,
    tracking: clamp(tracking, 0, 8),
    rows,
  };
  return { id, label: [tenths(x), tenths(y)], lettering };
}

/**
 * @typedef {object} Handle
 * @property {string} sign an SVG path, in pixels from its middle
 * @property {(label: Label) => Point} spot
 * @property {(label: Label, turn: number, stretch: number) => Partial<Label>} pull about the label's middle
 */

/** @type {Record<string, Handle>} */
export const HANDLES = {
  turn: {
    sign: "M4 1A4 4 0 1 1 3-3M4-5.5v3h-3",
    spot: (label) => onArc(label, label.length / 2 + pixels(GAP)),
    pull: ({ angle }, turn) => ({ angle: angle + turn }),
  },
  bend: {
    sign: "M-5 2Q0-6 5 2",
    spot: (label) => onArc(label, -label.length / 2 - pixels(GAP)),
    pull: ({ bend }, turn) => ({ bend: bend - 4 * turn }), // the chord to an end turns by a quarter of the bend
  },
  resize: {
    sign: "M0-5V5M-2.5-2.5 0-5l2.5 2.5M-2.5 2.5 0 5l2.5-2.5",
    spot: (label) => onArc(label, 0, label.height / 2 + pixels(GAP)),
    pull: ({ size }, _, stretch) => ({ size: size * stretch }),
  },
};

const chosenLabel = () => (session.chosen?.isLabel ? chosenThing()?.label : undefined);

/** @param {Point} spot @returns {import("../stage/stage.js").Gesture | undefined} */
export function grabHandle(spot) {
  const label = chosenLabel();
  const handle = label && Object.values(HANDLES).find((one) => distance(one.spot(label), spot) < pixels(RADIUS + 4));
  if (!handle) return undefined;
  /** @type {Point} */
  const middle = [label.x, label.y];
  const preview = (/** @type {Point[]} */ trail) => {
    const turn = wrapped(bearing(middle, endOf(trail)) - bearing(middle, spot));
    return posed({ ...label, ...handle.pull(label, turn, distance(middle, endOf(trail)) / distance(middle, spot)) });
  };
  return { preview, end: (trail) => distance(spot, endOf(trail)) > pixels(2) && edit(preview(trail)) };
}

/** @param {CanvasRenderingContext2D} pen */
export function drawHandles(pen) {
  const label = chosenLabel();
  if (!label) return;
  for (const { sign, spot } of Object.values(HANDLES)) {
    const disc = ring(spot(label), pixels(RADIUS));
    trace(pen, disc, CHOSEN, 1);
    Object.assign(pen, { fillStyle: CHOSEN }).fill(disc);
    pen.save();
    pen.translate(...spot(label));
    pen.scale(pixels(1), pixels(1));
    Object.assign(pen, { strokeStyle: "#fff", lineWidth: 1.5 }).stroke(new Path2D(sign));
    pen.restore();
  }
}
