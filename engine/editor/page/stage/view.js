// Which part of the map is in the window.
/** @import {Point} from "../engine.js" */
import { canvasById } from "../dom.js";
import { session } from "../state/session.js";
import { clamp } from "./geometry.js";

const MARGIN = 0.96;

export const canvas = canvasById("stage");
export const view = { x: 0, y: 0, scale: 1, isFitted: true };

/** @param {number} x @param {number} y in the canvas's pixels @returns {Point} */
export const spotAt = (x, y) => [(x - view.x) / view.scale, (y - view.y) / view.scale];

export const middle = () => spotAt(canvas.clientWidth / 2, canvas.clientHeight / 2);

/** So many pixels of the screen, in map units. @param {number} count */
export const pixels = (count) => count / view.scale;

export function keepFitted() {
  const { clientWidth: width, clientHeight: height } = canvas;
  if (!view.isFitted || !session.map || !width) return;
  view.scale = Math.min(width / session.map.width, height / session.map.height) * MARGIN;
  view.x = Math.round((width - session.map.width * view.scale) / 2);
  view.y = Math.round((height - session.map.height * view.scale) / 2);
}

/** @param {number} dx @param {number} dy @param {number} factor about the given pixel */
export function moveView(dx, dy, factor = 1, x = canvas.clientWidth / 2, y = canvas.clientHeight / 2) {
  const change = clamp(view.scale * factor, 0.1, 24) / view.scale;
  view.x = x + (view.x - x) * change + dx;
  view.y = y + (view.y - y) * change + dy;
  view.scale *= change;
  view.isFitted = false;
}

/** Brings a spot to the middle, if it is out of sight. @param {Point} spot */
export function reveal([x, y]) {
  const [across, down] = [view.x + x * view.scale, view.y + y * view.scale];
  if (across < 0 || down < 0 || across > canvas.clientWidth || down > canvas.clientHeight)
    moveView(canvas.clientWidth / 2 - across, canvas.clientHeight / 2 - down);
}
