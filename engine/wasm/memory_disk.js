// A disk that is only in memory, for the site and for `makeMap`. It has no links and no permissions.
import { fail } from "./file_calls.js";

/**
 * @typedef {object} Entry
 * @property {Map<string, Entry>} [entries] of a folder
 * @property {Uint8Array | (() => Uint8Array)} content
 * @property {number} ino
 * @property {number} mtimeMs
 */

const FOLDER = 0o40755;
const FILE = 0o100644;

let made = 0;
/** @param {Partial<Entry>} parts */
const newEntry = (parts) => ({ content: new Uint8Array(), ino: ++made, mtimeMs: Date.now(), ...parts });

/** @param {string} path */
function namesIn(path) {
  const names = [];
  for (const name of path.split("/")) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return names;
}

/** @param {Entry} entry */
function contentOf(entry) {
  if (typeof entry.content === "function") entry.content = entry.content();
  return entry.content;
}

/** @typedef {import("./file_calls.js").Disk} Disk */

/** @implements {Disk} */
export class MemoryDisk {
  mask = 0o22;
  /** @type {Entry} */
  #root = newEntry({ entries: new Map() });
  /** @type {Set<string>} */
  #changed = new Set();

  /** @param {string[]} names */
  #find(names) {
    /** @type {Entry | undefined} */
    let entry = this.#root;
    for (const name of names) entry = entry?.entries?.get(name);
    return entry;
  }

  /** @param {string} path */
  #existing(path) {
    return this.#find(namesIn(path)) ?? fail("ENOENT");
  }

  /**
   * @param {string} path
   * @param {Entry} [entry] or none, to remove it
   */
  #set(path, entry) {
    const names = namesIn(path);
    const folder = this.#find(names.slice(0, -1)) ?? fail("ENOENT");
    const entries = folder.entries ?? fail("ENOTDIR");
    if (entry) entries.set(names[names.length - 1], entry);
    else entries.delete(names[names.length - 1]);
    folder.mtimeMs = Date.now();
  }

  /** @param {string} path */
  #note(path) {
    this.#changed.add(`/${namesIn(path).join("/")}`);
  }

  /** @param {string} path with those above it */
  makeFolder(path) {
    let above = "";
    for (const name of namesIn(path)) {
      above += `/${name}`;
      if (!this.status(above)) this.addFolder(above);
    }
  }

  /**
   * @param {string} path
   * @param {Entry["content"]} content a function is called when the file is first opened
   */
  put(path, content) {
    this.makeFolder(`${path}/..`);
    this.#set(path, newEntry({ content }));
  }

  /** @param {string} path */
  get(path) {
    const entry = this.#find(namesIn(path));
    return entry && !entry.entries ? contentOf(entry) : undefined;
  }

  /** @returns {Map<string, Uint8Array | undefined>} the files written or removed since the last call, but not by `put` */
  takeChanges() {
    const changes = new Map([...this.#changed].map((path) => [path, this.get(path)]));
    this.#changed.clear();
    return changes;
  }

  /**
   * @param {string} path
   * @param {string} flags
   * @returns {import("./file_calls.js").OpenFile}
   */
  open(path, flags) {
    const old = this.#find(namesIn(path));
    if (old?.entries) fail("EISDIR");
    if (old && flags === "wx") fail("EEXIST");
    const isNew = flags[0] === "w" || (flags[0] === "a" && !old);
    const entry = isNew ? newEntry({}) : this.#existing(path);
    if (isNew) this.#set(path, entry);
    if (flags !== "r") this.#note(path);
    let room = contentOf(entry);
    return {
      read(bytes, position) {
        const part = contentOf(entry).subarray(position, position + bytes.length);
        bytes.set(part);
        return part.length;
      },
      write(bytes, position) {
        const content = contentOf(entry);
        const start = flags[0] === "a" ? content.length : position;
        const size = Math.max(content.length, start + bytes.length);
        if (size > room.length) (room = new Uint8Array(Math.max(size, 2 * room.length))).set(content);
        room.set(bytes, start);
        Object.assign(entry, { content: room.subarray(0, size), mtimeMs: Date.now() });
        return bytes.length;
      },
      size: () => contentOf(entry).length,
      setMode() {},
      close() {},
    };
  }

  /** @param {string} path a file that has not been opened yet seems empty */
  status(path) {
    const entry = this.#find(namesIn(path));
    return entry && { mode: entry.entries ? FOLDER : FILE, size: entry.content.length, ino: entry.ino, mtimeMs: entry.mtimeMs };
  }

  /** @param {string} path */
  access(path) {
    this.#existing(path);
  }

  /** @param {string} path */
  realPath(path) {
    this.#existing(path);
    return `/${namesIn(path).join("/")}`;
  }

  /** @param {string} path */
  list(path) {
    return [...(this.#existing(path).entries ?? fail("ENOTDIR")).keys()];
  }

  /**
   * @param {string} path
   * @param {string} target
   */
  rename(path, target) {
    this.#set(target, this.#existing(path));
    this.#note(target);
    if (this.realPath(path) !== this.realPath(target)) this.remove(path);
  }

  /** @param {string} path which need not exist */
  remove(path) {
    if (!this.status(path)) return;
    this.#set(path);
    this.#note(path);
  }

  /** @param {string} path */
  addFolder(path) {
    if (this.status(path)) fail("EEXIST");
    this.#set(path, newEntry({ entries: new Map() }));
  }

  /** @param {string} path */
  touch(path) {
    this.#existing(path).mtimeMs = Date.now();
  }
}
