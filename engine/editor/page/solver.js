// Watching the solver. The engine replays the same solve, and stops after so many decisions.
import { ask } from "./api.js";
import { cellAt, cellBox, drawTile, outline, tileLabel } from "./cells.js";
import { button, byId, make, showProblem } from "./dom.js";
import { redraw, stage } from "./stage.js";

const MOST_SHOWN = 200;

/** @type {any} */
let solve;
let [steps, playing] = [0, false];

/** @param {number} count */
async function goTo(count) {
  const reply = await ask("solver", { steps: (steps = count) });
  if (reply.cancelled || stage.tool !== solverTool) return;
  showProblem(reply.error ?? "");
  solve = reply.cells && { ...reply, box: stage.map.tiling?.box ?? [0, 0, stage.map.width, stage.map.height] };
  playing &&= reply.status === "running";
  const decided = solve?.cells.filter((/** @type {number} */ set) => solve.sets[set].length === 1).length;
  byId("progress").textContent = solve
    ? `Step ${steps}: ${decided} of ${solve.cells.length} cells decided (${reply.status})`
    : "";
  byId("play").textContent = playing ? "Pause" : "Play";
  redraw();
  if (playing) goTo(steps + Math.ceil(solve.cells.length / 90));
}

/** @type {import("./stage.js").Tool} */
export const solverTool = {
  panel() {
    playing = false;
    if (stage.map) goTo(0);
    const toggle = () => {
      playing = !playing;
      goTo(solve?.status === "solved" ? 0 : steps);
    };
    return [
      make("p", {}, "An undecided cell shows how many tiles it may still hold. Point at one to see which."),
      button("Play", toggle, { id: "play", className: "main" }),
      button("Step", () => goTo(steps + 1)),
      button("Restart", () => goTo(0)),
      make("p", { id: "progress" }),
      make("p", { id: "cell" }),
      make("div", { id: "options" }),
    ];
  },
  draw(pen) {
    if (!solve) return;
    Object.assign(pen, { fillStyle: "#171412", textAlign: "center", textBaseline: "middle" }).fillRect(
      0,
      0,
      stage.map.width,
      stage.map.height,
    );
    solve.cells.forEach((/** @type {number} */ set, /** @type {number} */ index) => {
      const [col, row, options] = [index % solve.cols, Math.floor(index / solve.cols), solve.sets[set]];
      if (options.length === 1) return drawTile(pen, solve, col, row, solve.tiles[options[0] - 1].url);
      const [left, top, width, height] = cellBox(solve, col, row);
      pen.fillStyle = `hsl(36 45% ${48 - (34 * options.length) / solve.tiles.length}%)`;
      pen.fill(outline(solve, col, row));
      Object.assign(pen, { fillStyle: "#ece3d2", font: `${width * 0.42}px sans-serif` }).fillText(
        options.length,
        left + width / 2,
        top + height / 2,
      );
    });
  },
  move(spot) {
    const cell = solve && cellAt(solve, spot);
    const options = cell ? solve.sets[solve.cells[cell[1] * solve.cols + cell[0]]] : [];
    const tiles = options.slice(0, MOST_SHOWN).map((/** @type {number} */ number) => solve.tiles[number - 1]);
    byId("cell").textContent = cell ? `Cell ${cell}: ${options.length} of ${solve.tiles.length} tiles` : "";
    byId("options").className = solve?.hex ? "tiles hex" : "tiles";
    byId("options").replaceChildren(
      ...tiles.map((/** @type {any} */ tile) => make("img", { src: tile.url, alt: tileLabel(tile) })),
    );
  },
  down(spot) {
    solverTool.move?.(spot, false);
    return false;
  },
  leave: () => (playing = false),
};
