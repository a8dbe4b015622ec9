// The system's files, as the engine sees them.
import fs from "node:fs";
import { IS_WINDOWS, toPosix, toWindows } from "./windows.js";

/** @param {string} path */
const unchanged = (path) => path;
export const toSystem = IS_WINDOWS ? toWindows : unchanged;
export const toEngine = IS_WINDOWS ? toPosix : unchanged;

/** @type {import("../file_calls.js").Disk} */
export const systemDisk = {
  get mask() {
    return process.umask();
  },
  open(path, flags, mayWait) {
    const { O_WRONLY, O_NONBLOCK } = fs.constants;
    const trial = mayWait ? undefined : fs.openSync(toSystem(path), O_WRONLY | O_NONBLOCK); // a pipe may have no reader
    const file = fs.openSync(toSystem(path), flags);
    if (trial !== undefined) fs.closeSync(trial);
    const isPlain = fs.fstatSync(file).isFile() && flags[0] !== "a";
    return {
      read: (bytes, position) => fs.readSync(file, bytes, 0, bytes.length, isPlain ? position : null),
      write: (bytes, position) => fs.writeSync(file, bytes, 0, bytes.length, isPlain ? position : null),
      size: () => fs.fstatSync(file).size,
      setMode: (mode) => fs.fchmodSync(file, mode),
      close: () => fs.closeSync(file),
    };
  },
  status: (path, followsLink) => (followsLink ? fs.statSync : fs.lstatSync)(toSystem(path), { throwIfNoEntry: false }),
  access: (path, toWrite) => fs.accessSync(toSystem(path), toWrite ? fs.constants.W_OK : fs.constants.R_OK),
  // The other realpath drops `..` before it follows links, which would mislead the sandbox.
  realPath: (path) => toEngine(fs.realpathSync.native(toSystem(path))),
  list: (path) => fs.readdirSync(toSystem(path)),
  rename: (path, target) => fs.renameSync(toSystem(path), toSystem(target)),
  remove: (path) => (fs.lstatSync(toSystem(path)).isDirectory() ? fs.rmdirSync : fs.unlinkSync)(toSystem(path)),
  addFolder: (path) => fs.mkdirSync(toSystem(path)),
  touch: (path) => fs.utimesSync(toSystem(path), new Date(), new Date()),
};
