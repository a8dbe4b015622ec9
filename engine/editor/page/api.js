// Requests to the server, which makes every map with the real engine.
import { make, penOf, showProblem } from "./dom.js";
import { currentEdits, state } from "./store.js";

export const STOPPED = "The fmap server has stopped. Run `fmap edit` again, and open its new URL.";

/** @param {string} route @param {object} body @returns {Promise<any>} the reply, with its `bytes` */
export async function post(route, body = {}) {
  try {
    const response = await fetch(route, { method: "POST", body: JSON.stringify(body) });
    if (!response.ok) return { error: await response.text() };
    const data = await response.arrayBuffer();
    const end = 4 + new DataView(data).getUint32(0, true);
    return { ...JSON.parse(new TextDecoder().decode(data.slice(4, end))), bytes: data.slice(end) };
  } catch {
    showProblem(STOPPED);
    return { error: STOPPED };
  }
}

/** The terrain that the user has painted, 1 pixel to 2 map units. */
export function painting() {
  const canvas = make("canvas", { width: 500, height: 375 });
  const pen = Object.assign(penOf(canvas), { fillStyle: "#3c78d8", lineCap: "round", lineJoin: "round" });
  pen.fillRect(0, 0, 500, 375);
  pen.scale(0.5, 0.5);
  for (const { color, width, points } of state.strokes) {
    Object.assign(pen, { strokeStyle: color, lineWidth: width }).beginPath();
    for (const [x, y] of [[points[0][0] + 0.01, points[0][1]], ...points]) pen.lineTo(x, y);
    pen.stroke();
  }
  return canvas;
}

/** @param {Iterable<number>} bytes */
const asHex = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");

export function pinsAsCsv() {
  const quoted = (/** @type {string} */ name) => `"${name.replace(/^[=+@-]/, "'$&").replaceAll('"', '""')}"`;
  const rows = Object.entries(state.pins).map(([cell, { name, variant }]) => `${cell},${quoted(name)},${variant}\n`);
  return rows.length ? `col,row,tile,variant\n${rows.join("")}` : "";
}

export const usesPainting = () => state.source === "sketch" && !state.set.image;

/** Asks for the current map. A newer request on the same channel cancels an older one. @param {string} channel */
export function ask(channel, extra = {}) {
  const { source, seed, set, hide, name } = state;
  const png = usesPainting() ? atob(painting().toDataURL().split(",")[1]) : "";
  const image = asHex(Array.from(png, (letter) => letter.charCodeAt(0))) || undefined;
  const pins = asHex(new TextEncoder().encode(pinsAsCsv())) || undefined;
  const style = state.style || undefined;
  return post(channel, {
    source,
    style,
    seed,
    set,
    hide,
    name,
    edits: currentEdits(),
    uploads: { pins, image },
    ...extra,
  });
}

/** @param {string} name @param {BlobPart} content */
export function download(name, content) {
  const href = URL.createObjectURL(new Blob([content]));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
