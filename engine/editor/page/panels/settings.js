// The side panel's script, style, seed, files, layers and command line.
import { button, byId, counted, fill, group, hint, make, option, showValue, spoken } from "../dom.js";
import { open, useScript } from "../files/open.js";
import { notify } from "../notices.js";
import { asFileName, fileName, freshSeed, innermost, withInnermost } from "../state/docs.js";
import { session, update } from "../state/session.js";
import { discard, goTo, useSeed } from "../state/shelves.js";
import { change, commit, doc, step } from "../state/timeline.js";

/** @param {string} name */
function layerSwitch(name) {
  const box = make("input", { id: `layer-${name}`, type: "checkbox", ariaLabel: `Show ${spoken(name)}` });
  box.onchange = () =>
    change({ hide: box.checked ? doc().hide.filter((other) => other !== name) : [...doc().hide, name] });
  return make("label", {}, box, spoken(name));
}

/** @param {import("../engine.js").Doc} shelf @param {number} index */
function shelfRow(shelf, index) {
  const where = `${fileName(shelf.source)}, seed ${shelf.seed}${shelf.zooms.length ? ", zoomed" : ""}`;
  const [count, own] = [innermost(shelf).edits.length, () => step().shelves[index]];
  const goBack = () => goTo(own(), { isWhole: !own().zooms.length });
  const words = make("span", {}, count ? `${where}: ${counted(count, "edit")}` : where);
  return group(
    "entry",
    words,
    button("Return", goBack),
    button("Discard", () => discard(own())),
  );
}

/** @param {string} id @param {string[]} names @param {string} chosen @param {string} [none] the words for "" */
function showList(id, names, chosen, none = "") {
  const bare = chosen.replace(/^((styles|scripts)\/)?([^/]+)\.lua$/, "$3"); // the code pane names it by its path
  if (names.includes(bare)) chosen = bare;
  const all = [...new Set([...names, chosen])];
  fill(id, all, () => all.map((name) => option(name, fileName(name) || none)));
  showValue(id, chosen);
}

export function showSettings() {
  const [{ catalogue, map, faults }, { source, style, seed, hide }, { shelves }] = [session, doc(), step()];
  showList("source", catalogue.scripts, source);
  showList("style", ["", ...catalogue.styles], style, "its own");
  showList("files", ["", ...(catalogue.files ?? [])], "", catalogue.files?.length ? "Pick a file…" : "No files");
  byId("folder").hidden = !catalogue.files;
  showValue("seed", seed);
  showValue("name", innermost(doc()).name);
  showValue("command", map?.command ?? "");
  for (const id of ["seed", "regenerate", "toggle-seeds"]) byId(id).disabled = Boolean(map?.isFinished);
  byId("style-fault").textContent = faults.find(({ part }) => part === "style")?.failure.error ?? "";
  const layers = [...new Set([...(map?.layers ?? []), ...hide])].sort();
  fill("layers", layers, () => layers.map(layerSwitch));
  for (const layer of layers) showValue(`layer-${layer}`, !hide.includes(layer));
  const summary = shelves.map((shelf) => [shelf.source, shelf.seed, shelf.zooms.length, innermost(shelf).edits.length]);
  fill("shelves", summary, () => (shelves.length ? [hint("Work that is set aside"), ...shelves.map(shelfRow)] : []));
}

export function connectSettings() {
  byId("source").onchange = () => useScript(byId("source").value);
  byId("style").onchange = () => change({ style: byId("style").value, hide: [] });
  byId("seed").onchange = () => useSeed(byId("seed").value.trim() || freshSeed());
  byId("regenerate").onclick = () => useSeed(freshSeed());
  byId("files").onchange = () => open([byId("files").value].filter(Boolean));
  byId("name").onchange = () => {
    commit({ doc: withInnermost(doc(), { name: asFileName(byId("name").value.replace(/\.json$/i, "")) }) });
    update();
  };
  byId("copy").onclick = () =>
    navigator.clipboard.writeText(byId("command").value).then(
      () => notify("Copied."),
      () => byId("command").select(),
    );
}
