// Moving what is chosen, by a drag or by the keys.
/** @import {Edit, Point} from "../engine.js" */
/** @import {Thing} from "../stage/things.js" */
import { distance, shifted, travelOf } from "../stage/geometry.js";
import { chosenThing } from "../stage/things.js";
import { pixels } from "../stage/view.js";
import { edit, editOf } from "../state/edits.js";
import { session, update } from "../state/session.js";
import { posed } from "./handles.js";

const NUDGE = 4;

/** @type {Record<string, Point>} */
const ARROWS = { ArrowLeft: [-NUDGE, 0], ArrowRight: [NUDGE, 0], ArrowUp: [0, -NUDGE], ArrowDown: [0, NUDGE] };

/** @param {Thing} thing @param {Point} by @param {boolean} [isLabel] only its label moves @returns {Edit} */
export function movedBy(thing, by, isLabel) {
  const { id, label, ornament, kind, name } = thing;
  if (isLabel && label) {
    const [x, y] = shifted([label.x, label.y], by);
    return posed({ ...label, x, y });
  }
  const [earlier, [x, y]] = [editOf(id), shifted([thing.x, thing.y], by)];
  const carried = earlier?.label ? { id, label: shifted(earlier.label, by) } : { id };
  if (ornament) return { id, ornament, x, y };
  if (thing.form !== "point") return { ...carried, shift: shifted(earlier?.shift ?? [0, 0], by) };
  // With its kind and name, a place can stay where it was put even if a slider takes the original away.
  return id.startsWith("places") ? { ...carried, x, y, kind, name } : { ...carried, x, y };
}

/** @param {Thing} thing @param {boolean} [isLabel] @returns {import("../stage/stage.js").Gesture} */
export function dragging(thing, isLabel) {
  update({ chosen: { id: thing.id, isLabel } });
  /** @param {Point[]} trail */
  function preview(trail) {
    const isClick = distance([0, 0], travelOf(trail)) < pixels(3);
    return isClick ? undefined : movedBy(thing, travelOf(trail), isLabel);
  }
  /** @param {Point[]} trail */
  function end(trail) {
    const made = preview(trail);
    if (made) edit(made);
  }
  return { preview, end };
}

/** @param {Thing} thing */
export const remove = ({ id, ornament }) => edit({ id, ornament, deleted: true });

/** @param {KeyboardEvent} event @returns {boolean} whether it was used */
export function pressOnChosen({ key }) {
  const [thing, isLabel] = [chosenThing(), session.chosen?.isLabel];
  if (!thing) return false;
  if (key === "Escape") update({ chosen: undefined });
  else if (key in ARROWS && (isLabel || !thing.isFixed)) edit(movedBy(thing, ARROWS[key], isLabel));
  else if (key !== "Delete" && key !== "Backspace") return false;
  else if (isLabel && thing.kind !== "label") edit({ id: thing.id, label: false });
  else remove(thing);
  return true;
}
