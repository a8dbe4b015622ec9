// Watching the solver. The engine replays the same solve, and stops after so many decisions.
import { button, byId, fill, group, make } from "../dom.js";
import { complain } from "../notices.js";
import { redraw, stage } from "../stage/stage.js";
import { ask, session } from "../state/session.js";
import { cellAt, cellBox, drawTile, outline, tileLabel } from "./cells.js";

const MOST_SHOWN = 200;

/** @type {any} */
let solve;
let [steps, isPlaying] = [0, false];

/** @param {number} count */
async function goTo(count) {
  const { map, good } = session;
  if (!map || !good) return;
  const reply = await ask("solver", { doc: good, steps: (steps = count) });
  if (reply.cancelled || stage.tool !== solverTool) return;
  if (reply.error) complain(reply.error);
  solve = reply.cells && { ...reply, box: map.tiling?.box ?? [0, 0, map.width, map.height] };
  isPlaying &&= reply.status === "running";
  const decided = solve?.cells.filter((/** @type {number} */ set) => solve.sets[set].length === 1).length;
  byId("decided").textContent = solve
    ? `Step ${steps}: ${decided} of ${solve.cells.length} cells decided (${reply.status})`
    : "";
  byId("play").textContent = isPlaying ? "Pause" : "Play";
  redraw();
  if (isPlaying) goTo(steps + Math.ceil(solve.cells.length / 90));
}

function controls() {
  const toggle = () => {
    isPlaying = !isPlaying;
    goTo(solve?.status === "solved" ? 0 : steps);
  };
  isPlaying = false;
  goTo(0);
  return [
    group(
      "buttons",
      button("Play", toggle, { id: "play", className: "main" }),
      button("Step", () => goTo(steps + 1)),
      button("Restart", () => goTo(0)),
    ),
    make("p", { id: "decided" }),
    make("p", { id: "cell", className: "hint" }),
    make("div", { id: "candidates" }),
  ];
}

/** @param {number[]} spot */
function showCell(spot) {
  const cell = solve && cellAt(solve, spot);
  const options = cell ? solve.sets[solve.cells[cell[1] * solve.cols + cell[0]]] : [];
  const tiles = options.slice(0, MOST_SHOWN).map((/** @type {number} */ number) => solve.tiles[number - 1]);
  byId("cell").textContent = cell ? `Cell ${cell}: ${options.length} of ${solve.tiles.length} tiles` : "";
  byId("candidates").className = solve?.hex ? "tiles hex" : "tiles";
  fill("candidates", options, () =>
    tiles.map((/** @type {any} */ tile) => make("img", { src: tile.url, alt: tileLabel(tile) })),
  );
  return "";
}

/** @type {import("../stage/stage.js").Tool} */
export const solverTool = {
  name: "Solver",
  key: "solver",
  hint: "An undecided cell shows how many tiles it may still hold. Point at one to see which.",
  show: () => fill("tool", ["solver", session.maps], controls),
  draw(pen) {
    if (!solve || !session.map) return;
    Object.assign(pen, { fillStyle: "#171412", textAlign: "center", textBaseline: "middle" });
    pen.fillRect(0, 0, session.map.width, session.map.height);
    solve.cells.forEach((/** @type {number} */ set, /** @type {number} */ index) => {
      const [col, row, options] = [index % solve.cols, Math.floor(index / solve.cols), solve.sets[set]];
      if (options.length === 1) return drawTile(pen, solve, col, row, solve.tiles[options[0] - 1].url);
      const [left, top, width, height] = cellBox(solve, col, row);
      pen.fillStyle = `hsl(36 45% ${48 - (34 * options.length) / solve.tiles.length}%)`;
      pen.fill(outline(solve, col, row));
      Object.assign(pen, { fillStyle: "#ece3d2", font: `${width * 0.42}px sans-serif` });
      pen.fillText(options.length, left + width / 2, top + height / 2);
    });
  },
  hover: showCell,
  click: showCell,
  leave: () => (isPlaying = false),
};
