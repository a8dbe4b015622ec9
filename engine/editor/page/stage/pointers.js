// The mouse, a pen and fingers. One uses the tool; two pinch and pan.
/** @import {Point} from "../engine.js" */
import { begin, cancel, extend, finish, takesEdits } from "./gestures.js";
import { distance } from "./geometry.js";
import { redraw, stage } from "./stage.js";
import { canvas, moveView, spotAt } from "./view.js";

const SLOP = 4; // pixels that a click may wander

/** @type {Map<number, Point>} where each pointer that is down was last, in pixels */
const held = new Map();
/** @type {Point | undefined} where a press began, while it may still be a click */
let pressed;

/** @param {MouseEvent} event @returns {Point} */
function pixelOf(event) {
  const { left, top } = canvas.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

/** @param {Point} from @param {Point} to @param {Point} other the finger that stayed */
function pinch(from, to, other) {
  const factor = distance(to, other) / Math.max(distance(from, other), 1);
  moveView((to[0] - from[0]) / 2, (to[1] - from[1]) / 2, factor, (from[0] + other[0]) / 2, (from[1] + other[1]) / 2);
}

canvas.addEventListener("pointerdown", (event) => {
  if (event.button === 2) return; // its menu would swallow the release
  const pixel = pixelOf(event);
  canvas.focus({ preventScroll: true }); // enters what was being typed, before anything else is chosen
  canvas.setPointerCapture(event.pointerId);
  held.set(event.pointerId, pixel);
  stage.isOnKeyboard = false;
  const usesTool = held.size === 1 && event.button === 0 && !event.shiftKey;
  cancel();
  pressed = usesTool && !begin(spotAt(...pixel)) ? pixel : undefined;
});
canvas.addEventListener("mousedown", (event) => event.preventDefault()); // after a tap, it would take the focus back

canvas.addEventListener("pointermove", (event) => {
  const [pixel, last] = [pixelOf(event), held.get(event.pointerId)];
  const other = [...held].find(([id]) => id !== event.pointerId)?.[1];
  stage.pointer = event.pointerType === "touch" ? undefined : spotAt(...pixel);
  if (pressed && distance(pressed, pixel) < SLOP) return;
  pressed = undefined;
  if (!last) canvas.style.cursor = (takesEdits() && stage.tool.hover?.(spotAt(...pixel))) || "";
  else if (other) pinch(last, pixel, other);
  else if (stage.gesture) extend(spotAt(...pixel));
  else moveView(pixel[0] - last[0], pixel[1] - last[1]);
  if (last) held.set(event.pointerId, pixel);
  redraw();
});

canvas.addEventListener("pointerup", (event) => {
  if (!held.delete(event.pointerId)) return;
  if (pressed && takesEdits()) stage.tool.click?.(spotAt(...pressed));
  pressed = undefined;
  finish();
});

canvas.addEventListener("pointercancel", (event) => {
  held.delete(event.pointerId);
  pressed = undefined;
  cancel();
});

canvas.addEventListener("pointerleave", () => {
  stage.pointer = undefined;
  redraw();
});

canvas.addEventListener("dblclick", (event) => takesEdits() && stage.tool.doubleClick?.(spotAt(...pixelOf(event))));

canvas.addEventListener("wheel", (event) => {
  event.preventDefault();
  const isPinch = event.ctrlKey; // as a touchpad reports one
  moveView(0, 0, Math.exp(-event.deltaY / (isPinch ? 100 : 400)), ...pixelOf(event));
  redraw();
});
