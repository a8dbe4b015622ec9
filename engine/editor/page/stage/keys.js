// The keyboard on the map.
import { begin, cancel, extend, finish, takesEdits } from "./gestures.js";
import { redraw, stage } from "./stage.js";
import { canvas, middle, moveView, view } from "./view.js";

export const MAGNIFY = 1.4;

/** @type {Record<string, [number, number, number?]>} */
const MOVES = {
  ArrowLeft: [40, 0],
  ArrowRight: [-40, 0],
  ArrowUp: [0, 40],
  ArrowDown: [0, -40],
  "+": [0, 0, MAGNIFY],
  "=": [0, 0, MAGNIFY],
  "-": [0, 0, 1 / MAGNIFY],
};

function actAtMiddle() {
  if (stage.gesture) return finish();
  if (!begin(middle())) return takesEdits() && stage.tool.click?.(middle());
  if (!(/** @type {import("./stage.js").Gesture | undefined} */ (stage.gesture)?.isDrawnOut)) finish();
}

canvas.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === "Escape" && stage.gesture) cancel();
  else if (!stage.gesture && takesEdits() && stage.tool.press?.(event)) stage.isOnKeyboard = false;
  else if (event.key === "0") view.isFitted = true;
  else if (event.key === " ") actAtMiddle();
  else if (event.key in MOVES) {
    moveView(...MOVES[event.key]);
    stage.isOnKeyboard ||= event.key.startsWith("Arrow");
    if (stage.isOnKeyboard) extend(middle());
  } else return;
  event.preventDefault();
  redraw();
});

canvas.addEventListener("blur", () => {
  stage.isOnKeyboard = false;
  redraw();
});
