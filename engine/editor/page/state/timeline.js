// All that the user has set, step by step. Undo and redo move along it.
/** @import {Doc, Edit} from "../engine.js" */
import { dismiss } from "../notices.js";
import { isSame } from "./docs.js";
import { session } from "./session.js";

/**
 * @typedef {object} Step
 * @property {Doc} doc
 * @property {Doc[]} shelves maps that were left with work on them
 * @property {string} id of the document, which may save over its own files
 * @property {{edit?: Edit, was?: Edit}} [trial] until the engine has accepted this step's edit, or its zoom
 * @property {string} [run] steps of one run, such as typing, join if they come quickly
 */

const MOST_STEPS = 500;
const PAUSE = 1500;

/** @type {{steps: Step[], at: number}} */
export const timeline = { steps: [], at: 0 };
export const moved = new EventTarget();
let lastCommit = 0;

export const step = () => timeline.steps[timeline.at];
export const doc = () => step().doc;
const announce = () => moved.dispatchEvent(new Event("step"));

/** @param {Partial<Step>} changes @returns {boolean} whether it made a step */
export function commit(changes) {
  const { doc, shelves, id, run } = step();
  const next = { doc, shelves, id, ...changes };
  if (session.stopped || (isSame(next.doc, doc) && isSame(next.shelves, shelves))) return false;
  const joins = next.run && next.run === run && performance.now() - lastCommit < PAUSE;
  timeline.steps = [...timeline.steps.slice(0, joins ? timeline.at : timeline.at + 1), next].slice(-MOST_STEPS);
  timeline.at = timeline.steps.length - 1;
  lastCommit = performance.now();
  dismiss();
  announce();
  return true;
}

/** @param {Partial<Doc>} changes */
export const change = (changes) => commit({ doc: { ...doc(), ...changes } });

/** @param {number} way -1 to undo, and 1 to redo */
export const canTravel = (way) => !session.stopped && timeline.at + way in timeline.steps;

/** @param {number} way */
export function travel(way) {
  if (!canTravel(way)) return;
  timeline.at += way;
  lastCommit = -PAUSE;
  dismiss();
  announce();
}

/** Takes a step on trial out of history. Later steps stay, without its edit. @param {Step} refused */
export function strikeOut(refused) {
  const [index, { edit, was } = {}] = [timeline.steps.indexOf(refused), refused.trial];
  const mend = (/** @type {Edit[]} */ edits) => edits.flatMap((other) => (isSame(other, edit) ? (was ?? []) : other));
  const mended = (/** @type {Doc} */ doc) => ({
    ...doc,
    edits: mend(doc.edits),
    zooms: doc.zooms.map((zoom) => ({ ...zoom, edits: mend(zoom.edits) })),
  });
  const later = timeline.steps.slice(edit ? index + 1 : Infinity).map((step) => {
    const trial = step.trial?.was && isSame(step.trial.was, edit) ? { ...step.trial, was } : step.trial;
    return { ...step, trial, doc: mended(step.doc), shelves: step.shelves.map(mended) };
  });
  timeline.steps = [...timeline.steps.slice(0, index), ...later];
  timeline.at = Math.min(timeline.at - 1, timeline.steps.length - 1);
  announce();
}
