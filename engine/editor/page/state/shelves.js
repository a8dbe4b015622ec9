// Going to another seed, source or zoom. Edits belong to the ground they were made on, and wait there.
/** @import {Doc} from "../engine.js" */
import { counted } from "../dom.js";
import { notify } from "../notices.js";
import { asFileName, groundOf, innermost, isSame, levelsOf, randomHex, withInnermost } from "./docs.js";
import { update } from "./session.js";
import { commit, doc, step } from "./timeline.js";

/** @param {Doc} level @param {boolean} isLeftWhole its pins and code do not come along */
function hasWork(level, isLeftWhole) {
  if (innermost(level).edits.length) return true;
  if (level.zooms.length) return Object.keys(innermost(level).set).length > 0;
  return isLeftWhole && Object.keys({ ...level.pins, ...level.typed }).length > 0;
}

/** @param {Doc} shelf */
export const discard = (shelf) => commit({ shelves: step().shelves.filter((other) => other !== shelf) });

/** @param {Doc} shelf */
function carryOver(shelf) {
  const own = innermost(doc()).edits;
  const carried = shelf.edits.filter(({ id }) => !own.some((edit) => edit.id === id));
  const shelves = step().shelves.filter((other) => other !== shelf);
  commit({ doc: withInnermost(doc(), { edits: [...own, ...carried] }), shelves });
}

/** @param {Doc[]} left @param {Doc | undefined} found */
function tell(left, found) {
  const count = left.reduce((sum, level) => sum + innermost(level).edits.length, 0);
  const [whole, back] = [left.find((level) => !level.zooms.length), found && innermost(found).edits.length];
  const words = [
    back && `Brought back ${counted(back, "edit")} that you made here.`,
    count && `Set aside ${counted(count, "edit")} until you return to that map.`,
  ].filter(Boolean);
  const offer = whole?.edits.length ? { action: "Carry them over", act: () => carryOver(whole) } : {};
  if (words.length) notify(words.join(" "), offer);
}

/**
 * @param {Doc} next
 * @param {{isWhole?: boolean, trial?: {}}} how a whole doc, such as an opened one, brings its own edits
 */
export function goTo(next, { isWhole = false, trial } = {}) {
  const [here, isOtherDocument] = [levelsOf(doc()), isWhole || next.source !== doc().source];
  const staying = isWhole ? [] : levelsOf(next).map(groundOf);
  const left = here.filter((level) => !staying.includes(groundOf(level)) && hasWork(level, isOtherDocument));
  const isNewGround = !isWhole && !here.map(groundOf).includes(groundOf(next));
  const found = step().shelves.findLast((shelf) => isNewGround && groundOf(shelf) === groundOf(next));
  let arrived = next;
  if (found && next.zooms.length) arrived = withInnermost(next, innermost(found));
  else if (found) arrived = isOtherDocument ? found : { ...next, edits: found.edits };
  const shelves = [...step().shelves.filter((shelf) => shelf !== found && shelf !== next), ...left];
  if (!commit({ doc: arrived, shelves, trial, id: isOtherDocument ? randomHex(8) : step().id })) return;
  update({ chosen: undefined });
  const isOnMap = (/** @type {Doc} */ level) =>
    level.seed === arrived.seed && isSame(innermost(level).edits, arrived.edits);
  tell(
    left.filter((level) => !isOnMap(level)),
    found,
  );
}

/** @param {string} seed */
export function useSeed(seed) {
  if (seed !== doc().seed) goTo({ ...doc(), seed, edits: [], zooms: [] });
}

/** A zoom is a world of its own, so it gets a file of its own. @param {string | number[]} into @param {string} words */
export function zoomInto(into, words) {
  const name = asFileName(`${innermost(doc()).name}-${words.replaceAll(" ", "-")}`);
  goTo({ ...doc(), zooms: [...doc().zooms, { into, name, set: {}, edits: [] }] }, { trial: {} });
}
