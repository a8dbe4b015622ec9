// What is on the screen, which undo does not touch. Each panel is a function of this and of the timeline.
/** @import {Catalogue, Doc, Drawn, Edit} from "../engine.js" */
import { ask as askEngine } from "../engine.js";

/**
 * @typedef {object} Fault an input that the map cannot be made with, so that its last good value stands in
 * @property {"set" | "typed" | "style" | "pins"} part of the doc
 * @property {string} [key] within that part
 * @property {Failure} failure
 * @typedef {{error: string, path?: string, line?: number}} Failure
 */

export const session = {
  /** @type {Drawn | undefined} the last good map */ map: undefined,
  /** @type {Doc | undefined} what that was made from */ good: undefined,
  /** @type {any[]} */ params: [],
  /** @type {Fault[]} */ faults: [],
  /** @type {Failure | undefined} why no map can be made at all */ failure: undefined,
  /** @type {Edit | undefined} what the gesture under way would make */ preview: undefined,
  /** @type {{id: string, isLabel?: boolean} | undefined} */ chosen: undefined,
  /** @type {Catalogue} */
  catalogue: { scripts: [], styles: [], formats: [], papers: [], first: { source: "", set: {} } },
  /** @type {string | undefined} why the work has no draft */ unkept: undefined,
  tool: "Select",
  isBusy: true,
  stopped: "",
  maps: 0,
};

/** @type {(() => unknown)[]} */
const watchers = [];
let isDue = false;

/** @param {() => unknown} watcher is called after anything has changed */
export const watch = (watcher) => watchers.push(watcher);

/** Changes the session, and tells the watchers once the caller has done. @param {Partial<typeof session>} changes */
export function update(changes = {}) {
  Object.assign(session, changes);
  if (isDue) return;
  isDue = true;
  queueMicrotask(() => {
    isDue = false;
    for (const watcher of watchers) watcher();
  });
}

/** The engine's `ask`, which also notes when it has stopped. @type {typeof askEngine} */
export async function ask(name, question, bytes) {
  const reply = await askEngine(name, question, bytes);
  if (reply.isStopped && !session.stopped) update({ stopped: reply.error });
  return reply;
}

/** @param {string} tool */
export const offers = (tool) => session.map?.tools.includes(tool) ?? false;
