// What the page starts with: the work that this address was left with, the map of a link, or else the newest work.
/** @import {Catalogue, Doc} from "../page/engine.js" */
import { fileName, randomHex } from "../page/state/docs.js";
import { BLANK, STARTS } from "../page/state/starts.js";
import { recall } from "../page/state/notes.js";
import { filesIn, foldersIn, keepFile } from "./brought.js";
import { isCopy, isLink, lacking, readLink } from "./link.js";
import * as storage from "./storage.js";

/** @typedef {(name: string, question: object) => Promise<any>} Ask */

/** For the page to tell, once it is up. `refusal` is why the link was not opened. */
export const arrival = { isFirstVisit: false, isByLink: false, refusal: "", unknown: /** @type {string[]} */ ([]) };

/** A shipped tileset's copy is too large for a link, so it is made again. @param {Doc} doc @param {Ask} ask */
async function copyTiles({ set: { tileset = "" } }, ask) {
  if (!isCopy(tileset)) return;
  const set = { tileset: fileName(tileset).replace(/^my-/, "") };
  await ask("code", { doc: { ...BLANK, source: "tiles", seed: "1", set }, subject: "rules" });
}

/** A link changes no file that is here already. @param {URL} address @param {Catalogue} catalogue @param {Ask} ask */
async function docOfLink(address, { scripts, styles }, ask) {
  const { doc, files, unknown } = await readLink(address);
  for (const [kind, name, names] of /** @type {const} */ ([
    ["script", doc.source, scripts],
    ["style", doc.style, styles],
  ]))
    if (name && !names.includes(name) && !foldersIn(name)[0])
      throw new Error(`There is no ${kind} “${name}”. There are: ${names.join(", ")}.`);
  const present = new Set();
  for (const folder of foldersIn(JSON.stringify(doc))) {
    const given = Object.entries(files).filter(([path]) => path.startsWith(folder));
    if (!(await filesIn(folder)).size) for (const [path, text] of given) await keepFile(path, new Blob([text]));
    if (isCopy(folder) || (await filesIn(folder)).size) present.add(folder);
  }
  const lacks = lacking(doc, (folder) => present.has(folder)).join(" and ");
  if (lacks)
    throw new Error(`Its map needs ${lacks}, which a link cannot hold. Ask its sender for the files that Save gives.`);
  await copyTiles(doc, ask);
  arrival.unknown = unknown;
  return doc;
}

/**
 * A link gets a draft of its own, so the work that is here stays as it is.
 * @param {string} own the tab's id @param {Catalogue} catalogue @param {Ask} ask
 * @returns {Promise<{first: Doc, tab: string, draft?: string}>}
 */
export async function arrive(own, catalogue, ask) {
  const [address, first] = [new URL(location.href), STARTS[0].doc];
  const left = history.state?.tab; // only an address that this page wrote has it
  const draft = left && (await storage.get(`draft ${left}`));
  if (draft || (left === own && recall("draft"))) return { first, tab: left, draft };
  if (isLink(address))
    try {
      const doc = await docOfLink(address, catalogue, ask);
      arrival.isByLink = true;
      return { first: doc, tab: randomHex(16) };
    } catch (problem) {
      arrival.refusal = /** @type {Error} */ (problem).message;
    }
  const newest = await storage.get("newest");
  const kept = newest && (await storage.get(`draft ${newest}`));
  arrival.isFirstVisit = !kept;
  return { first, tab: kept ? newest : randomHex(16), draft: kept };
}
