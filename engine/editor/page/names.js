// Renaming, moving, adding and deleting features and labels.
import { button, byId, choices, make } from "./dom.js";
import { redraw, stage } from "./stage.js";
import { change, currentEdits } from "./store.js";

/** @typedef {{id: string, name: string, kind?: string, x: number, y: number, box: number[], isPlace: boolean}} Thing */

/** @type {Thing | undefined} */
let chosen;
let [adding, from, to] = ["", { x: 0, y: 0 }, { x: 0, y: 0 }];

/** @returns {Thing[]} what can be dragged, and then every other feature, which only the list reaches */
function things() {
  const listed = (/** @type {any} */ feature) => ({
    ...feature,
    name: feature.name ?? feature.kind,
    isPlace: false,
    box: [feature.x, feature.y, feature.x, feature.y],
  });
  return [
    ...stage.map.places.map((/** @type {any} */ place) => ({
      ...listed(place),
      isPlace: true,
      box: [place.x - 13, place.y - 20, place.x + 13, place.y + 5],
    })),
    ...stage.map.labels.map((/** @type {any} */ label) => ({
      ...label,
      isPlace: false,
      x: (label.box[0] + label.box[2]) / 2,
      y: (label.box[1] + label.box[3]) / 2,
    })),
    ...stage.map.features.map(listed),
  ];
}

/** @param {string} id @param {Omit<import("./store.js").Edit, "id">} changes */
function edit(id, changes) {
  change(() => {
    const earlier = currentEdits().find((item) => item.id === id);
    if (earlier) Object.assign(earlier, changes);
    else currentEdits().push({ id, ...changes });
  });
}

/** @param {number} dx @param {number} dy */
function moveChosen(dx, dy) {
  if (!chosen) return;
  const [x, y] = [chosen.x + dx, chosen.y + dy];
  edit(chosen.id, chosen.isPlace ? { x, y, kind: chosen.kind, name: chosen.name } : { label: [x, y] });
}

/** @param {Thing | undefined} thing */
function choose(thing) {
  chosen = thing;
  Object.assign(byId("rename"), { value: thing?.name ?? "", disabled: !thing });
  Object.assign(byId("thing"), { value: thing?.id ?? "" });
  byId("delete").disabled = !thing;
  redraw();
}

/** @type {import("./stage.js").Tool} */
export const nameTool = {
  panel() {
    const all = stage.map ? things() : [];
    const listed = all.filter((thing, index) => all.findIndex(({ id }) => id === thing.id) === index);
    const list = make(
      "select",
      { id: "thing", onchange: () => choose(all.find(({ id }) => id === list.value)) },
      ...listed.map(({ id, name }) => make("option", { value: id }, name)),
    );
    const name = make("input", {
      id: "rename",
      maxLength: 200,
      onchange: () => chosen && edit(chosen.id, { name: name.value }),
    });
    const kind = make("select", {}, ...choices(stage.map?.kinds ?? []));
    if (stage.map?.kinds.includes("town")) kind.value = "town";
    queueMicrotask(() => choose(all.find(({ id, isPlace }) => id === chosen?.id && isPlace === chosen?.isPlace)));
    return [
      make("p", {}, "Click a place or a label to choose it. Drag it, or use the arrow keys, to move it."),
      make("label", {}, "Chosen", list),
      make("label", {}, "Rename", name),
      button("Delete", () => chosen && edit(chosen.id, { deleted: true }), { id: "delete" }),
      make("label", {}, "Kind to add", kind),
      button("Add at next click", () => {
        adding = kind.value;
        byId("stage").focus();
      }),
    ];
  },
  draw(pen) {
    if (!chosen) return;
    const [left, top, right, bottom] = chosen.box;
    Object.assign(pen, { strokeStyle: "#1668d8", lineWidth: 1.5 }).strokeRect(
      left - 2 + to.x - from.x,
      top - 2 + to.y - from.y,
      right - left + 4,
      bottom - top + 4,
    );
  },
  down(spot) {
    from = to = spot;
    const { x, y } = spot;
    const area = (/** @type {Thing} */ { box }) => (box[2] - box[0]) * (box[3] - box[1]);
    const under = things().filter(({ box }) => x > box[0] && y > box[1] && x < box[2] && y < box[3]);
    choose(adding ? undefined : under.sort((a, b) => area(a) - area(b))[0]);
    return Boolean(chosen || adding);
  },
  move: (spot, dragging) => dragging && (to = spot),
  up({ x, y }) {
    if (adding) {
      const [id, isPlace] = [`added-${Date.now()}`, adding !== "label"];
      chosen = { id, name: `New ${adding}`, x, y, isPlace, box: [x, y, x, y] };
      edit(id, { name: chosen.name, kind: adding, ...(isPlace ? { x, y } : { label: [x, y] }) });
    } else if (Math.hypot(x - from.x, y - from.y) > 2) moveChosen(x - from.x, y - from.y);
    [adding, from] = ["", to];
  },
  key({ key }) {
    if (!chosen) return false;
    if (key === "Delete") edit(chosen.id, { deleted: true });
    else if (key === "Escape") choose(undefined);
    else if (key.startsWith("Arrow"))
      moveChosen(
        4 * (Number(key === "ArrowRight") - Number(key === "ArrowLeft")),
        4 * (Number(key === "ArrowDown") - Number(key === "ArrowUp")),
      );
    else return false;
    return true;
  },
};
