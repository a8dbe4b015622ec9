// A doc as an address, and back. The query holds what is plain, and the fragment all else, compressed.
/** @import {Doc} from "../page/engine.js" */
import { fileName, freshSeed, isSame } from "../page/state/docs.js";
import { BLANK } from "../page/state/starts.js";
import { filesIn, foldersIn } from "./brought.js";

const LONGEST_FRAGMENT = 500000; // letters; Firefox takes no address of more than a million
const LONGEST_WORD = 200;
const MOST_FILE_BYTES = 64000; // of a brought folder
const MOST_UNPACKED_BYTES = 16000000;
const TEXT_FILE = /^@[0-9a-f]{16}(\/[^/.\0][^/\0]*)+\.(lua|csv|txt)$/i;
const KEYS = /^(script|more|seed|style|hide|set\..+)$/;
const TRACKERS = /^(utm_\w+|\w+clid|ref|si|igshid|mc_\w+)$/;

/** As paths.is_copy, for a link that is read or written without the engine. @param {string} folder */
export const isCopy = (folder) => folder.startsWith("@000000000");

/** @param {Doc} doc */
const pathsIn = ({ source, style, set }) => [source, style, ...Object.values(set)].filter((text) => foldersIn(text)[0]);

/** @param {Doc} doc @param {(folder: string) => boolean} isThere @returns {string[]} the names of the files that are not */
export const lacking = (doc, isThere) =>
  pathsIn(doc)
    .filter((path) => !isThere(foldersIn(path)[0]))
    .map(fileName);

