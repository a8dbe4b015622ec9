// A list of everything on the map, and of what was taken off it.
import { button, byId, fill, group, hint, make, spoken } from "../dom.js";
import { things } from "../stage/things.js";
import { canvas, reveal } from "../stage/view.js";
import { edit, edits } from "../state/edits.js";
import { update } from "../state/session.js";

const MOST_SHOWN = 200;

/** @type {Map<string, string>} so that what is deleted can still be named */
const names = new Map();

/** @param {string} id */
function choose(id) {
  const thing = things().find((other) => other.id === id);
  if (!thing) return;
  reveal([thing.x, thing.y]);
  update({
    tool: "Select",
    chosen: { id, isLabel: thing.kind === "label" || (thing.isFixed && Boolean(thing.label)) },
  });
  canvas.focus();
}

/** @param {{id: string, name: string, kind: string}} row */
function thingRow({ id, name, kind }) {
  const properties = {
    onclick: () => choose(id),
    ariaLabel: `Find ${name || "a nameless one"}, ${kind}`,
    className: "plain",
  };
  return make("button", properties, make("span", {}, name || "No name"), make("small", {}, kind));
}

/** @param {{id: string, name: string}} row */
const goneRow = ({ id, name }) =>
  group(
    "entry",
    make("s", {}, name),
    button("Bring back", () => edit({ id, deleted: undefined }), { ariaLabel: `Bring back ${name}` }),
  );

export function showFinder() {
  const all = things().map(({ id, name = "", kind }) => ({ id, name, kind: spoken(kind) }));
  for (const { id, name, kind } of all) names.set(id, name || kind);
  if (!byId("finder").hasAttribute("open")) return;
  const wanted = byId("search").value.trim().toLowerCase();
  const rows = all
    .filter(({ name, kind }) => `${name} ${kind}`.toLowerCase().includes(wanted))
    .sort((a, b) => Number(!a.name) - Number(!b.name) || a.name.localeCompare(b.name));
  const gone = edits()
    .filter(({ deleted }) => deleted)
    .map(({ id, name, ornament, kind }) => ({
      id,
      name: names.get(id) ?? name ?? ornament ?? kind ?? `one of the ${id.split("-")[0]}`,
    }));
  fill("features", [rows, gone], () => [
    ...gone.map(goneRow),
    ...rows.slice(0, MOST_SHOWN).map(thingRow),
    rows.length > MOST_SHOWN && hint(`And ${rows.length - MOST_SHOWN} more: type to find them.`),
    !rows.length && hint("Nothing has that name."),
  ]);
}

byId("search").oninput = byId("finder").ontoggle = () => update();
