// The map on the screen: pan and zoom, a sharp picture of what is in view, and the current tool on top.
import { ask } from "./api.js";
import { canvasById, penOf } from "./dom.js";

/**
 * @typedef {{x: number, y: number}} Spot in map units
 * @typedef {object} Tool
 * @property {() => (Node | string)[]} [panel]
 * @property {(pen: CanvasRenderingContext2D) => void} [draw] in map units
 * @property {(spot: Spot) => boolean} [down] true takes the drag from panning
 * @property {(spot: Spot, dragging: boolean) => void} [move]
 * @property {(spot: Spot) => void} [up]
 * @property {(event: KeyboardEvent) => boolean} [key] true if it was used
 * @property {() => void} [refresh] after each new map
 * @property {() => void} [leave]
 * @typedef {{image: ImageBitmap, part: number[]}} Picture
 */

const canvas = canvasById("stage");
const pen = penOf(canvas);

/** `map` is what the server said of the last good one; `shift` slides its pictures. */
export const stage = {
  /** @type {any} */ map: undefined,
  /** @type {Tool} */ tool: {},
  /** @type {Picture[]} */ pictures: [],
  shift: { x: 0, y: 0 },
  view: { x: 0, y: 0, scale: 1, fitted: true },
};
const { view } = stage;
let [sharpening, generation] = [0, 0];

export function redraw() {
  const { clientWidth: width, clientHeight: height } = canvas;
  Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  if (!stage.map) return;
  if (view.fitted) {
    view.scale = Math.min(width / stage.map.width, height / stage.map.height) * 0.96;
    Object.assign(view, {
      x: (width - stage.map.width * view.scale) / 2,
      y: (height - stage.map.height * view.scale) / 2,
    });
  }
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.transform(view.scale, 0, 0, view.scale, view.x, view.y);
  for (const { image, part } of stage.pictures)
    pen.drawImage(image, part[0] + stage.shift.x, part[1] + stage.shift.y, part[2], part[3]);
  stage.tool.draw?.(pen);
}

/** @param {number} x @param {number} y in the canvas's pixels */
const spotAt = (x, y) => ({ x: (x - view.x) / view.scale, y: (y - view.y) / view.scale });

/** @param {any} reply @returns {Promise<Picture>} */
const pictureOf = async (reply) => ({ image: await createImageBitmap(new Blob([reply.bytes])), part: reply.part });

function sharpenSoon() {
  clearTimeout(sharpening);
  sharpening = setTimeout(async () => {
    const [from, to, asked] = [spotAt(0, 0), spotAt(canvas.clientWidth, canvas.clientHeight), generation];
    const [left, top] = [Math.max(from.x, 0), Math.max(from.y, 0)];
    if (!stage.map || canvas.hidden || to.x <= left || to.y <= top) return;
    const longest = Math.ceil(Math.max(stage.map.width, stage.map.height) * view.scale * devicePixelRatio);
    const reply = await ask("detail", { longest, part: [left, top, to.x - left, to.y - top] });
    const picture = reply.part && (await pictureOf(reply));
    if (!picture || asked !== generation) return;
    stage.pictures[1] = picture;
    canvas.dataset.sharp = String(longest);
    redraw();
  }, 120);
}

/** @param {any} reply a good preview */
export async function show(reply) {
  const picture = await pictureOf(reply);
  view.fitted ||= reply.height !== stage.map?.height || reply.width !== stage.map?.width;
  Object.assign(stage, { map: reply, pictures: [picture], shift: { x: 0, y: 0 } });
  canvas.dataset.maps = String(++generation);
  redraw();
  sharpenSoon();
}

/** @param {number} dx @param {number} dy @param {number} factor about the given pixel */
function moveView(dx, dy, factor = 1, x = canvas.clientWidth / 2, y = canvas.clientHeight / 2) {
  const change = Math.min(Math.max(view.scale * factor, 0.1), 24) / view.scale;
  Object.assign(view, {
    x: x + (view.x - x) * change + dx,
    y: y + (view.y - y) * change + dy,
    scale: view.scale * change,
  });
  view.fitted = false;
  redraw();
  sharpenSoon();
}

/** @type {"tool" | "pan" | undefined} */
let dragging;
canvas.addEventListener("pointerdown", (event) => {
  canvas.setPointerCapture(event.pointerId);
  const usesTool = stage.map && event.button === 0 && !event.shiftKey;
  dragging = usesTool && stage.tool.down?.(spotAt(event.offsetX, event.offsetY)) ? "tool" : "pan";
  redraw();
});
canvas.addEventListener("pointermove", (event) => {
  if (dragging === "pan") return moveView(event.movementX, event.movementY);
  if (stage.map) stage.tool.move?.(spotAt(event.offsetX, event.offsetY), dragging === "tool");
  if (dragging) redraw();
});
for (const ending of /** @type {const} */ (["pointerup", "pointercancel"]))
  canvas.addEventListener(ending, (event) => {
    if (dragging === "tool") stage.tool.up?.(spotAt(event.offsetX, event.offsetY));
    dragging = undefined;
    redraw();
  });
canvas.addEventListener("wheel", (event) => {
  event.preventDefault();
  moveView(0, 0, Math.exp(-event.deltaY / 400), event.offsetX, event.offsetY);
});
canvas.addEventListener("keydown", (event) => {
  /** @type {Record<string, number[]>} */
  const moves = {
    ArrowLeft: [40, 0, 1],
    ArrowRight: [-40, 0, 1],
    ArrowUp: [0, 40, 1],
    ArrowDown: [0, -40, 1],
    "+": [0, 0, 1.4],
    "=": [0, 0, 1.4],
    "-": [0, 0, 1 / 1.4],
  };
  const [move, middle] = [moves[event.key], spotAt(canvas.clientWidth / 2, canvas.clientHeight / 2)];
  if (stage.tool.key?.(event)) redraw();
  else if (move) moveView(move[0], move[1], move[2]);
  else if (event.key === "0") view.fitted = true;
  else if (event.key === " " && stage.map && stage.tool.down?.(middle)) stage.tool.up?.(middle);
  else return;
  event.preventDefault();
  redraw();
});
new ResizeObserver(() => {
  redraw();
  sharpenSoon();
}).observe(canvas);
