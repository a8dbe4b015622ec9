// Windows paths. The engine knows only POSIX ones: C:\maps is /C:/maps to it, and \\nas\maps is /UNC:/nas/maps.
import fs from "node:fs";
import { win32 } from "node:path";

export const IS_WINDOWS = process.platform === "win32";

const TEXT_OPTIONS = ["--seed", "--view", "--zoom", "--hide", "--grid"];

/** @param {string} path */
export function toPosix(path) {
  const plain = path.replace(/^\\\\\?\\(UNC\\)?/, (_, isShared) => (isShared ? "\\\\" : ""));
  const whole = /^([a-z]:|[\\/])/i.test(plain) ? win32.resolve(plain) : plain;
  return whole
    .replaceAll("\\", "/")
    .replace(/^[a-z]:/i, (drive) => `/${drive.toUpperCase()}`)
    .replace(/^\/\//, "/UNC:/");
}

/**
 * A drive starts a path afresh wherever it stands, since the engine joins a file's references to its folder.
 * @param {string} path
 */
export function toWindows(path) {
  return path
    .replaceAll("/", "\\")
    .replace(/^(?:.*\\)?([a-z]:)(\\|$)/is, "$1\\")
    .replace(/^.*\\UNC:\\/s, "\\\\");
}

/**
 * The command line with POSIX paths. A parameter's value counts as a path only if there is such a file.
 * @param {string[]} args
 */
export function forEngine(args) {
  return args.map((word, index) => {
    const [, joined = "", value] = /** @type {string[]} */ (word.match(/^(--[\w-]+=|-o(?=.))?(.*)$/s));
    const option = joined.replace(/=$/, "") || args[index - 1];
    if (option !== "--set") return TEXT_OPTIONS.includes(option) ? word : joined + toPosix(value);
    return joined + value.replace(/(?<==).+/s, (text) => (fs.existsSync(text) ? toPosix(text) : text));
  });
}

/**
 * What the engine prints, with paths that Windows can open.
 * @param {Uint8Array} bytes
 */
export function forReader(bytes) {
  const text = Buffer.from(bytes).toString("latin1");
  return Buffer.from(text.replace(/(?<![\w./])\/([A-Z]:\/)/g, "$1").replaceAll("/UNC:/", "//"), "latin1");
}
