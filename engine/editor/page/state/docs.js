// Reading docs, and making changed copies. No doc or edit is ever changed in place.
/** @import {Doc, Edit} from "../engine.js" */

/** @param {number} digits */
export const randomHex = (digits) =>
  Array.from(crypto.getRandomValues(new Uint8Array(digits)), (byte) => (byte % 16).toString(16)).join("");

export const freshSeed = () => String(1 + Math.floor(Math.random() * 999999));

/** @type {WeakMap<object, string>} */
const texts = new WeakMap();

/** @param {any} value @returns {string} its JSON, the same whatever the order of its keys */
export function textOf(value) {
  if (typeof value !== "object") return JSON.stringify(value) ?? "null";
  if (!texts.has(value)) {
    const keys = Object.keys(value).filter((key) => value[key] !== undefined);
    if (Array.isArray(value)) texts.set(value, `[${value.map(textOf)}]`);
    else texts.set(value, `{${keys.sort().map((key) => `${JSON.stringify(key)}:${textOf(value[key])}`)}}`);
  }
  return /** @type {string} */ (texts.get(value));
}

/** @param {unknown} a @param {unknown} b */
export const isSame = (a, b) => a === b || textOf(a) === textOf(b);

/** The map that is shown: the last zoom, or else the whole world. @param {Doc} doc */
export const innermost = (doc) => doc.zooms.at(-1) ?? doc;

/** @param {Doc} doc @param {{edits?: Edit[], set?: Record<string, string>, name?: string}} changes @returns {Doc} */
export function withInnermost(doc, changes) {
  const zoom = doc.zooms.at(-1);
  return zoom ? { ...doc, zooms: doc.zooms.with(-1, { ...zoom, ...changes }) } : { ...doc, ...changes };
}

/** The whole world, and then each zoom on the way to the one shown. @param {Doc} doc @returns {Doc[]} */
export const levelsOf = (doc) => [...doc.zooms.map((_, depth) => ({ ...doc, zooms: doc.zooms.slice(0, depth) })), doc];

/** What a doc's innermost edits belong to. @param {Doc} doc */
export const groundOf = (doc) => JSON.stringify([doc.source, doc.seed, ...doc.zooms.map(({ into }) => into)]);

/** @template Value @param {Record<string, Value>} record @param {string} key @param {Value | undefined} value */
export function withKey(record, key, value) {
  const copy = { ...record };
  if (value === undefined) delete copy[key];
  else copy[key] = value;
  return copy;
}

/** @param {string} path */
export const fileName = (path) => path.slice(path.lastIndexOf("/") + 1);

/** @param {string} words @returns {string} a name that files can have */
export const asFileName = (words) =>
  words
    .replace(/[^\p{L}\p{M}\p{N}'’_ -]+/gu, "-")
    .replace(/^['’_ -]+/, "")
    .trim() || "map";
