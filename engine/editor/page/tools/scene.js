// The 3D view.
import { canvasById, penOf } from "../dom.js";
import { complain } from "../notices.js";
import { clamp, distance } from "../stage/geometry.js";
import { ask, session } from "../state/session.js";
import { meshOn } from "./mesh.js";

/** @type {Record<string, number[]>} */
const TURNS = { arrowleft: [1, 0], a: [1, 0], arrowright: [-1, 0], d: [-1, 0], arrowup: [0, 1], arrowdown: [0, -1] };

const FITTED = 1.1;

const [canvas, inset] = [canvasById("scene"), canvasById("inset")];
const view = { turn: 0.35, tilt: 0.7, zoom: FITTED };
/** @type {Map<number, [number, number]>} */
const held = new Map();
/** @type {ReturnType<typeof meshOn>} */
let mesh;
let loadedFor = 0;

const render = () => canvas.hidden || mesh?.render(view);

function drawInset() {
  inset.hidden = !session.map?.inset;
  if (!session.map?.inset) return;
  const { cols, colors } = session.map.inset;
  const pen = penOf(Object.assign(inset, { width: cols, height: colors.length / cols }));
  for (const [index, fillStyle] of colors.entries())
    Object.assign(pen, { fillStyle }).fillRect(index % cols, Math.floor(index / cols), 1, 1);
}

/** Stepped tiles keep their own colours, since their style's picture is itself a 3D view. @param {import("../engine.js").Doc} doc */
async function load(doc) {
  const { bytes, pictureAt, error, cancelled } = await ask("mesh", { doc });
  if (cancelled || canvas.hidden) return;
  if (error) return complain(error);
  const picture = session.map?.inset ? undefined : await createImageBitmap(new Blob([bytes.slice(pictureAt)]));
  mesh ??= meshOn(canvas);
  if (!mesh) return complain("This browser has no WebGL 2.");
  mesh.load(bytes, picture);
  drawInset();
  render();
}

/** @param {number} turn @param {number} tilt */
function rotate(turn, tilt) {
  Object.assign(view, { turn: view.turn + turn, tilt: clamp(view.tilt + tilt, 0.1, 1.55) });
  render();
}

/** @param {number} factor */
export function magnifyScene(factor) {
  view.zoom = clamp(view.zoom * factor, 0.4, 8);
  render();
}

export function fitScene() {
  view.zoom = FITTED;
  render();
}

canvas.addEventListener("pointerdown", (event) => {
  canvas.setPointerCapture(event.pointerId);
  held.set(event.pointerId, [event.x, event.y]);
});
canvas.addEventListener("lostpointercapture", (event) => held.delete(event.pointerId));
canvas.addEventListener("pointermove", ({ pointerId, x, y }) => {
  const [last, other] = [held.get(pointerId), [...held].find(([id]) => id !== pointerId)?.[1]];
  if (!last) return;
  held.set(pointerId, [x, y]);
  if (other) magnifyScene(distance([x, y], other) / Math.max(distance(last, other), 1));
  else rotate((last[0] - x) / 200, (y - last[1]) / 200);
});
canvas.addEventListener("wheel", (event) => {
  event.preventDefault();
  magnifyScene(Math.exp(-event.deltaY / 600));
});
canvas.addEventListener("keydown", (event) => {
  const turn = TURNS[event.key.toLowerCase()];
  if (turn) rotate(turn[0] * 0.1, turn[1] * 0.1);
  else if (event.key === "Tab" && !event.shiftKey) document.body.classList.toggle("bare");
  else return;
  event.preventDefault();
});
new ResizeObserver(render).observe(canvas);

/** @type {import("../stage/stage.js").Tool} */
export const sceneTool = {
  name: "3D",
  key: "mesh",
  hint: "Drag to turn the land, and scroll to come closer.",
  show() {
    const isEntering = canvas.hidden;
    [canvas.hidden, canvasById("stage").hidden] = [false, true];
    if (isEntering) canvas.focus();
    if (session.good && (isEntering || loadedFor !== session.maps)) load(session.good);
    loadedFor = session.maps;
  },
  leave() {
    [canvas.hidden, inset.hidden, canvasById("stage").hidden] = [true, true, false];
    document.body.classList.remove("bare");
  },
};
