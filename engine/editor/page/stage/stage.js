// Draws the map on the screen, with the marks and the tool over it.
/** @import {Edit, Point} from "../engine.js" */
/** @import {Child} from "../dom.js" */
import { penOf } from "../dom.js";
import { session, watch } from "../state/session.js";
import { CHOSEN, drawMarks, ring, trace } from "./marks.js";
import { laidOut, sharpenSoon } from "./pictures.js";
import { canvas, keepFitted, middle, pixels, view } from "./view.js";

/**
 * @typedef {object} Gesture a drag, whose `trail` is every spot so far. One that is cancelled never ends
 * @property {(trail: Point[]) => Edit | undefined} [preview]
 * @property {(pen: CanvasRenderingContext2D, trail: Point[]) => void} [draw]
 * @property {(trail: Point[]) => unknown} end
 * @property {boolean} [isDrawnOut] on the keyboard, Space begins it and Space ends it
 *
 * @typedef {object} Tool
 * @property {string} name
 * @property {string} key of its icon, and in the engine's list of tools that apply
 * @property {string} hint
 * @property {() => Child[]} [options] for the bar above the map
 * @property {() => void} [show] keeps its controls up to date
 * @property {(spot: Point) => Gesture | undefined} [down] without a gesture, the drag pans
 * @property {(spot: Point) => void} [click] where a pan went nowhere
 * @property {(spot: Point) => void} [doubleClick]
 * @property {(spot: Point) => string} [hover] gives the cursor
 * @property {(pen: CanvasRenderingContext2D, pointer?: Point) => void} [draw] in map units
 * @property {(event: KeyboardEvent) => boolean} [press] true if the key was used
 * @property {() => void} [leave]
 */

const pen = penOf(canvas);

export const stage = {
  /** @type {Tool} */ tool: { name: "", key: "", hint: "" },
  /** @type {Gesture | undefined} */ gesture: undefined,
  /** @type {Point[]} */ trail: [],
  /** @type {Point | undefined} */ pointer: undefined,
  isOnKeyboard: false,
};
let frame = 0;

function paint() {
  frame = 0;
  const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) => Math.round(side * devicePixelRatio));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  pen.clearRect(0, 0, width, height);
  if (!session.map || !width || !height) return;
  pen.drawImage(laidOut(), 0, 0);
  pen.save();
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.transform(view.scale, 0, 0, view.scale, view.x, view.y);

  drawMarks(pen);
  stage.tool.draw?.(pen, stage.isOnKeyboard ? middle() : stage.pointer);
  stage.gesture?.draw?.(pen, stage.trail);
  if (stage.isOnKeyboard) trace(pen, ring(middle(), pixels(2)), CHOSEN);
  pen.restore();
}

export function redraw() {
  keepFitted();
  if (!canvas.hidden) sharpenSoon(Boolean(stage.gesture));
  frame ||= requestAnimationFrame(paint);
}

watch(() => {
  canvas.ariaBusy = String(session.isBusy);
  canvas.dataset.maps = String(session.maps);
  redraw();
});
new ResizeObserver(redraw).observe(canvas);
