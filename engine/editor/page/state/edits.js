// Making edits to the map that is shown.
/** @import {Edit} from "../engine.js" */
import { groundOf, innermost, randomHex, textOf, withInnermost } from "./docs.js";
import { session } from "./session.js";
import { commit, doc } from "./timeline.js";

export const edits = () => innermost(doc()).edits;

/** @param {string} id */
export const editOf = (id) => edits().find((edit) => edit.id === id);

export const freshId = () => `edit-${randomHex(8)}`;

/** Whether the picture is of the ground that edits would be made on. */
export const isInView = () => Boolean(session.map && session.good && groundOf(session.good) === groundOf(doc()));

/** The edits that the picture was made with. */
export const drawnEdits = () => (session.good ? innermost(session.good).edits : []);

/** The edits that the picture does not show yet, with that of the gesture under way. @returns {Edit[]} */
export function pendingEdits() {
  if (!isInView()) return [];
  const [drawn, { preview }] = [new Set(drawnEdits().map(textOf)), session];
  const waiting = edits().filter((edit) => !drawn.has(textOf(edit)) && edit.id !== preview?.id);
  return preview ? [...waiting, { ...editOf(preview.id), ...preview }] : waiting;
}

/** Adds an edit, or adds its keys to the one with its id. A key that is undefined is taken out. @param {Edit} changes */
export function edit(changes) {
  const was = editOf(changes.id);
  const made = JSON.parse(JSON.stringify({ ...was, ...changes }));
  if (Object.keys(made).every((key) => key === "id" || key === "ornament")) return removeEdits([made.id]);
  const list = was ? edits().with(edits().indexOf(was), made) : [...edits(), made];
  return commit({ doc: withInnermost(doc(), { edits: list }), trial: { edit: made, was } });
}

/** @param {string[]} ids */
export const removeEdits = (ids) =>
  commit({ doc: withInnermost(doc(), { edits: edits().filter(({ id }) => !ids.includes(id)) }) });
