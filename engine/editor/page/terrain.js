// Painting terrain for sketch.lua.
import { painting, usesPainting } from "./api.js";
import { button, make } from "./dom.js";
import { announce, change, remember, state, useSource } from "./store.js";

/** @type {Record<string, string>} */
const BRUSHES = { Land: "#78c850", Forest: "#14501e", Mountains: "#8b4513", Sea: "#3c78d8" };
const brush = { name: "Land", width: 90 };
let wet = false; // from the first touch until the map catches up

/** @type {import("./stage.js").Tool} */
export const terrainTool = {
  panel() {
    if (!usesPainting())
      return [
        make("p", {}, "Paint sea, land, forest and mountains, and they become a map."),
        button("Start painting", () => change(() => useSource("sketch")), { className: "main" }),
      ];
    const brushes = Object.keys(BRUSHES).map((name) =>
      button(
        name,
        () => {
          brush.name = name;
          for (const item of brushes) item.ariaPressed = String(item.textContent === name);
        },
        { ariaPressed: String(name === brush.name) },
      ),
    );
    const size = make("input", {
      type: "range",
      min: 10,
      max: 240,
      value: brush.width,
      oninput: () => (brush.width = size.valueAsNumber),
    });
    return [
      make("p", {}, "Drag to paint. Shift-drag moves the map."),
      ...brushes,
      make("label", {}, "Brush size", size),
      button("Clear", () => change(() => (state.strokes = []))),
    ];
  },
  draw(pen) {
    if (!wet) return;
    pen.globalAlpha = 0.6;
    pen.drawImage(painting(), 0, 0, 1000, 750);
  },
  down({ x, y }) {
    if (!usesPainting()) return false;
    remember();
    state.strokes.push({ color: BRUSHES[brush.name], width: brush.width, points: [[Math.round(x), Math.round(y)]] });
    return (wet = true);
  },
  move: ({ x, y }, dragging) => dragging && state.strokes.at(-1)?.points.push([Math.round(x), Math.round(y)]),
  up: () => announce("draw"),
  refresh: () => (wet = false),
};
