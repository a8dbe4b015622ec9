// All that the user has set, with undo. It is kept in the browser, so a reload loses nothing.

/**
 * @typedef {{id: string, name?: string, kind?: string, x?: number, y?: number, label?: number[], deleted?: boolean}} Edit
 * @typedef {{color: string, width: number, points: number[][]}} Stroke
 * @typedef {{source: string, style: string, seed: string, name: string, mode: string, hide: string[], strokes: Stroke[],
 *   set: Record<string, string>, pins: Record<string, {name: string, variant: number}>, edits: Record<string, Edit[]>}} State
 */

const KEY = `fmap ${location.pathname}`;
const kept = localStorage.getItem(KEY);

export const isFresh = !kept;
export const freshSeed = () => String(1 + Math.floor(Math.random() * 999999));

/** @type {State} */
export const state = kept
  ? JSON.parse(kept)
  : {
      source: "",
      style: "",
      seed: freshSeed(),
      name: "map",
      mode: "Map",
      hide: [],
      strokes: [],
      set: {},
      pins: {},
      edits: {},
    };

/** @type {{undo: string[], redo: string[]}} */
export const history = { undo: [], redo: [] };
export const events = new EventTarget();

/** @param {string} kind "draw" asks for a new map, and "touch" does not */
export function announce(kind) {
  localStorage.setItem(KEY, JSON.stringify(state));
  events.dispatchEvent(new Event(kind));
}

export function remember() {
  history.undo.push(JSON.stringify(state));
  history.redo = [];
}

/** @param {() => unknown} action */
export function change(action, kind = "draw") {
  remember();
  action();
  announce(kind);
}

/** @param {"undo" | "redo"} way */
export function travel(way) {
  const snapshot = history[way].pop();
  if (!snapshot) return;
  history[way === "undo" ? "redo" : "undo"].push(JSON.stringify(state));
  Object.assign(state, JSON.parse(snapshot), { mode: state.mode });
  announce("draw");
}

/** Edits belong to a script and a seed. They name features by id, so they outlast a change of parameters. */
export function currentEdits() {
  return (state.edits[JSON.stringify([state.source, state.seed])] ??= []);
}

/** @param {string} source */
export function useSource(source) {
  Object.assign(state, { source, style: "", set: {}, hide: [], pins: {} });
}
