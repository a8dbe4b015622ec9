// The tools that apply to this map, and the options of the one in hand.
/** @import {Tool} from "../stage/stage.js" */
import { byId, fill, group, hint, make } from "../dom.js";
import { icon } from "../icons.js";
import { cancel } from "../stage/gestures.js";
import { stage } from "../stage/stage.js";
import { offers, session, update } from "../state/session.js";
import { lineTool, placeTool } from "./adding.js";
import { brushTool } from "./brushes.js";
import { labelTool } from "./label.js";
import { sceneTool } from "./scene.js";
import { selectTool } from "./select.js";
import { solverTool } from "./solver.js";
import { tileTool } from "./tiles.js";

const GROUPS = [
  [selectTool, brushTool("Eraser", "Drag to take back what you painted there.")],
  [
    brushTool("Sea", "Drag to flood the land."),
    brushTool("Land", "Drag to raise land from the sea."),
    brushTool("Mountains", "Drag along the line of a range."),
    brushTool("Forest", "Drag to plant forest."),
    brushTool("Hills", "Drag to raise hills."),
    brushTool("Marsh", "Drag to make marsh."),
    brushTool("Desert", "Drag to make desert."),
    brushTool("Plains", "Drag to clear the ground."),
  ],
  [
    lineTool("River", "Drag from the spring to the mouth."),
    lineTool("Road", "Drag from one place to another."),
    lineTool("Border", "Drag where a border should run."),
    lineTool("Journey", "Drag along the way that was travelled."),
  ],
  [placeTool, labelTool],
  [tileTool, solverTool, sceneTool],
];

/** @param {Tool} tool */
const applies = (tool) => tool === selectTool || offers(tool.key);

/** @param {Tool} tool */
function toolButton({ name, key, hint }) {
  const onclick = () => update({ tool: name, chosen: key === "select" ? session.chosen : undefined });
  return make("button", { id: `tool-${key}`, title: hint, onclick }, icon(key), name);
}

export function showTools() {
  const offered = GROUPS.map((tools) => tools.filter(applies)).filter((tools) => tools.length);
  const tool = offered.flat().find(({ name }) => name === session.tool) ?? selectTool;
  if (tool !== stage.tool) {
    cancel();
    stage.tool.leave?.();
    stage.tool = tool;
    fill("tool", "", () => []);
  }
  fill("tools", offered, () => offered.map((tools) => group("", ...tools.map(toolButton))));
  for (const { key } of offered.flat())
    Object.assign(byId(`tool-${key}`), { ariaPressed: String(key === tool.key), disabled: Boolean(session.stopped) });
  fill("options", tool.name, () => [...(tool.options?.() ?? []), hint(tool.hint)]);
  tool.show?.();
}
