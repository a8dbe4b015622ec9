// Adding features: a point is put down, and a line or an area is dragged out.
/** @import {Form, Point} from "../engine.js" */
/** @import {Gesture, Tool} from "../stage/stage.js" */
import { byId, fill, labelled, make, option, showValue, spoken } from "../dom.js";
import { complain } from "../notices.js";
import { endOf, thinned } from "../stage/geometry.js";
import { pixels } from "../stage/view.js";
import { edit, freshId } from "../state/edits.js";
import { session, update } from "../state/session.js";

let wanted = "town";

/** @param {string} kind @param {Form} form @returns {Gesture} */
function adding(kind, form) {
  const id = freshId();
  /** @param {Point[]} points */
  function preview(points) {
    const [x, y] = endOf(points);
    return form === "point" ? { id, kind, x, y } : { id, kind, points };
  }
  /** @param {Point[]} trail */
  function end(trail) {
    const points = thinned(trail, pixels(0.8));
    if (form === "line" && points.length < 2) return complain(`Drag along the way that the ${spoken(kind)} runs.`);
    if (form === "area" && points.length < 3) return complain(`Drag round the edge of the ${spoken(kind)}.`);
    edit(preview(points));
    update({ chosen: kind === "border" ? undefined : { id } });
  }
  return { preview, end, isDrawnOut: form !== "point" };
}

/** @param {string} name @param {string} hint @returns {Tool} */
export function lineTool(name, hint) {
  const key = name.toLowerCase();
  return { name, key, hint, hover: () => "crosshair", down: () => adding(key, "line") };
}

const kinds = () => session.map?.kinds.filter(({ kind }) => kind !== "label") ?? [];
const chosenKind = () => kinds().find(({ kind }) => kind === wanted) ?? kinds()[0];

/** @type {[Form, string][]} */
const GROUPS = [
  ["point", "Click to put down"],
  ["line", "Drag along"],
  ["area", "Drag round"],
];

/** @type {Tool} */
export const placeTool = {
  name: "Place",
  key: "place",
  hint: "Click to put it down. Lines and areas are dragged out.",
  options: () => [
    labelled("Kind to add", make("select", { id: "kind", onchange: () => (wanted = byId("kind").value) })),
  ],
  show() {
    fill("kind", kinds(), () =>
      GROUPS.map(([form, label]) => {
        const items = kinds().filter((other) => other.form === form);
        return items.length > 0 && make("optgroup", { label }, ...items.map(({ kind }) => option(kind, spoken(kind))));
      }),
    );
    showValue("kind", chosenKind()?.kind);
  },
  hover: () => "crosshair",
  down: () => chosenKind() && adding(chosenKind().kind, chosenKind().form),
};
