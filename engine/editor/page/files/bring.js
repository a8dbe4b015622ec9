// Getting files from the user, and handing them to the engine.
import { counted, make } from "../dom.js";
import { complain } from "../notices.js";
import { randomHex } from "../state/docs.js";
import { ask } from "../state/session.js";

/** @typedef {{name: string, file: Blob}} Offered `name` has the folders that it came in */

const PIECE = 2000000;
const MOST_FILES = 5000;

/** Loose tiles get a folder, since that is what makes them a tileset. @param {Offered[]} files */
function gathered(files) {
  const areTiles = files.length > 1 && files.every(({ name }) => /^([^/]+\.png|rules\.lua)$/i.test(name));
  return areTiles ? files.map(({ name, file }) => ({ name: `my-tiles/${name}`, file })) : files;
}

/** The system's file chooser. @param {boolean} multiple @param {(files: Offered[]) => unknown} take */
export function chooseFiles(multiple, take) {
  const input = make("input", { type: "file", multiple });
  input.onchange = () => take(gathered([...(input.files ?? [])].map((file) => ({ name: file.name, file }))));
  input.click();
}

/** @param {FileSystemEntry} entry @param {Offered[]} found */
async function gather(entry, found) {
  if (entry.name.startsWith(".")) return;
  if (found.length > MOST_FILES) throw new Error(`that is more than ${counted(MOST_FILES, "file")}`);
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) =>
      /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
    );
    found.push({ name: entry.fullPath.slice(1), file });
    return;
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  for (let batch; (batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject))).length;)
    for (const inner of batch) await gather(inner, found);
}

/** Every file that was dropped, also those in folders. @param {DataTransfer} transfer */
export async function droppedFiles(transfer) {
  const items = [...transfer.items].map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  /** @type {Offered[]} */
  const found = [];
  for (const { entry, file } of items) {
    if (entry?.isDirectory) await gather(entry, found);
    else if (file) found.push({ name: file.name, file });
  }
  return gathered(found);
}

/** They go into one folder, so that they can name each other. @param {Offered[]} files @returns their paths, or none */
export async function bring(files) {
  const folder = `@${randomHex(16)}/`;
  for (const { name, file } of files)
    for (let offset = 0; offset === 0 || offset < file.size; offset += PIECE) {
      const bytes = await file
        .slice(offset, offset + PIECE)
        .arrayBuffer()
        .catch(() => undefined);
      const { error } = bytes
        ? await ask("bring", { path: folder + name, offset, size: file.size }, bytes)
        : { error: `${name} cannot be read` };
      if (!error) continue;
      complain(error);
      return [];
    }
  return files.map(({ name }) => folder + name);
}
