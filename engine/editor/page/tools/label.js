// Writing words on the map.
/** @import {Point} from "../engine.js" */
import { focusName } from "../panels/inspector.js";
import { bearing, clamp, distance, distanceToLine, endOf, tenths, wrapped } from "../stage/geometry.js";
import { labelAt } from "../stage/things.js";
import { pixels } from "../stage/view.js";
import { edit, freshId } from "../state/edits.js";
import { update } from "../state/session.js";
import { drawHandles, grabHandle } from "./handles.js";
import { dragging, pressOnChosen } from "./moving.js";

const WORDS = "New label";

/** Words that follow a drag, and read from the left. @param {string} id @param {Point[]} trail */
function wordsAlong(id, trail) {
  const [start, end] = [trail[0], endOf(trail)].sort((a, b) => a[0] - b[0]);
  const words = { id, kind: "label", name: WORDS };
  if (distance(start, end) < pixels(12)) return { ...words, x: start[0], y: start[1], lettering: { angle: 0 } };
  const lopsided = (/** @type {Point} */ point) => Math.abs(distance(point, start) - distance(point, end));
  const top = trail.reduce((best, point) => (lopsided(point) < lopsided(best) ? point : best));
  const isStraight = distanceToLine(top, [start, end]) < pixels(4);
  const bend = isStraight ? 0 : clamp(2 * wrapped(bearing(top, end) - bearing(start, top)), -180, 180);
  const [x, y] = isStraight ? [(start[0] + end[0]) / 2, (start[1] + end[1]) / 2] : top;
  return {
    ...words,
    x: tenths(x),
    y: tenths(y),
    lettering: { angle: tenths(bearing(start, end)), bend: tenths(bend) },
  };
}

/** @returns {import("../stage/stage.js").Gesture} */
function writing() {
  const id = freshId();
  return {
    preview: (trail) => wordsAlong(id, trail),
    end(trail) {
      edit(wordsAlong(id, trail));
      update({ chosen: { id, isLabel: true } });
      focusName();
    },
  };
}

/** @type {import("../stage/stage.js").Tool} */
export const labelTool = {
  name: "Label",
  key: "label",
  hint: "Drag where new words should run, or drag a label to move it.",
  hover: (spot) => (grabHandle(spot) || labelAt(spot) ? "move" : "text"),
  draw: drawHandles,
  press: pressOnChosen,
  down(spot) {
    const named = labelAt(spot);
    return grabHandle(spot) ?? (named ? dragging(named, true) : writing());
  },
};
