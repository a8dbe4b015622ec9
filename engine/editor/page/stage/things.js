// What can be chosen on the map, as it will be once the picture has caught up with the edits.
/** @import {Edit, Feature, Label, Point} from "../engine.js" */
import { drawnEdits, isInView, pendingEdits } from "../state/edits.js";
import { session } from "../state/session.js";
import { arcOf, boundsOf, distance, distanceToLine, isInside, paired } from "./geometry.js";
import { pixels } from "./view.js";

/** @typedef {Omit<Feature, "outline"> & {lines: Point[][], label?: Label, ornament?: string}} Thing */

const USUAL_HEIGHT = 12; // of words that the engine has not set yet
const PLAIN = { angle: 0, bend: 0, size: 1, tracking: 0, rows: 1 };

/** @returns {Thing[]} */
function drawnThings() {
  const { features = [], labels = [], ornaments = [] } = session.map ?? {};
  /** @type {Map<string, Thing>} */
  const things = new Map(
    features.map((feature) => [feature.id, { ...feature, lines: (feature.outline ?? []).map(paired) }]),
  );
  for (const label of labels.toReversed()) {
    const { id, name, x, y } = label;
    things.set(id, {
      id,
      name,
      x,
      y,
      kind: "label",
      form: "point",
      isFixed: !things.has(id),
      lines: [],
      ...things.get(id),
      label,
    });
  }
  for (const { ornament, title, box } of ornaments) {
    const [id, [left, top, right, bottom]] = [`ornament:${ornament}`, box];
    const lines = [paired([left, top, right, top, right, bottom, left, bottom])];
    things.set(id, {
      id,
      ornament,
      name: title,
      kind: "ornament",
      form: "area",
      x: (left + right) / 2,
      y: (top + bottom) / 2,
      lines,
    });
  }
  return [...things.values()];
}

/** @param {Edit} edit @returns {Thing | undefined} */
function added({ id, kind, name = "", x, y, points }) {
  const [middle] = points?.slice(points.length >> 1) ?? [[x, y]];
  if (!kind || middle[0] === undefined || middle[1] === undefined) return undefined;
  const spot = { id, name, x: middle[0], y: middle[1] };
  const label = { ...spot, ...PLAIN, height: USUAL_HEIGHT, length: name.length * USUAL_HEIGHT * 0.6 };
  return {
    ...spot,
    kind,
    form: points ? "line" : "point",
    lines: points ? [points] : [],
    label: kind === "label" ? label : undefined,
  };
}

/** @param {Thing} thing @param {Edit} edit @returns {Thing} */
function edited(thing, edit) {
  const [was, now] = [drawnEdits().find(({ id }) => id === edit.id)?.shift ?? [0, 0], edit.shift ?? [0, 0]];
  const [dx, dy] = [(edit.x ?? thing.x) - thing.x + now[0] - was[0], (edit.y ?? thing.y) - thing.y + now[1] - was[1]];
  const { name = thing.name, kind = thing.kind, secret = thing.secret } = edit;
  const lines = thing.lines.map((line) => line.map(([x, y]) => /** @type {Point} */ ([x + dx, y + dy])));
  let label = edit.label === false ? undefined : thing.label;
  if (label) {
    const [[x, y], growth] = [
      edit.label || [label.x + dx, label.y + dy],
      (edit.lettering?.size ?? label.size) / label.size,
    ];
    label = {
      ...label,
      ...edit.lettering,
      name: name ?? label.name,
      x,
      y,
      length: label.length * growth,
      height: label.height * growth,
    };
  }
  return { ...thing, name, kind, secret, x: thing.x + dx, y: thing.y + dy, lines, label };
}

/** @type {WeakMap<object, Thing[]>} */
const known = new WeakMap();

/** @returns {Thing[]} */
export function things() {
  if (!session.map || !isInView()) return [];
  if (!known.has(session.map)) known.set(session.map, drawnThings());
  let all = known.get(session.map) ?? [];
  for (const edit of pendingEdits()) {
    const thing = all.find(({ id }) => id === edit.id) ?? added(edit);
    all = all.filter((other) => other !== thing);
    if (thing && !edit.deleted) all.push(edited(thing, edit));
  }
  return all;
}

export const chosenThing = () => session.chosen && things().find(({ id }) => id === session.chosen?.id);

/** @param {Thing} thing */
function extentOf({ lines }) {
  const [left, top, right, bottom] = boundsOf(lines.flat());
  return (right - left) * (bottom - top);
}

/** @param {Thing[]} list @param {(thing: Thing) => number} measure @param {number} most */
function nearest(list, measure, most) {
  let found;
  for (const thing of list) {
    const value = measure(thing);
    if (value <= most) [found, most] = [thing, value];
  }
  return found;
}

/** @param {Point} spot */
export const labelAt = (spot) =>
  nearest(
    things(),
    ({ label }) => (label ? distanceToLine(spot, arcOf(label)) - label.height / 2 : Infinity),
    pixels(3),
  );

/** @param {Point} spot */
export const isOnLand = (spot) => session.map?.land.some((outline) => isInside(spot, outline.map(paired)));

/** The smallest of some areas that holds a spot. @param {Point} spot @param {(thing: Thing) => unknown} counts */
export const areaAt = (spot, counts) =>
  nearest(
    things().filter((thing) => thing.form === "area" && counts(thing) && isInside(spot, thing.lines)),
    extentOf,
    Infinity,
  );

/** Small things come before large. @param {Point} spot @returns {{thing: Thing, isLabel?: boolean} | undefined} */
export function thingAt(spot) {
  const points = things().filter(({ form, kind }) => form === "point" && kind !== "label");
  const pointWithin = (/** @type {number} */ reach) =>
    nearest(
      points,
      ({ x, y }) =>
        distanceToLine(spot, [
          [x, y],
          [x, y - 6],
        ]),
      reach,
    );
  const [close, named] = [pointWithin(Math.max(5, pixels(4))), labelAt(spot)];
  if (named && !(close && distance(spot, [close.x, close.y]) < 12)) return { thing: named, isLabel: true };
  const isSeen = (/** @type {Thing} */ { kind, label }) =>
    kind === "realm" ? isOnLand(spot) : kind !== "province" || label;
  const lines = things().filter(({ form }) => form === "line");
  const thing =
    pointWithin(Math.max(10, pixels(10))) ??
    areaAt(spot, ({ ornament }) => ornament) ??
    nearest(lines, (line) => Math.min(...line.lines.map((part) => distanceToLine(spot, part))), pixels(6)) ??
    areaAt(spot, isSeen);
  return thing && { thing };
}
