// The files that were brought, or that the engine copied for the code pane. A folder is read when a request names it.
import * as storage from "./storage.js";

const SPARED_DAYS = 7; // an open tab may still use what no draft names

/** @type {Map<string, Promise<Map<string, Blob>>>} by folder, and then by path */
const folders = new Map();
/** @type {Map<string, string>} by folder, why a file of it will not outlast this page */
const unkept = new Map();
/** @type {Map<string, Blob>} by path, the pieces so far */
const arriving = new Map();

/** The folders that some JSON names, each as `@FOLDER/`. @param {string} text */
export const foldersIn = (text) => [...new Set(text.match(/@[0-9a-f]{16}\//g))];

/** @param {string} path */
const folderOf = (path) => path.slice(0, path.indexOf("/") + 1);

/** @param {string} folder @returns {Promise<Map<string, Blob>>} */
async function read(folder) {
  const found = await storage.entries(`file ${folder}`);
  return new Map(found.map(([name, bytes]) => [folder + name, new Blob([bytes])]));
}

/** @param {string} folder */
export function filesIn(folder) {
  const files = folders.get(folder) ?? read(folder);
  folders.set(folder, files);
  return files;
}

/** @param {string} path @param {Blob} blob */
export async function keepFile(path, blob) {
  const folder = folderOf(path);
  (await filesIn(folder)).set(path, blob);
  // Some private windows keep bytes, but no Blob.
  const why = await storage.put({ [`file ${path}`]: await blob.arrayBuffer(), [`brought ${folder}`]: Date.now() });
  if (why) unkept.set(folder, why);
}

/** @param {string} draft @returns {string | undefined} why it could not be restored whole */
export const whyUnkept = (draft) =>
  foldersIn(draft)
    .map((folder) => unkept.get(folder))
    .find(Boolean);

/** Takes the next piece of a file. @param {{path: string, offset: number, size: number}} piece @param {BlobPart} bytes */
export async function bring({ path, offset, size }, bytes) {
  const blob = new Blob([arriving.get(path)?.slice(0, offset) ?? "", bytes]);
  arriving.delete(path);
  if (blob.size < size) arriving.set(path, blob);
  else await keepFile(path, blob);
  return {};
}

/** What the engine needs for a request. Code that was typed in another browser has no file here until now. @param {any} question */
export async function filesFor(question) {
  for (const [path, text] of Object.entries(question.doc?.typed ?? {})) {
    const files = await filesIn(folderOf(path));
    if (!files.has(path)) files.set(path, new Blob([text]));
  }
  const named = await Promise.all(foldersIn(JSON.stringify(question)).map(filesIn));
  return named.flatMap((files) => [...files]);
}

/** @param {string[]} drafts all that are kept */
export async function removeUnused(drafts) {
  const used = new Set([...drafts.flatMap(foldersIn), ...folders.keys()]);
  for (const [folder, when] of await storage.entries("brought "))
    if (!used.has(folder) && Date.now() - when > SPARED_DAYS * 86400000)
      await storage.remove(`file ${folder}`, `brought ${folder}`);
}
