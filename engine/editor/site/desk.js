// One engine on a disk in memory, which answers wishes as the server's child does. It runs in a Worker, and in the build.
import { startEngine } from "../../wasm/engine.js";
import { MemoryDisk } from "../../wasm/memory_disk.js";

const [HOME, FOLDER, STORE, TASK] = ["/fmap", "/work", "/kept/", "/scratch/task"];

/**
 * @typedef {object} Wish
 * @property {string} name
 * @property {object} question
 * @property {[string, Uint8Array][]} files brought files that the desk does not have yet, as the page names them
 *
 * @typedef {object} Granted
 * @property {any} result
 * @property {Uint8Array} bytes
 * @property {[string, Uint8Array][]} files those that the engine has added to the brought ones
 * @property {boolean} isAlive if not, the next wish needs another desk
 */

/** The answer for an engine that was stopped, as paths.blamed gives it. @param {string} said */
function blamed(said) {
  const message = said.match(/fmap: (.*)\n$/)?.[1].replace(/ \(--max-\w+\)/, "") ?? "fmap stopped unexpectedly";
  const [, path, line] = message.match(/^(.*?):(\d+): /) ?? [];
  const error = message.replaceAll(new RegExp(`${STORE}\\w+/`, "g"), "");
  return { error, path: path?.replace(STORE, "@"), line: Number(line) || undefined };
}

/**
 * @param {WebAssembly.Module} module
 * @param {Iterable<[string, Uint8Array | (() => Uint8Array)]>} shipped by their paths in fmap's own folder
 * @param {{seconds: number, megabytes: number}} limits
 * @returns {Promise<(wish: Wish) => Granted>}
 */
export async function openDesk(module, shipped, { seconds, megabytes }) {
  const [disk, decoder] = [new MemoryDisk(), new TextDecoder()];
  for (const [path, content] of shipped) disk.put(`${HOME}/${path}`, content);
  for (const folder of [FOLDER, STORE]) disk.makeFolder(folder);
  let said = "";
  /** @param {number} descriptor @param {Uint8Array} bytes */
  const print = (descriptor, bytes) => void (said = (said + decoder.decode(bytes)).slice(-4000));
  const engine = await startEngine(module, { disk, home: HOME, folder: FOLDER, environment: {}, print });

  /** @param {string} path */
  function take(path) {
    const bytes = disk.get(path);
    if (bytes) disk.remove(path);
    return bytes;
  }

  return ({ name, question, files }) => {
    for (const [path, bytes] of files) disk.put(STORE + path.slice(1), bytes);
    disk.put(TASK, new TextEncoder().encode(JSON.stringify({ name, question, store: STORE.slice(0, -1), named: [] })));
    engine.run(["edit", "--task", TASK, "--once", "--max-seconds", String(seconds), "--max-memory", String(megabytes)]);
    const [text, bytes = new Uint8Array()] = [take(`${TASK}.result`), take(`${TASK}.bytes`)];
    /** @type {[string, Uint8Array][]} */
    const written = [];
    for (const [path, content] of disk.takeChanges())
      if (content && path.startsWith(STORE)) written.push([path.replace(STORE, "@"), content]);
    if (!text) return { result: blamed(said), bytes, files: [], isAlive: false };
    return { result: JSON.parse(decoder.decode(text)), bytes, files: written, isAlive: engine.isAlive };
  };
}
