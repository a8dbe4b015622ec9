// A control for each of the script's parameters.
import { button, byId, fill, group, labelled, make, option, showValue, spoken } from "../dom.js";
import { bring, chooseFiles } from "../files/bring.js";
import { fileName, innermost, withInnermost, withKey } from "../state/docs.js";
import { session } from "../state/session.js";
import { change, commit, doc } from "../state/timeline.js";

const WIDEST_SLIDER = 2000000;
const HEADINGS = ["title", "subtitle"]; // a zoom has its own
const LOOKS_LIKE_FILE = /\.\w{2,7}$|^[^,]*\//;

/** @type {Map<string, string>} the names that were typed, by the path of the file that holds them */
const typedLists = new Map();

/** @param {string} name @param {string | undefined} text */
export function setParam(name, text) {
  if (!HEADINGS.includes(name)) return change({ set: withKey(doc().set, name, text) });
  return commit({ doc: withInnermost(doc(), { set: withKey(innermost(doc()).set, name, text) }) });
}

/** @param {string} name @returns {string | undefined} */
export const paramText = (name) => (HEADINGS.includes(name) ? innermost(doc()) : doc()).set[name];

/** @param {string} text names with commas between them */
async function useNames(text) {
  const names = text
    .split(/[,;]/)
    .map((name) => name.trim())
    .filter(Boolean);
  const [path] = await bring([{ name: `${doc().name}.names.txt`, file: new Blob([`${names.join("\n")}\n`]) }]);
  if (!path) return;
  typedLists.set(path, text);
  setParam("names", path);
}

/** @param {any} param @param {HTMLInputElement} field */
function fileControl({ name, file }, field) {
  field.onchange = () => {
    const text = field.value.trim();
    if (name === "names" && text && !LOOKS_LIKE_FILE.test(text)) useNames(text);
    else setParam(name, text || undefined);
  };
  field.placeholder = name === "names" ? "Alice, Bob, or a file" : "No file";
  const choose = () =>
    chooseFiles(file === "tileset", async (files) => {
      const paths = await bring(files);
      const own = paths.length === 1 ? paths[0] : paths.find((path) => /\.(t[sm][xj]|xml)$/i.test(path));
      if (paths.length) setParam(name, own ?? paths[0].replace(/(\/.+)\/[^/]*$/, "$1"));
    });
  return group(
    "row",
    labelled(spoken(name), field),
    button("Choose…", choose, { ariaLabel: `Choose a file for ${spoken(name)}` }),
  );
}

/** @param {any} param @param {HTMLInputElement} field */
function numberControl({ name, min, max, whole, help, optional, default: usual }, field) {
  if (optional) field.placeholder = "auto";
  Object.assign(field, { type: "number", step: whole ? 1 : "any", ariaLabel: `${spoken(name)}, as a number` });
  if (!(max - min <= WIDEST_SLIDER)) return labelled(spoken(name), field);
  const top = whole ? Math.min(max, Math.max(usual * 4, 100)) : max;
  const slider = make("input", {
    id: `slider-${name}`,
    type: "range",
    min,
    max: top,
    step: whole ? 1 : 0.01,
    title: help ?? "",
  });
  slider.ariaLabel = `${spoken(name)}, on a slider`;
  slider.oninput = () => (field.value = slider.value);
  slider.onchange = () => setParam(name, slider.value);
  return group("slider", make("span", {}, spoken(name)), slider, field);
}

/** @param {any} param as its script declares it */
function control(param) {
  const { name, help = "", choices } = param;
  const properties = { id: `param-${name}`, title: help };
  if (choices) {
    const items = [...new Set([param.default, ...choices].map(String))].map((value) =>
      option(value, spoken(value) || "the script’s own"),
    );
    const list = make("select", properties, ...items);
    list.onchange = () => setParam(name, list.value || undefined);
    return labelled(spoken(name), list);
  }
  const field = make("input", { ...properties, placeholder: help });
  if (typeof param.default === "boolean") {
    Object.assign(field, { type: "checkbox", onchange: () => setParam(name, String(field.checked)) });
    return make("label", {}, field, spoken(name));
  }
  field.onchange = () => setParam(name, field.value || (param.blank ? "" : undefined));
  if (param.file) return fileControl(param, field);
  return typeof param.default === "number" ? numberControl(param, field) : labelled(spoken(name), field);
}

/** A file that is needed first; then lists, sliders and switches, text, and other files. @param {any} param */
function rankOf(param) {
  if (param.required) return 0;
  if (param.choices) return 1;
  if (param.file) return 4;
  return typeof param.default === "string" ? 3 : 2;
}

/** @param {any} param */
function shownValue({ name, file, default: usual }) {
  const text = paramText(name) ?? String(usual);
  return file && text.startsWith("@") ? (typedLists.get(text) ?? fileName(text)) : text;
}

export function showParams() {
  const params = session.params.toSorted((a, b) => rankOf(a) - rankOf(b));
  const withFault = (/** @type {any} */ param) =>
    group(
      param.choices ? "half" : "",
      control(param),
      make("p", { id: `fault-${param.name}`, className: "fault", ariaLive: "polite" }),
    );
  fill("params", params, () => params.map(withFault));
  for (const param of params) {
    const fault = session.faults.find(({ part, key }) => part === "set" && key === param.name);
    const isAutomatic = param.optional && typeof param.default === "number" && paramText(param.name) === undefined;
    showValue(`param-${param.name}`, isAutomatic ? "" : shownValue(param));
    showValue(`slider-${param.name}`, shownValue(param));
    fill(`fault-${param.name}`, fault, () => [fault?.failure.error]);
    byId(`param-${param.name}`).ariaInvalid = String(Boolean(fault));
  }
}
