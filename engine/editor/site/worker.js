// A Worker with a desk. Its first message brings the engine, and each later one a wish.
import { openDesk } from "./desk.js";

/** @type {Promise<Awaited<ReturnType<typeof openDesk>>>} */
let desk;
/** @type {Map<string, ArrayBuffer>} */
const packs = new Map();
let unreached = ""; // the engine would go on with another font, and draw a wrong map

/** The engine cannot wait for a promise, so this request blocks. @param {string} name */
function packNamed(name) {
  if (!packs.has(name)) {
    const request = new XMLHttpRequest();
    request.open("GET", new URL(`../../packs/${name}`, import.meta.url), false);
    request.responseType = "arraybuffer";
    try {
      request.send();
      if (request.status !== 200) throw new Error(request.statusText);
    } catch (problem) {
      unreached ||= name.replace(/\.bin$/, "");
      throw problem;
    }
    packs.set(name, request.response);
  }
  return /** @type {ArrayBuffer} */ (packs.get(name));
}

/** @param {ArrayBuffer} first the index, and the files that every map needs @returns {Parameters<typeof openDesk>[1]} */
function shippedIn(first) {
  const start = 4 + new DataView(first).getUint32(0, true);
  /** @type {[path: string, offset: number, size: number, pack?: string][]} */
  const index = JSON.parse(new TextDecoder().decode(new Uint8Array(first, 4, start - 4)));
  return index.map(([path, offset, size, pack]) => {
    if (pack) return [path, () => new Uint8Array(packNamed(pack), offset, size)];
    return [path, new Uint8Array(first, start + offset, size)];
  });
}

/** @param {{name: string, question: object, files: [string, Blob][]}} wish @returns {Promise<import("./desk.js").Granted>} */
async function grant(wish) {
  /** @type {[string, Uint8Array][]} */
  const files = [];
  let error;
  try {
    for (const [path, blob] of wish.files) files.push([path, new Uint8Array(await blob.arrayBuffer())]);
    const granted = (await desk)({ ...wish, files });
    if (!unreached) return granted;
  } catch (problem) {
    error = `fmap stopped unexpectedly: ${/** @type {Error} */ (problem).message}`;
  }
  if (unreached)
    error = `A part of fmap (${unreached}) could not be fetched. Check the connection, and reload the page.`;
  return { result: { error }, bytes: new Uint8Array(), files: [], isAlive: false };
}

onmessage = async ({ data }) => {
  if (data.module) {
    desk = openDesk(data.module, shippedIn(data.first), data.limits);
    return;
  }
  const granted = await grant(data);
  const bytes = granted.bytes.slice().buffer;
  postMessage({ ...granted, bytes }, { transfer: [bytes] });
};
