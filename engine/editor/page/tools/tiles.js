// Pinning tiles, which the solver builds round.
/** @import {Doc, Point} from "../engine.js" */
import { button, byId, fill, group, make } from "../dom.js";
import { draw } from "../drawing.js";
import { downloadOne } from "../files/download.js";
import { distance } from "../stage/geometry.js";
import { stage } from "../stage/stage.js";
import { session, update } from "../state/session.js";
import { change, doc } from "../state/timeline.js";
import { cellAt, drawTile, outline, tileLabel } from "./cells.js";

let brush = 0;
let isErasing = false;

/** @returns {{name: string, variant: number, url: string}[]} */
const inventory = () => session.map?.tiling?.tiles ?? [];

/** @param {number} number */
function choose(number) {
  [brush, isErasing] = [number % inventory().length, false];
  update();
}

/** The cells of the pins that cannot hold. */
export function clashing() {
  const error = (session.faults.find(({ part }) => part === "pins")?.failure ?? session.failure)?.error ?? "";
  return [...error.matchAll(/\((\d+,\d+)\)/g)].map((match) => match[1]);
}

/** @param {Point[]} trail @returns {Doc["pins"]} */
function painted(trail) {
  const [pins, { name, variant }] = [{ ...doc().pins }, inventory()[brush] ?? inventory()[0]];
  for (const [at, to] of trail.entries()) {
    const from = trail[at - 1] ?? to;
    for (let share = 1; share > 0; share -= 4 / distance(from, to)) {
      const cell = cellAt(
        session.map?.tiling,
        [0, 1].map((axis) => from[axis] + (to[axis] - from[axis]) * share),
      )?.join();
      if (cell && isErasing) delete pins[cell];
      else if (cell) pins[cell] = { name, variant };
    }
  }
  return pins;
}

function pinsAsCsv() {
  const quoted = (/** @type {string} */ name) => `"${name.replace(/^[=+@-]/, "'$&").replaceAll('"', '""')}"`;
  const rows = Object.entries(doc().pins).map(([cell, { name, variant }]) => `${cell},${quoted(name)},${variant}\n`);
  return `col,row,tile,variant\n${rows.join("")}`;
}

function palette() {
  const shape = session.map?.tiling.hex ? "hex" : "";
  const items = inventory().map((tile, number) =>
    make(
      "button",
      { title: tileLabel(tile), onclick: () => choose(number) },
      make("img", { src: tile.url, alt: `Tile ${tileLabel(tile)}` }),
    ),
  );
  const erase = () => {
    isErasing = !isErasing;
    update();
  };
  return [
    button("", () => choose(brush + 1), { id: "brush", className: shape, title: "Next tile" }),
    group(
      "buttons",
      button("Run", () => draw(true)),
      button("Erase", erase, { id: "erase" }),
      button("Clear", () => change({ pins: {} })),
      button("Download pins", () => downloadOne(`${doc().name}.pins.csv`, pinsAsCsv())),
    ),
    group(`tiles ${shape}`, ...items),
  ];
}

/** @type {import("../stage/stage.js").Tool} */
export const tileTool = {
  name: "Paint tiles",
  key: "tiles",
  hint: "Drag to pin tiles. Tab picks the next tile, and Enter runs.",
  show() {
    const tile = inventory()[brush] ?? inventory()[0];
    fill("tool", inventory(), palette);
    fill("brush", tile, () => [make("img", { src: tile.url, alt: "" }), `Pinning ${tileLabel(tile)}`]);
    byId("erase").ariaPressed = String(isErasing);
    for (const [number, item] of document.querySelectorAll(".tiles button").entries())
      item.ariaPressed = String(number === brush && !isErasing);
  },
  draw(pen) {
    const [tiling, wrong] = [session.map?.tiling, clashing()];
    for (const [cell, pin] of Object.entries(stage.gesture ? painted(stage.trail) : doc().pins)) {
      const [col, row] = cell.split(",").map(Number);
      const tile = inventory().find(({ name, variant }) => name === pin.name && variant === pin.variant);
      if (tile) drawTile(pen, tiling, col, row, tile.url);
      Object.assign(pen, {
        strokeStyle: wrong.includes(cell) ? "#f00" : "#fff",
        fillStyle: "#ff0000b0",
        lineWidth: 1.5,
      });
      pen.stroke(outline(tiling, col, row));
      if (wrong.includes(cell)) pen.fill(outline(tiling, col, row));
    }
  },
  hover: () => "crosshair",
  down: () => ({ end: (trail) => change({ pins: painted(trail) }) }),
  press({ key, shiftKey }) {
    if (key === "Enter") draw(true);
    else if (key === "Tab" && !shiftKey) choose(brush + 1);
    else return false;
    return true;
  },
};
