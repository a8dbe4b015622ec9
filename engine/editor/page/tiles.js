// Painting seed tiles.
import { ask, download, pinsAsCsv } from "./api.js";
import { cellAt, drawTile, outline, tileLabel } from "./cells.js";
import { button, byId, make, showProblem } from "./dom.js";
import { redraw, stage } from "./stage.js";
import { announce, change, remember, state } from "./store.js";

let brush = 0;
let erasing = false;
/** @type {string[]} the cells of the pins that cannot hold */
let clashing = [];

/** @returns {{name: string, variant: number, url: string}[]} */
const inventory = () => stage.map?.tiling?.tiles ?? [];

/** @param {number} number */
function choose(number) {
  [brush, erasing] = [number % inventory().length, false];
  const tile = inventory()[brush];
  byId("brush").replaceChildren(make("img", { src: tile.url, alt: "" }), tileLabel(tile));
  document.querySelectorAll(".tiles button").forEach((item, index) => (item.ariaPressed = String(index === brush)));
}

async function check() {
  const reply = await ask("solver", { steps: 0 });
  if (reply.cancelled) return;
  clashing = [...(reply.error ?? "").matchAll(/\((\d+,\d+)\)/g)].map((match) => match[1]);
  byId("stage").dataset.clashing = clashing.join(" ");
  showProblem(reply.error?.replace(/ on line \d+/g, "") ?? "");
  redraw();
}

/** @param {{x: number, y: number}} spot */
function paint(spot) {
  const cell = cellAt(stage.map.tiling, spot)?.join();
  const { name, variant } = inventory()[brush];
  if (cell && erasing) delete state.pins[cell];
  else if (cell) state.pins[cell] = { name, variant };
}

/** @type {import("./stage.js").Tool} */
export const tileTool = {
  panel() {
    if (!inventory().length) return [make("p", {}, "Choose a script that solves tiles, such as hex_wfc or tiles.")];
    const shape = stage.map.tiling.hex ? "hex" : "";
    const items = inventory().map((tile, number) =>
      make(
        "button",
        { title: tileLabel(tile), onclick: () => choose(number) },
        make("img", { src: tile.url, alt: tileLabel(tile) }),
      ),
    );
    queueMicrotask(() => choose(brush));
    return [
      make("p", {}, "Drag on the map to place seed tiles. Tab picks the next tile, and Enter runs."),
      button("", () => choose(brush + 1), { id: "brush", className: shape, title: "Next tile" }),
      button("Run", () => announce("draw"), { className: "main" }),
      button("Erase", () => (erasing = true)),
      button("Clear", () => change(() => (state.pins = {}))),
      button("Download pins", () => download(`${state.name}.pins.csv`, pinsAsCsv())),
      make("div", { className: `tiles ${shape}` }, ...items),
    ];
  },
  draw(pen) {
    for (const [cell, pin] of stage.map.tiling ? Object.entries(state.pins) : []) {
      const [[col, row], wrong] = [cell.split(",").map(Number), clashing.includes(cell)];
      const tile = inventory().find(({ name, variant }) => name === pin.name && variant === pin.variant);
      if (tile) drawTile(pen, stage.map.tiling, col, row, tile.url);
      Object.assign(pen, { strokeStyle: wrong ? "#f00" : "#fff", fillStyle: "#ff0000b0", lineWidth: 1.5 });
      pen.stroke(outline(stage.map.tiling, col, row));
      if (wrong) pen.fill(outline(stage.map.tiling, col, row));
    }
  },
  down(spot) {
    if (!stage.map.tiling) return false;
    remember();
    paint(spot);
    return true;
  },
  move: (spot, dragging) => dragging && paint(spot),
  up() {
    announce("touch");
    check();
  },
  key({ key, shiftKey }) {
    if (key === "Enter") announce("draw");
    else if (key === "Tab" && !shiftKey && inventory().length) choose(brush + 1);
    else return false;
    return true;
  },
  refresh: () => (clashing = []),
};
