// Finding which input spoils a map, so that the rest can still be drawn, edited and saved.
/** @import {Doc} from "../engine.js" */
/** @import {Failure, Fault} from "./session.js" */
import { isSame, withKey } from "./docs.js";

/** A doc with the last good value for each input at fault. @param {Doc} doc @param {Fault[]} faults @param {Doc} [good] */
export function mended(doc, faults, good) {
  /** @type {any} */
  let result = doc;
  for (const { part, key } of faults) {
    /** @type {any} */
    const was = good?.[part];
    result = { ...result, [part]: key ? withKey(result[part], key, was[key]) : was };
  }
  return result;
}

/**
 * The inputs that changed since the last good map: those that the error names, or else all.
 * @param {Doc} doc @param {Failure} failure @param {Doc} [good] @returns {Fault[]}
 */
export function suspects(doc, failure, good) {
  if (!good || (good.source !== doc.source && !(doc.source in doc.typed))) return [];
  /** @type {Fault[]} */
  const found = [];
  for (const part of /** @type {const} */ (["set", "typed"]))
    for (const key of Object.keys({ ...doc[part], ...good[part] }))
      if (doc[part][key] !== good[part][key]) found.push({ part, key, failure });
  for (const part of /** @type {const} */ (["style", "pins"]))
    if (!isSame(doc[part], good[part])) found.push({ part, failure });
  const named = found.filter(
    ({ part, key }) => key && (part === "typed" ? failure.path === key : failure.error.includes(key)),
  );
  return named.length ? named : found;
}