/** @param {string} text */
async function packed(text) {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const letters = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return letters.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** @param {string} letters */
function unpacked(letters) {
  const bytes = Uint8Array.from(atob(letters.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
  let size = 0;
  const bounded = new TransformStream({
    transform(piece, stream) {
      if ((size += piece.length) > MOST_UNPACKED_BYTES) throw new Error("too long");
      stream.enqueue(piece);
    },
  });
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded);
  return new Response(stream).text();
}

/** @param {string} folder @returns {Promise<Record<string, string> | undefined>} by path, if they are short texts */
async function textsIn(folder) {
  const files = [...(await filesIn(folder))];
  const size = files.reduce((sum, [, blob]) => sum + blob.size, 0);
  if (!files.length || size > MOST_FILE_BYTES || !files.every(([path]) => TEXT_FILE.test(path))) return;
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  try {
    const texts = files.map(async ([path, blob]) => [path, decoder.decode(await blob.arrayBuffer())]);
    return Object.fromEntries(await Promise.all(texts));
  } catch {
    return undefined;
  }
}

/** @param {Doc} doc @returns {Promise<{address: string, lacks: string[]}>} from its `?`, and what it cannot hold */
export async function linkTo(doc) {
  const folders = foldersIn(pathsIn(doc).join());
  const typed = Object.entries(doc.typed).filter(([path]) => folders.includes(foldersIn(path)[0]));
  const files = Object.assign({}, ...(await Promise.all(folders.filter((folder) => !isCopy(folder)).map(textsIn))));
  const lacks = lacking(doc, (folder) => isCopy(folder) || foldersIn(Object.keys(files).join()).includes(folder));
  const isPlain = (/** @type {string} */ text) => !foldersIn(text)[0] && text.length <= LONGEST_WORD;
  const settings = Object.entries(doc.set).map(([name, value]) => [name, String(value)]);
  const words = [
    ["script", doc.source],
    ["seed", doc.seed],
    ["style", doc.style],
    ["hide", doc.hide.join()],
  ].filter(([, text]) => text && isPlain(text));
  for (const [name, text] of settings) if (isPlain(text)) words.push([`set.${name}`, text]);

  const whole = { ...doc, set: Object.fromEntries(settings), typed: Object.fromEntries(typed) };
  /** @type {Record<string, unknown>} */
  const told = docIn(new URLSearchParams(words));
  const rest = Object.entries(whole).filter(([key, value]) => !isSame(value, told[key]));
  if (Object.keys(files).length) rest.push(["files", files]);
  let fragment = rest.length ? await packed(JSON.stringify(Object.fromEntries(rest))) : "";
  // It comes first, so that a link that is cut off anywhere is known for that.
  if (fragment) words.unshift(["more", String(fragment.length)]);
  if (fragment.length > LONGEST_FRAGMENT) {
    fragment = "";
    lacks.push("so many edits");
  }
  const query = String(new URLSearchParams(words)).replaceAll("%2C", ",");
  return { address: `?${query}${fragment && "#"}${fragment}`, lacks };
}

/** @param {URLSearchParams} query @returns {Doc} */
function docIn(query) {
  const settings = [...query].filter(([key]) => key.startsWith("set."));
  return {
    ...BLANK,
    source: query.get("script") || "tolkien",
    seed: query.get("seed") || freshSeed(),
    style: query.get("style") ?? "",
    hide: query.get("hide")?.split(",").filter(Boolean) ?? [],
    set: Object.fromEntries(settings.map(([key, text]) => [key.slice("set.".length), text])),
  };
}

/** @typedef {(value: any) => boolean} Shape */
/** @type {Shape} */ const isText = (value) => typeof value === "string";
/** @type {Shape} */ const isObject = (value) => typeof value === "object" && !Array.isArray(value);
/** @param {Shape} isItem @returns {Shape} */
const listOf = (isItem) => (value) => Array.isArray(value) && value.every(isItem);
/** @param {Shape} isItem @returns {Shape} */
const recordOf = (isItem) => (value) => isObject(value) && Object.values(value).every(isItem);
/** @param {Record<string, Shape>} shapes @returns {Shape} */
const having = (shapes) => (value) => isObject(value) && Object.keys(shapes).every((key) => shapes[key](value[key]));
/** @type {Shape} */
const areTextFiles = (value) => recordOf(isText)(value) && Object.keys(value).every((path) => TEXT_FILE.test(path));

// Enough for the page to rely on. The engine checks the rest, as it does in a saved world.
const LEVEL = { name: isText, set: recordOf(isText), edits: listOf(having({ id: isText })) };
/** @type {Record<string, Shape>} */
const DOC = {
  ...LEVEL,
  source: isText,
  seed: isText,
  style: isText,
  hide: listOf(isText),
  zooms: listOf(having({ ...LEVEL, into: (into) => isText(into) || listOf(Number.isFinite)(into) })),
  pins: recordOf(having({ name: isText })),
  typed: areTextFiles,
};

/** @param {string} fragment */
async function restIn(fragment) {
  /** @param {string} key @param {unknown} value */
  function withoutNull(key, value) {
    if (value === null) throw new Error(`${key} is null`);
    return value;
  }
  const { files = {}, ...rest } = JSON.parse(await unpacked(fragment), withoutNull);
  const isSound = Object.keys(rest).every((key) => Object.hasOwn(DOC, key) && DOC[key](rest[key]));
  if (!isSound || !areTextFiles(files) || Object.keys(files).some(isCopy)) throw new Error("that is no doc");
  return { rest, files };
}

/** Whether an address asks for a map. @param {URL} address */
export const isLink = ({ searchParams, hash }) =>
  hash.length > 1 || [...searchParams.keys()].some((key) => !TRACKERS.test(key));

/**
 * @param {URL} address
 * @returns {Promise<{doc: Doc, files: Record<string, string>, unknown: string[]}>} it throws words for the user
 */
export async function readLink({ searchParams: query, hash }) {
  const [fragment, promised] = [hash.slice(1), Number(query.get("more"))];
  const unknown = [...query.keys()].filter((key) => !KEYS.test(key) && !TRACKERS.test(key));
  if (promised > LONGEST_FRAGMENT)
    throw new Error("Its map has more edits than a link can hold. Ask its sender for the files that Save gives.");
  if (fragment.length < promised)
    throw new Error("It is cut off: its end is missing. Copy the whole of it, or ask its sender for it again.");
  if (!fragment) return { doc: docIn(query), files: {}, unknown };
  // A sentence's full stop is often copied with a link.
  const { rest, files } = await restIn(fragment.slice(0, promised || undefined)).catch(() => {
    throw new Error("It is damaged: the part after “#” cannot be read. Ask its sender for it again.");
  });
  return { doc: { ...docIn(query), ...rest }, files, unknown };
}
