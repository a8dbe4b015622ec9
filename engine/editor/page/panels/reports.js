// What the user is told of the state of things: progress, errors, warnings, misfits and the way back from a zoom.
import { button, byId, counted, fill, group, hint, make } from "../dom.js";
import { levelsOf } from "../state/docs.js";
import { isInFile, isKept } from "../state/draft.js";
import { isInView, removeEdits } from "../state/edits.js";
import { session } from "../state/session.js";
import { goTo } from "../state/shelves.js";
import { doc } from "../state/timeline.js";

/** @type {Map<unknown, string>} of the features that were zoomed into */
const names = new Map();

function progress() {
  if (session.stopped) return "Stopped";
  if (session.isBusy) return "Drawing…";
  if (isInFile(doc())) return "";
  return session.unkept ? "Not kept: save it" : "Kept as a draft";
}

export function showProblem() {
  const unplaced = session.faults.find(({ part }) => part === "pins" || (part === "typed" && byId("code").hidden));
  const lacking =
    session.failure && session.params.find(({ name, required, file }) => required && file && !doc().set[name]);
  const request = lacking && `Choose a file for “${lacking.name}” in the settings, or drop one here: ${lacking.help}`;
  const text = session.stopped || request || (session.failure ?? unplaced?.failure)?.error.replace(/ on line \d+/g, "");
  fill("problem", text, () => [text]);
  byId("problem").hidden = !text;
}

function showMisfits() {
  const misfits = isInView() ? (session.map?.misfits ?? []) : [];
  const rows = misfits.map(({ id, why }) =>
    group(
      "entry",
      make("span", {}, why),
      button("Remove", () => removeEdits([id])),
    ),
  );
  const title = `${counted(misfits.length, "edit")} no longer ${misfits.length === 1 ? "fits" : "fit"}`;
  fill("misfits", misfits, () => [
    misfits.length > 0 && make("h2", {}, title),
    ...rows,
    misfits.length > 1 && button("Remove them all", () => removeEdits(misfits.map(({ id }) => id))),
  ]);
}

function showCrumbs() {
  for (const { id, name } of session.map?.features ?? []) if (name) names.set(id, name);
  const titles = doc().zooms.map(({ into, set }) => set.title ?? names.get(into) ?? "Closer map");
  const back = (/** @type {string} */ title, /** @type {number} */ depth) =>
    button(title, () => goTo(levelsOf(doc())[depth]), { ariaLabel: `Back to ${title}`, className: "plain" });
  fill("crumbs", titles, () =>
    titles.length ? [...["Whole world", ...titles.slice(0, -1)].map(back), make("span", {}, titles.at(-1))] : [],
  );
}

export function showReports() {
  const warnings = session.map?.warnings ?? [];
  Object.assign(byId("progress"), { textContent: progress() }).dataset.kept = String(isKept());
  document.body.classList.toggle("busy", session.isBusy);
  document.body.classList.toggle("stale", !isInView() || Boolean(session.stopped));
  fill("warnings", warnings, () => (warnings.length ? [make("h2", {}, "Warnings"), ...warnings.map(hint)] : []));
  showMisfits();
  showCrumbs();
}
