// The left panel: script, style, seed, parameters, layers and files.
import { ask, download, pinsAsCsv, post, usesPainting } from "./api.js";
import { byId, choices, make, showProblem, showStatus } from "./dom.js";
import { announce, change, currentEdits, freshSeed, state, useSource } from "./store.js";

const FORMATS = ".png .jpg .pdf .svg .html .json .csv .geojson .tmx .height.png .r16 .biomes.png .glb .obj .gif";
const WIDEST_SLIDER = 100000;

/** @param {any} param as its script declares it */
function control(param) {
  const { name, min, max } = param;
  const value = state.set[name] ?? String(param.default);
  const set = (/** @type {string} */ text) => change(() => (state.set[name] = text));
  const properties = { id: `param-${name}`, title: param.help ?? "", placeholder: param.help ?? "", value };
  if (typeof param.default === "boolean") {
    const box = make("input", {
      ...properties,
      type: "checkbox",
      checked: value === "true",
      onchange: () => set(String(box.checked)),
    });
    return make("label", {}, box, name);
  }
  const field = param.choices ? make("select", {}, ...choices(param.choices.map(String))) : make("input");
  Object.assign(field, properties, { onchange: () => set(field.value) });
  if (typeof param.default !== "number" || param.choices) return make("label", {}, name, field);
  const step = param.whole ? 1 : 0.01;
  Object.assign(field, { type: "number", step: param.whole ? 1 : "any", ariaLabel: `${name}, as a number` });
  if (!(max - min <= WIDEST_SLIDER * 20)) return make("label", {}, name, field);
  const top = param.whole ? Math.min(max, Math.max(param.default * 4, Number(value), 100)) : max;
  const slider = make("input", {
    id: `slider-${name}`,
    type: "range",
    min,
    max: top,
    step,
    value,
    title: properties.title,
  });
  Object.assign(slider, { oninput: () => (field.value = slider.value), onchange: () => set(slider.value) });
  return make("div", { className: "row" }, make("label", {}, name, slider), field);
}

/** Sliders and switches first, then text, then files. @param {any} a @param {any} b */
function byKind(a, b) {
  const rank = (/** @type {any} */ param) => (param.file ? 2 : Number(param.default === ""));
  return rank(a) - rank(b);
}

/** @param {string} name */
function layerSwitch(name) {
  const toggle = () =>
    change(() => (state.hide = box.checked ? state.hide.filter((other) => other !== name) : [...state.hide, name]));
  const box = make("input", {
    id: `layer-${name}`,
    type: "checkbox",
    checked: !state.hide.includes(name),
    onchange: toggle,
  });
  return make("label", {}, box, name);
}

/** @param {any} map */
function commandFor(map) {
  const options = map.command.match(/ --style .*/)?.[0] ?? "";
  const edited = currentEdits().length > 0;
  const command = edited
    ? `fmap ${state.name}.json${options}`
    : state.source.endsWith(".json")
      ? `fmap '${state.source.replaceAll("'", "'\\''")}'${options}`
      : map.command;
  return edited || pinsAsCsv() || usesPainting() ? `${command} # after Save` : command;
}

/** @param {any} reply a preview, good or bad */
export function showSettings(reply) {
  for (const key of /** @type {const} */ (["source", "style", "seed", "name"])) byId(key).value = state[key];
  const isTyping =
    document.activeElement?.matches("#params input:not([type=range], [type=checkbox])") &&
    byId("params").dataset.source === state.source;
  if (reply.params && !isTyping) byId("params").replaceChildren(...reply.params.toSorted(byKind).map(control));
  byId("params").dataset.source = state.source;
  if (!reply.layers) return;
  byId("layers").replaceChildren(...reply.layers.map(layerSwitch));
  byId("command").value = commandFor(reply);
}

/** @param {string} extension */
async function exported(extension) {
  showStatus("Writing…");
  const reply = await ask("export", { extension });
  showStatus("");
  showProblem(reply.error ?? "");
  return reply;
}

async function save() {
  if (!(await exported(".json")).files) return;
  let reply = await post("save", { name: state.name });
  if (reply.existing && confirm(`Replace ${reply.existing.join(" and ")}?`))
    reply = await post("save", { name: state.name, overwrite: true });
  showProblem(reply.error ?? "");
  showStatus(reply.saved ? `Saved ${state.name}.json in the working folder` : "");
}

async function exportFiles() {
  const { files = [], bytes } = await exported(byId("format").value);
  let start = 0;
  for (const { name, size } of files) download(name, bytes.slice(start, (start += size)));
}

/** @param {{scripts: string[], styles: string[]}} catalogue */
export function connectSettings({ scripts, styles }) {
  byId("source").append(...choices(scripts));
  byId("style").append(make("option", { value: "" }, "the script’s own"), ...choices(styles));
  byId("format").append(...choices(FORMATS.split(" ")));
  byId("source").onchange = () => change(() => useSource(byId("source").value));
  byId("style").onchange = () => change(() => Object.assign(state, { style: byId("style").value, hide: [] }));
  byId("seed").onchange = () => change(() => (state.seed = byId("seed").value || freshSeed()));
  byId("regenerate").onclick = () => change(() => (state.seed = freshSeed()));
  byId("name").onchange = () => {
    state.name =
      byId("name")
        .value.replace(/[^\w-]+/g, "-")
        .replace(/^[_-]+/, "") || "map";
    announce("draw");
  };
  byId("save").onclick = save;
  byId("export").onclick = exportFiles;
  byId("copy").onclick = () =>
    navigator.clipboard.writeText(byId("command").value).then(
      () => showStatus("Copied"),
      () => byId("command").select(),
    );
}
