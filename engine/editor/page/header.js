// The buttons round the map, and the keys that work anywhere.
import { byId, isTyping } from "./dom.js";
import { showExport } from "./files/export.js";
import { save } from "./files/save.js";
import { icon } from "./icons.js";
import { MAGNIFY } from "./stage/keys.js";
import { canvas, moveView, view } from "./stage/view.js";
import { session, update } from "./state/session.js";
import { canTravel, travel } from "./state/timeline.js";
import { resizeBrush } from "./tools/brushes.js";
import { fitScene, magnifyScene } from "./tools/scene.js";

const PANES = ["gallery", "seeds", "code", "settings"];
const CRAMPED = matchMedia("(max-width: 1500px)"); // no room for the code and the settings at once

/** @param {string} pane */
function toggle(pane) {
  byId(pane).hidden = !byId(pane).hidden;
  if (pane === "gallery") byId("seeds").hidden = true;
  if (pane === "seeds") byId("gallery").hidden = true;
  if (CRAMPED.matches && pane === "code") byId("settings").hidden = !byId("code").hidden;
  if (CRAMPED.matches && pane === "settings") byId("code").hidden = true;
  update();
}

/** @param {number} factor */
function magnify(factor) {
  if (canvas.hidden) magnifyScene(factor);
  else moveView(0, 0, factor);
  update();
}

function fit() {
  if (canvas.hidden) fitScene();
  view.isFitted = true;
  update();
}

/** @param {KeyboardEvent} event */
function press(event) {
  const [key, focused] = [event.key.toLowerCase(), /** @type {HTMLElement} */ (document.activeElement)];
  const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey;
  if (focused.closest("dialog")) return;
  if (isCommand && (key === "s" || key === "o")) {
    if (isTyping() && !focused.closest("#code")) focused.blur();
    byId(key === "s" ? "save" : "open").click();
  } else if (isCommand && (key === "z" || key === "y") && !isTyping() && !focused.closest("#text"))
    travel(key === "y" || event.shiftKey ? 1 : -1);
  else if ((key === "[" || key === "]") && !focused.matches("input:not([type=range]), textarea, [contenteditable]"))
    resizeBrush(key === "[" ? -1 : 1);
  else return;
  event.preventDefault();
}

export function showHeader() {
  for (const id of ["open", "save", "export"]) byId(id).disabled = Boolean(session.stopped);
  for (const id of PANES) byId(id).inert = Boolean(session.stopped);
  [byId("undo").disabled, byId("redo").disabled] = [!canTravel(-1), !canTravel(1)];
  for (const pane of PANES) byId(`toggle-${pane}`).ariaExpanded = String(!byId(pane).hidden);
}

export function drawIcons() {
  for (const item of document.querySelectorAll("[data-icon]")) item.prepend(icon(item.getAttribute("data-icon") ?? ""));
}

export function connectHeader() {
  for (const pane of PANES) byId(`toggle-${pane}`).onclick = () => toggle(pane);
  byId("save").onclick = save;
  byId("export").onclick = showExport;
  byId("undo").onclick = () => travel(-1);
  byId("redo").onclick = () => travel(1);
  byId("zoom-in").onclick = () => magnify(MAGNIFY);
  byId("zoom-out").onclick = () => magnify(1 / MAGNIFY);
  byId("fit").onclick = fit;
  addEventListener("keydown", press);
}
