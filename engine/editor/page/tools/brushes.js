// Painting the ground.
/** @import {Point} from "../engine.js" */
import { labelled, make, showValue } from "../dom.js";
import { clamp, thinned } from "../stage/geometry.js";
import { ring, trace } from "../stage/marks.js";
import { pixels } from "../stage/view.js";
import { edit, freshId } from "../state/edits.js";
import { update } from "../state/session.js";

const [LEAST, MOST] = [4, 150];
let radius = 28;

/** @param {number} wanted */
function setRadius(wanted) {
  radius = clamp(wanted, LEAST, MOST);
  update();
}

/** @param {number} way 1 for larger, and -1 for smaller */
export const resizeBrush = (way) => setRadius(radius + way * Math.ceil(radius / 6));

function sizeSlider() {
  const slider = make("input", { id: "brush-size", type: "range", min: LEAST, max: MOST, title: "[ and ]" });
  slider.oninput = () => setRadius(slider.valueAsNumber);
  return labelled("Brush size", slider);
}

/** @param {string} name @param {string} hint @returns {import("../stage/stage.js").Tool} */
export function brushTool(name, hint) {
  const brush = name.toLowerCase();
  return {
    name,
    key: brush,
    hint,
    options: () => [sizeSlider()],
    show: () => showValue("brush-size", radius),
    hover: () => "crosshair",
    draw: (pen, pointer) => pointer && trace(pen, ring(pointer, radius), "#222", 1),
    down() {
      const id = freshId();
      const preview = (/** @type {Point[]} */ points) => ({ id, brush, radius, points });
      return { preview, end: (trail) => edit(preview(thinned(trail, pixels(0.8)))) };
    },
  };
}
