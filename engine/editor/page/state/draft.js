// The engine keeps a draft of the timeline, so that work outlives the page, the browser and the server.
/** @import {Doc} from "../engine.js" */
import { complain } from "../notices.js";
import { groundOf, innermost, levelsOf, randomHex, textOf } from "./docs.js";
import { note, recall } from "./notes.js";
import { pack, unpack } from "./packing.js";
import { ask, session, update } from "./session.js";
import { step, timeline } from "./timeline.js";

const MOST_STEPS = 100;
const MOST_LETTERS = 1000000; // escaped, and in UTF-8, this is still within a request

let tab = recall("tab") ?? randomHex(16);
let [isSending, isStale, isLeaving] = [false, false, false];

/** @type {Record<string, {owner: string, prints: number[]}>} by file: the document that it is of, and the work in it */
let written = {};

/** @param {unknown} value */
function printOf(value) {
  let [low, high] = [0, 0];
  for (const letter of textOf(value)) {
    low = Math.imul(low ^ letter.charCodeAt(0), 2654435761);
    high = Math.imul(high ^ letter.charCodeAt(0), 1597334677);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

/** @param {Doc} level */
const workOn = (level) => [groundOf(level), innermost(level).edits, level.zooms.at(-1)?.set, level.pins, level.typed];

/** A zoom is a world of its own, which must not replace the whole one unasked. */
const owner = () => textOf([step().id, step().doc.zooms.map(({ into }) => into)]);

/** Notes that a doc can be had again without the draft. @param {Doc} doc @param {string[]} files the first holds it */
export function markSaved(doc, files) {
  for (const file of files) written[file] = { owner: owner(), prints: [] };
  written[files[0]].prints = [doc, workOn(doc)].map(printOf);
  keep();
  update();
}

/** @param {string} file */
export const owns = (file) => written[file]?.owner === owner();

/** @param {number} print */
const isWritten = (print) => Object.values(written).some(({ prints }) => prints.includes(print));

/** @type {WeakMap<Doc, number>} */
const docPrints = new WeakMap();

/** @param {Doc} doc */
export function isInFile(doc) {
  if (!docPrints.has(doc)) docPrints.set(doc, printOf(doc));
  return isWritten(Number(docPrints.get(doc)));
}

function isSaved() {
  const { doc, shelves } = step();
  const edited = levelsOf(doc).filter((level) => innermost(level).edits.length);
  return isInFile(doc) && [...edited, ...shelves].every((level) => isWritten(printOf(workOn(level))));
}

/** @param {number} reach how many steps to take each way @returns {string} */
function draft(reach = MOST_STEPS) {
  const first = Math.max(timeline.at - reach, 0);
  const steps = timeline.steps.slice(first, timeline.at + reach + 1);
  const text = pack({ tab, steps, at: timeline.at - first, good: session.good, written });
  return text.length > MOST_LETTERS && reach > 0 ? draft(reach >> 1) : text;
}

/** One at a time, so that an older draft cannot overtake a newer. */
export async function keep() {
  if (isLeaving) return;
  const text = draft();
  note("draft", text); // for a reload that comes before the engine has it
  isStale = isSending;
  if (isSending) return;
  isSending = true;
  const { error, isStopped } = await ask("keep", {
    tab,
    draft: text,
    isSaved: isSaved(),
    isTouched: timeline.steps.length > 1,
  });
  isSending = false;
  if (error && !isStopped && error !== session.unkept) complain(`Your work has no draft, so save it soon: ${error}`);
  session.unkept = error;
  if (isStale) keep();
  else update();
}

export const isKept = () => !isSending;

/** What this tab's draft goes by. */
export const tabId = () => tab;

/** Plain http has no locks, so there the other tabs are asked. @param {string} id */
async function claimByAsking(id) {
  const channel = new BroadcastChannel(`fmap ${id}`);
  const isFree = await new Promise((resolve) => {
    channel.onmessage = ({ data }) => data === "taken" && resolve(false);
    channel.postMessage("whose?");
    setTimeout(resolve, 150, true);
  });
  if (isFree) channel.onmessage = ({ data }) => data === "whose?" && channel.postMessage("taken");
  else channel.close();
  return isFree;
}

/** Whether no other open tab goes by this id. If so, it is this one's until it closes. @param {string} id */
function claim(id) {
  return new Promise((resolve) => {
    if (!navigator.locks) return resolve(claimByAsking(id));
    navigator.locks
      .request(`fmap ${id}`, { ifAvailable: true }, (lock) => {
        resolve(Boolean(lock));
        return lock && new Promise(() => {});
      })
      .catch(() => resolve(true));
  });
}

/** @param {string | undefined} text */
function read(text) {
  try {
    const kept = unpack(text ?? "[]");
    return kept.steps[kept.at].doc.zooms && kept;
  } catch {
    if (text) complain("The draft of your last work could not be read.");
  }
}

/** @typedef {{tab: string, doc: Doc, when: number}} LeftDraft */

/** The unsaved work of tabs that are closed. @returns {Promise<LeftDraft[]>} the newest first */
export async function leftDrafts() {
  const [{ drafts = [] }, locks] = await Promise.all([
    ask("drafts", {}),
    navigator.locks?.query().catch(() => undefined),
  ]);
  const isOpen = (/** @type {string} */ id) => id === tab || locks?.held?.some(({ name }) => name === `fmap ${id}`);
  return drafts
    .filter((left) => !isOpen(left.tab))
    .sort((a, b) => b.when - a.when)
    .flatMap(({ draft, ...left }) => {
      const kept = read(draft);
      return kept ? { ...left, doc: kept.steps[kept.at].doc } : [];
    });
}

/** This tab's own work stays behind as a draft. @param {string} id */
export async function takeUp(id) {
  isLeaving = true;
  await ask("keep", { tab, draft: draft(), isSaved: isSaved(), isTouched: true });
  note("tab", id);
  note("draft", "");
  location.reload();
}

/** @param {string} id */
export const discardDraft = (id) => ask("keep", { tab: id, draft: "", isSaved: true, isTouched: true });

/** Starts the engine, and takes up any draft. A closed tab's draft is carried on under its id. */
export async function resume() {
  const { draft: offered, tab: given = tab, error, ...catalogue } = await ask("start", { tab });
  if (error) return update({ failure: { error }, isBusy: false });
  const kept = read((given === tab && recall("draft")) || offered);
  tab = kept?.tab ?? given;
  if (!(await claim(tab))) await claim((tab = randomHex(16)));
  note("tab", tab);
  Object.assign(session, { catalogue, good: kept?.good });
  if (!kept) return;
  Object.assign(timeline, { steps: kept.steps, at: kept.at });
  written = kept.written;
  return { isSaved: isSaved() };
}
