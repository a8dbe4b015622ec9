// The engine's calls on files, answered by a disk.

/**
 * @typedef {{mode: number, size: number, ino: number, mtimeMs: number}} Status
 *
 * @typedef {object} OpenFile
 * @property {(bytes: Uint8Array, position: number) => number} read
 * @property {(bytes: Uint8Array, position: number) => number} write
 * @property {() => number} size
 * @property {(mode: number) => void} setMode
 * @property {() => void} close
 *
 * @typedef {object} Disk Paths are POSIX paths. A call that fails throws an error with a `code`, as Node's do
 * @property {(path: string, flags: string, mayWait: boolean) => OpenFile} open with the flags of `fopen`
 * @property {(path: string, followsLink: boolean) => Status | undefined} status
 * @property {(path: string, toWrite: boolean) => void} access
 * @property {(path: string) => string} realPath
 * @property {(path: string) => string[]} list
 * @property {(path: string, target: string) => void} rename
 * @property {(path: string) => void} remove
 * @property {(path: string) => void} addFolder
 * @property {(path: string) => void} touch
 * @property {number} mask the permissions that a new file lacks
 */

/** @type {Record<string, number>} as WASI numbers them */
// prettier-ignore
const ERRORS = {
  EACCES: 2, EADDRINUSE: 3, EBADF: 8, EBUSY: 10, EDQUOT: 19, EEXIST: 20, EFBIG: 22, EINVAL: 28, EIO: 29, EISDIR: 31,
  ELOOP: 32, EMFILE: 33, ENAMETOOLONG: 37, ENOENT: 44, ENOSPC: 51, ENOSYS: 52, ENOTDIR: 54, ENOTEMPTY: 55, ENXIO: 60,
  EPERM: 63, EPIPE: 64, EROFS: 69, EXDEV: 75,
};

/**
 * @param {any} error
 * @returns {number} its number for the C library
 */
export const numberOf = (error) => ERRORS[error.code] ?? ERRORS.EIO;

/**
 * @param {string} code
 * @returns {never}
 */
export function fail(code) {
  throw Object.assign(new Error(code), { code });
}

/** @typedef {Record<string, (...args: any[]) => number | void>} Calls */

/**
 * Has each call give its error's number, with this sign, rather than throw.
 * @param {number} sign
 * @param {Calls} calls
 * @returns {Calls}
 */
function guarded(sign, calls) {
  for (const [name, call] of Object.entries(calls)) {
    calls[name] = (...args) => {
      try {
        return call(...args);
      } catch (error) {
        return sign * numberOf(error);
      }
    };
  }
  return calls;
}

/**
 * @param {import("./heap.js").Heap} heap
 * @param {import("./engine.js").Setting} setting
 * @returns {{byPath: Calls, byDescriptor: Calls}} those of files.c, and those of WASI
 */
export function fileCalls(heap, { disk, folder, print }) {
  /** @type {Map<number, {file: OpenFile, position: number}>} */
  const opened = new Map();
  let lastDescriptor = 2;
  /** @param {number} descriptor */
  const streamOf = (descriptor) => opened.get(descriptor) ?? fail("EBADF");
  /** @param {number} at */
  function pathAt(at) {
    const path = heap.text(at) || fail("ENOENT");
    return folder && !path.startsWith("/") ? `${folder}/${path}` : path;
  }

  /**
   * @param {"read" | "write"} way
   * @returns {(descriptor: number, parts: number, count: number, moved: number) => void}
   */
  const transfer = (way) => (descriptor, parts, count, moved) => {
    let total = 0;
    for (let part = parts, isWhole = true; isWhole && part < parts + 8 * count; part += 8) {
      const bytes = heap.bytes(heap.word(part), heap.word(part + 4));
      if (bytes.length === 0) continue;
      let size = way === "write" ? bytes.length : 0;
      if (descriptor > 2) {
        const stream = streamOf(descriptor);
        size = stream.file[way](bytes, stream.position);
        stream.position += size;
      } else if (way === "write") {
        print(descriptor, bytes.slice());
      }
      total += size;
      isWhole = size === bytes.length;
    }
    heap.setWord(moved, total);
  };

  const byPath = guarded(-1, {
    open(path, flags, mayWait) {
      opened.set(lastDescriptor + 1, { file: disk.open(pathAt(path), heap.text(flags), mayWait !== 0), position: 0 });
      return ++lastDescriptor;
    },
    status(path, followsLink, at) {
      const status = disk.status(pathAt(path), followsLink !== 0);
      if (!status) return -ERRORS.ENOENT;
      const { mode, size, ino, mtimeMs } = status;
      const numbers = [mode, size, ino % 2 ** 32, mtimeMs / 1000, (mtimeMs % 1000) * 1e6];
      numbers.forEach((number, index) => heap.view(at).setFloat64(8 * index, number, true));
    },
    access: (path, toWrite) => disk.access(pathAt(path), toWrite !== 0),
    realPath: (path, at, room) => (heap.put(at, `${disk.realPath(pathAt(path))}\0`, room) > room ? fail("ENAMETOOLONG") : 0),
    list: (path, at, room) => heap.put(at, [".", "..", ...disk.list(pathAt(path)), ""].join("\0"), room),
    rename: (path, target) => disk.rename(pathAt(path), pathAt(target)),
    remove: (path) => disk.remove(pathAt(path)),
    makeFolder: (path) => disk.addFolder(pathAt(path)),
    touch: (path) => disk.touch(pathAt(path)),
    setMode: (descriptor, mode) => streamOf(descriptor).file.setMode(mode),
    mask: () => disk.mask,
  });

  const byDescriptor = guarded(1, {
    fd_read: transfer("read"),
    fd_write: transfer("write"),
    fd_seek(descriptor, offset, whence, at) {
      const stream = streamOf(descriptor);
      const position = Number(offset) + (whence === 2 ? stream.file.size() : whence * stream.position);
      stream.position = position < 0 ? fail("EINVAL") : position;
      heap.setLong(at, position);
    },
    fd_close(descriptor) {
      const { file } = streamOf(descriptor);
      opened.delete(descriptor);
      file.close();
    },
  });
  return { byPath, byDescriptor };
}
