// Joins the parts: each change asks for a new preview, and so does each save of a script.
import { STOPPED, ask, post } from "./api.js";
import { button, byId, showProblem, showStatus } from "./dom.js";
import { nameTool } from "./names.js";
import { sceneTool } from "./scene.js";
import { connectSettings, showSettings } from "./settings.js";
import { solverTool } from "./solver.js";
import { redraw, show, stage } from "./stage.js";
import { announce, change, events, history, isFresh, state, travel } from "./store.js";
import { terrainTool } from "./terrain.js";
import { tileTool } from "./tiles.js";

const PREVIEW_PIXELS = 800; // a sharp picture of what is in view follows

let grabbed = { x: 0, y: 0 };

/** @type {import("./stage.js").Tool} On an endless world, a drag moves the window by whole cells. */
const mapTool = {
  down(spot) {
    grabbed = { x: spot.x - stage.shift.x, y: spot.y - stage.shift.y };
    return Boolean(stage.map.window);
  },
  move: ({ x, y }, dragging) => dragging && (stage.shift = { x: x - grabbed.x, y: y - grabbed.y }),
  up() {
    const { window: shown, width, height } = stage.map;
    const [x, y] = [
      shown.col - Math.round((stage.shift.x * shown.cols) / width),
      shown.row - Math.round((stage.shift.y * shown.rows) / height),
    ];
    change(() => Object.assign(state.set, { x: String(x), y: String(y) }));
  },
};

/** @type {Record<string, import("./stage.js").Tool>} */
const TOOLS = {
  Map: mapTool,
  Names: nameTool,
  "Paint tiles": tileTool,
  "Paint terrain": terrainTool,
  Solver: solverTool,
  "3D": sceneTool,
};

function showTool() {
  if (stage.tool !== TOOLS[state.mode]) stage.tool.leave?.();
  stage.tool = TOOLS[state.mode];
  const contents = stage.tool.panel?.() ?? [];
  Object.assign(byId("tool"), { hidden: contents.length === 0 }).replaceChildren(...contents);
  for (const item of byId("modes").children) item.ariaPressed = String(item.textContent === state.mode);
  redraw();
}

function showHistory() {
  for (const way of /** @type {const} */ (["undo", "redo"])) byId(way).disabled = history[way].length === 0;
}

async function preview() {
  showStatus("Drawing…");
  showHistory();
  let reply = await ask("preview", { longest: PREVIEW_PIXELS });
  const problem = reply.error ?? "";
  if (problem && !stage.map) reply = await ask("preview", { longest: PREVIEW_PIXELS, uploads: {}, edits: [] });
  if (reply.cancelled) return;
  if (reply.part) stage.tool.refresh?.();
  if (reply.part) await show(reply);
  const focused = document.activeElement?.id;
  showSettings(reply);
  if (reply.part) showTool();
  if (focused) byId(focused)?.focus({ preventScroll: true });
  showProblem(problem);
  showStatus(reply.warnings?.slice(0, 3).join("; ") ?? "");
}

async function watchFiles() {
  for (let reply; (reply = await post("changes")).error !== STOPPED;) if (reply.changed) preview();
}

const catalogue = await post("catalogue");
if (isFresh) Object.assign(state, { source: catalogue.scripts[0], set: catalogue.set });
if (isFresh && state.source.endsWith(".json")) state.name = state.source.match(/(\w[\w-]*)\.json$/)?.[1] ?? state.name;
connectSettings(catalogue);
for (const mode of Object.keys(TOOLS)) {
  const enter = () => {
    state.mode = mode;
    announce("touch");
    showProblem("");
    showTool();
  };
  byId("modes").append(button(mode, enter));
}
byId("undo").onclick = () => travel("undo");
byId("redo").onclick = () => travel("redo");
addEventListener("keydown", (event) => {
  const isTyping = document.activeElement?.matches("input:not([type]), textarea");
  if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z" && !isTyping)
    travel(event.shiftKey ? "redo" : "undo");
});
events.addEventListener("draw", preview);
events.addEventListener("touch", showHistory);
announce("draw");
watchFiles();
