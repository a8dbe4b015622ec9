// The life of a gesture, whether a pointer or the keyboard makes it.
/** @import {Point} from "../engine.js" */
import { isInView } from "../state/edits.js";
import { session } from "../state/session.js";
import { clamp, tenths } from "./geometry.js";
import { pictures } from "./pictures.js";
import { redraw, stage } from "./stage.js";

const REACH = [-500, 1500];

/** @param {Point} spot @returns {Point} */
const rounded = ([x, y]) => [tenths(clamp(x, REACH[0], REACH[1])), tenths(clamp(y, REACH[0], REACH[1]))];

export const takesEdits = () => !session.stopped && isInView();

/** @param {Point} spot @returns {boolean} whether the tool took it */
export function begin(spot) {
  stage.trail = [];
  stage.gesture = takesEdits() ? stage.tool.down?.(rounded(spot)) : undefined;
  extend(spot);
  return Boolean(stage.gesture);
}

/** @param {Point} spot */
export function extend(spot) {
  if (!stage.gesture) return;
  stage.trail.push(rounded(spot));
  session.preview = stage.gesture.preview?.(stage.trail);
  redraw();
}

export function cancel() {
  if (stage.gesture) pictures.slide = [0, 0];
  stage.gesture = session.preview = undefined;
  redraw();
}

export function finish() {
  const { gesture, trail } = stage;
  cancel();
  if (takesEdits()) gesture?.end(trail);
}
