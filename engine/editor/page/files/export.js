// The export dialog.
import { button, group, labelled, make, option, showDialog } from "../dom.js";
import { notify } from "../notices.js";
import { ask, session } from "../state/session.js";
import { bring } from "./bring.js";
import { download } from "./download.js";
import { shownDoc } from "./save.js";

const PAGE = "size paper dpi grid cell gutter bleed";

/** @type {Record<string, [string, string]>} each one's words, and the fields that apply to it */
const FORMATS = {
  ".png": ["Picture", PAGE],
  ".jpg": ["Smaller picture", PAGE],
  ".pdf": ["For print", `${PAGE} atlas`],
  ".svg": ["For a vector drawing program", PAGE],
  ".html": ["Web page that pans and searches", "size grid cell"],
  ".json": ["Saved world, with its secrets", ""],
  ".csv": ["Table of cells or tiles", "size grid cell"],
  ".geojson": ["Features for GIS programs", ""],
  ".tmx": ["Tiled map", "tiles"],
  ".height.png": ["Heightmap", "size"],
  ".r16": ["Raw heights, bottom row first", ""],
  ".raw": ["Raw heights for Unity", ""],
  ".godot.r16": ["Raw heights for Godot", "size"],
  ".biomes.png": ["Biomes in flat colours", "size"],
  ".glb": ["3D model", ""],
  ".obj": ["3D model, as text", ""],
  ".gif": ["The tile solve, animated", ""],
};

/** @type {Record<string, string>} the last choices */
let choices = { extension: ".png", size: "2400", dpi: "300", cell: "70" };

function formatOptions() {
  const offered = session.catalogue.formats.filter(
    (ending) => ending !== ".jpeg" && (ending !== ".gif" || session.map?.tiling),
  );
  const known = Object.keys(FORMATS).filter((ending) => offered.includes(ending));
  return [...new Set([...known, ...offered])].map((ending) =>
    option(ending, `${FORMATS[ending]?.[0] ?? "Other"} (${ending})`),
  );
}

/** @param {string} name @param {object} properties */
const input = (name, properties) => make("input", { name, ...properties });

/** @param {string} name @param {string} text */
const tick = (name, text) => make("label", {}, input(name, { type: "checkbox" }), text);

/** @param {string} paper */
const paperOption = (paper) => option(paper, paper[0].toUpperCase() + paper.slice(1));

const fields = () => [
  labelled("Format", make("select", { name: "extension" }, ...formatOptions())),
  group(
    "pair",
    labelled(
      "Paper",
      make("select", { name: "paper" }, option("", "None"), ...session.catalogue.papers.map(paperOption)),
    ),
    labelled("Size in pixels, longer side", input("size", { type: "number", min: 16, max: 100000, required: true })),
    labelled("Dots per inch", input("dpi", { type: "number", min: 1, max: 9600, required: true })),
  ),
  group(
    "pair",
    labelled(
      "Grid",
      make("select", { name: "grid" }, option("", "None"), option("hex", "Hexes"), option("square", "Squares")),
    ),
    labelled("Pixels to a cell", input("cell", { type: "number", min: 8, max: 99999 })),
  ),
  group(
    "pair",
    labelled("Gutter for a binding", input("gutter", { placeholder: "4% or 12mm" })),
    labelled("Bleed", input("bleed", { placeholder: "3mm" })),
  ),
  labelled("Your own Tiled tileset, with its pictures", input("tiles", { type: "file", multiple: true })),
  tick("players", "Players’ version, without the secrets"),
  tick("atlas", "An atlas, with a page for each realm and an index"),
];

/** A field that does not apply is disabled, which hides it and leaves it out of the form's data. @param {HTMLFormElement} form */
function showWhatApplies(form) {
  const applying = new Set(`extension players ${FORMATS[form.extension.value]?.[1] ?? ""}`.split(" "));
  applying.delete(applying.has("paper") && form.paper.value ? "size" : "dpi");
  if (form.extension.value === ".json") applying.delete("players");
  if (!form.grid.value) applying.delete("cell");
  for (const field of form.querySelectorAll("input, select"))
    field.toggleAttribute("disabled", !applying.has(field.getAttribute("name") ?? ""));
}

/** @param {HTMLFormElement} form @returns {Promise<import("../engine.js").Export>} */
async function wishOf(form) {
  const data = new FormData(form);
  const text = (/** @type {string} */ name) => String(data.get(name) ?? "").trim() || undefined;
  const files = /** @type {File[]} */ (data.getAll("tiles")).filter(({ name }) => name);
  const brought = await bring(files.map((file) => ({ name: file.name, file })));
  for (const field of form.querySelectorAll("input:not([type=file]), select")) {
    const { name, type, checked, value } = /** @type {HTMLInputElement} */ (field);
    choices = { ...choices, [name]: type === "checkbox" ? String(checked) : value };
  }
  return {
    extension: text("extension") ?? ".png",
    longest: Number(text("size")) || undefined,
    paper: text("paper"),
    dpi: Number(text("dpi")) || undefined,
    grid: text("grid") && [text("grid"), text("cell")].filter(Boolean).join(":"),
    gutter: text("gutter"),
    bleed: text("bleed"),
    players: data.has("players"),
    atlas: data.has("atlas"),
    tiles: brought.find((path) => /\.ts[xj]$/i.test(path)) ?? brought[0],
  };
}

/** @param {HTMLFormElement} form @returns {Promise<string[]>} what the user should know */
async function write(form) {
  const [wish, doc] = [await wishOf(form), await shownDoc()];
  if (!doc) return ["There is no map yet."];
  const { files = [], warnings = [], bytes, error } = await ask("export", { doc, ...wish });
  if (error) return [error];
  if (!files.length) return ["Another export took its place."];
  notify(`Exported ${download(files, bytes).join(", ")}.`);
  return warnings.length ? [`${files[0].name} is written, but:`, ...warnings] : [];
}

export function showExport() {
  const [said, go] = [
    make("div", { className: "fault", role: "alert" }),
    make("button", { className: "main" }, "Download"),
  ];
  const form = make(
    "form",
    {},
    ...fields(),
    said,
    group(
      "buttons",
      button("Close", () => dialog.close()),
      go,
    ),
  );
  for (const [name, value] of Object.entries(choices))
    Object.assign(form[name], form[name].type === "checkbox" ? { checked: value === "true" } : { value });
  form.onchange = () => showWhatApplies(form);
  form.onsubmit = async (event) => {
    event.preventDefault();
    Object.assign(go, { disabled: true, textContent: "Writing…" });
    const messages = await write(form);
    Object.assign(go, { disabled: false, textContent: "Download" });
    said.replaceChildren(...messages.map((message) => make("p", {}, message)));
    if (!messages.length) dialog.close();
  };
  showWhatApplies(form);
  const dialog = showDialog("Take the map with you", form);
}
