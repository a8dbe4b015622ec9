// The fields of the chosen thing.
/** @import {Edit, Label} from "../engine.js" */
/** @import {Thing} from "../stage/things.js" */
import { button, byId, fill, group, labelled, make, option, showValue, spoken } from "../dom.js";
import { tenths } from "../stage/geometry.js";
import { chosenThing } from "../stage/things.js";
import { edit, editOf } from "../state/edits.js";
import { offers, session, update } from "../state/session.js";
import { posed } from "../tools/handles.js";
import { movedBy, remove } from "../tools/moving.js";
import { zoomTo } from "../tools/select.js";
import { paramText, setParam } from "./params.js";

/**
 * @typedef {object} Field
 * @property {string} words
 * @property {object} input its properties
 * @property {(thing: Thing) => unknown} applies
 * @property {(thing: Thing) => unknown} value
 * @property {(thing: Thing, field: HTMLInputElement) => unknown} enter
 */

const TICK = { type: "checkbox" };
const TITLES = ["cartouche", "title"];

/** @param {Thing} thing @param {Omit<Edit, "id">} changes */
const revise = ({ id }, changes) => edit({ id, ...changes });

/** @param {"x" | "y"} axis @returns {Field} */
const position = (axis) => ({
  words: axis,
  input: { type: "number", step: "any", min: -500, max: 1500, required: true },
  applies: ({ isFixed, kind }) => !isFixed && kind !== "label",
  value: (thing) => tenths(thing[axis]),
  enter(thing, field) {
    const by = field.valueAsNumber - thing[axis];
    edit(movedBy(thing, axis === "x" ? [by, 0] : [0, by]));
  },
});

/** @param {string} words @param {"x" | "y" | "angle" | "bend" | "size" | "tracking"} key @param {number[]} range @returns {Field} */
const lettering = (words, key, [min, max], unit = 1) => ({
  words,
  input: { type: "number", step: "any", min, max, required: true },
  applies: ({ label }) => label,
  value: ({ label }) => tenths((label?.[key] ?? 0) * unit),
  enter: ({ label }, field) => edit(posed({ .../** @type {Label} */ (label), [key]: field.valueAsNumber / unit })),
});

/** @param {string} name @param {string} words @returns {Field} */
const heading = (name, words) => ({
  words,
  input: { maxLength: 200 },
  applies: ({ ornament = "" }) => TITLES.includes(ornament),
  value: () => paramText(name) ?? "",
  enter: (_, field) => setParam(name, field.value || (name === "title" ? undefined : "")),
});

/** @type {Record<string, Field>} by id */
const FIELDS = {
  rename: {
    words: "Name",
    input: { maxLength: 200 },
    applies: ({ ornament }) => !ornament,
    value: ({ name }) => name ?? "",
    enter: (thing, field) => (field.value.trim() ? revise(thing, { name: field.value.trim() }) : update()),
  },
  "title-words": heading("title", "Words"),
  "subtitle-words": heading("subtitle", "Words below"),
  "thing-x": position("x"),
  "thing-y": position("y"),
  "label-x": lettering("Label x", "x", [-500, 1500]),
  "label-y": lettering("Label y", "y", [-500, 1500]),
  size: lettering("Size %", "size", [20, 800], 100),
  angle: lettering("Turn °", "angle", [-360, 360]),
  bend: lettering("Bend °", "bend", [-270, 270]),
  tracking: lettering("Spacing %", "tracking", [0, 800], 100),
  secret: {
    words: "Secret from players",
    input: TICK,
    applies: ({ ornament }) => !ornament,
    value: ({ secret }) => Boolean(secret),
    enter: (thing, field) => revise(thing, { secret: field.checked }),
  },
  unlabelled: {
    words: "Hide its label",
    input: TICK,
    applies: ({ ornament, kind }) => !ornament && kind !== "label",
    value: ({ id }) => editOf(id)?.label === false,
    enter: (thing, field) => revise(thing, { label: field.checked ? false : undefined }),
  },
};

/** The thing may have changed since its controls were made. @param {(thing: Thing) => unknown} act */
const onChosen = (act) => () => {
  const thing = chosenThing();
  if (thing) act(thing);
};

/** @param {string} id */
function control(id) {
  const { words, input, enter } = FIELDS[id];
  const field = make("input", { id, ...input });
  field.onchange = onChosen((thing) => field.reportValidity() && enter(thing, field));
  return input === TICK ? make("label", {}, field, words) : labelled(words, field);
}

/** @param {Thing} thing */
function kindList(thing) {
  const kinds =
    session.map?.kinds.filter(({ kind, form }) => form === "point" && kind !== "label").map(({ kind }) => kind) ?? [];
  if (thing.form !== "point" || !kinds.includes(thing.kind)) return undefined;
  const list = make("select", { id: "thing-kind" }, ...kinds.map((kind) => option(kind, spoken(kind))));
  list.onchange = onChosen((now) => revise(now, { kind: list.value }));
  return labelled("Kind", list);
}

/** @param {Thing} thing */
function contents(thing) {
  const controls = (/** @type {string[]} */ ...ids) => ids.filter((id) => FIELDS[id].applies(thing)).map(control);
  return [
    make("h2", {}, `Chosen ${thing.ornament ? thing.name?.toLowerCase() : spoken(thing.kind)}`),
    ...controls("rename", "title-words", "subtitle-words"),
    group("triple", kindList(thing), ...controls("thing-x", "thing-y")),
    group("triple", ...controls("label-x", "label-y", "size", "angle", "bend", "tracking")),
    ...controls("secret", "unlabelled"),
    group(
      "buttons",
      offers("zoom") && !thing.ornament && button("Make a closer map", onChosen(zoomTo)),
      button(thing.isGround && thing.kind !== "label" ? "Delete its name" : "Delete", onChosen(remove), {
        className: "danger",
      }),
    ),
  ];
}

export function showInspector() {
  const thing = chosenThing();
  const [focused, isNew] = [document.activeElement, byId("inspector").dataset.of !== thing?.id];
  const isInside = byId("inspector").contains(focused);
  fill("inspector", thing && [thing.id, thing.kind, Boolean(thing.label)], () => (thing ? contents(thing) : []));
  byId("inspector").dataset.of = thing?.id ?? "";
  if (!thing) return;
  for (const [id, { value }] of Object.entries(FIELDS)) showValue(id, value(thing));
  showValue("thing-kind", thing.kind);
  if (isInside && focused?.id && !focused.isConnected) byId(focused.id)?.focus();
  if (isNew) byId("settings").scrollTop = 0;
}

export function focusName() {
  byId("settings").hidden = false;
  showInspector();
  byId("rename")?.focus();
  byId("rename")?.select();
}
