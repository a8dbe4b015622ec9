// Keeps the picture up with the timeline, and takes back a new edit that the engine refuses.
/** @import {Doc, Drawn} from "./engine.js" */
import { complain } from "./notices.js";
import { decode, showPicture } from "./stage/pictures.js";
import { groundOf, innermost, isSame, textOf } from "./state/docs.js";
import { keep } from "./state/draft.js";
import { mended, suspects } from "./state/faults.js";
import { ask, session, update, watch } from "./state/session.js";
import { doc, step, strikeOut, timeline } from "./state/timeline.js";

const PIXELS = 800; // a sharp picture of what is in view follows
const TYPING_PAUSE = 250;

let [turn, faultsFor] = [0, ""];
let isOutdated = true; // the picture must be made again, even for the same doc
/** @type {(() => void)[]} */
const waiting = [];

/** @param {number} milliseconds */
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Waits until the picture has caught up. @returns {Promise<void>} */
export const settled = () => new Promise((resolve) => (session.isBusy ? waiting.push(resolve) : resolve()));
watch(() => session.isBusy || waiting.splice(0).forEach((resolve) => resolve()));

/** The steps on trial that a doc puts to the test, the newest first. @param {Doc} tried */
function trialsIn(tried) {
  const isTested = (/** @type {import("./state/timeline.js").Step} */ { trial, doc }) =>
    trial &&
    groundOf(doc) === groundOf(tried) &&
    (!trial.edit || innermost(tried).edits.some((edit) => isSame(edit, trial.edit)));
  return timeline.steps
    .slice(1, timeline.at + 1)
    .filter(isTested)
    .reverse();
}

/** @param {import("./state/timeline.js").Step} refused @param {string} why */
function refuse(refused, why) {
  strikeOut(refused);
  complain(`That was not done: ${why}`);
}

/** @param {Doc} tried @param {Drawn} map @returns {boolean} whether a step was refused */
function refusesMisfit(tried, map) {
  for (const tested of trialsIn(tried)) {
    const misfit = map.misfits.find(({ id }) => id === tested.trial?.edit?.id);
    const isOld = session.map?.misfits.some((old) => isSame(old, misfit)); // so it is not for this change
    if (!misfit || isOld) continue;
    refuse(tested, misfit.why);
    return true;
  }
  return false;
}

/** @param {Doc} tried */
function accept(tried) {
  for (const tested of trialsIn(tried)) delete tested.trial;
  update({ good: tried, failure: undefined, isBusy: false, params: session.map?.params });
  keep();
}

/** @param {boolean} isAfresh make it again even if nothing in the doc has changed */
export async function draw(isAfresh = false) {
  const own = ++turn;
  const inputs = textOf({ ...doc(), edits: [], zooms: [], name: "" });
  let faults = inputs === faultsFor && !isAfresh ? session.faults : [];
  isOutdated ||= isAfresh;
  update({ isBusy: true });
  if (step().run) await pause(TYPING_PAUSE);
  let patience = 1000;
  while (own === turn) {
    const tried = mended(doc(), faults, session.good);
    const isShown = !isOutdated && isSame(tried, session.good);
    const reply = isShown ? undefined : await ask("map", { doc: tried, longest: PIXELS });
    const picture = reply?.part && (await decode(reply));
    if (own !== turn) return;
    if (reply?.isStopped) return update({ isBusy: false });
    if (reply?.cancelled) {
      await pause((patience *= 2) * Math.random()); // another tab has the engine
      continue;
    }
    if (reply?.error) {
      const failure = { error: reply.error, path: reply.path, line: reply.line };
      const [blamed, [newest]] = [suspects(tried, failure, session.good), trialsIn(tried)];
      faults = [...faults, ...blamed];
      if (blamed.length) continue;
      if (newest) return refuse(newest, reply.error);
      [faultsFor, isOutdated] = ["", true];
      return update({ failure, faults: [], isBusy: false, params: reply.params ?? session.params });
    }
    if (reply && picture) {
      if (refusesMisfit(tried, reply)) return;
      showPicture(picture, reply, tried);
      update({ map: reply, maps: session.maps + 1 });
    }
    [faultsFor, isOutdated, session.faults] = [inputs, false, faults];
    return accept(tried);
  }
}
