// The thread on which command.js runs the engine.
import { once } from "node:events";
import os from "node:os";
import { fileURLToPath } from "node:url";
import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { startEngine } from "../engine.js";
import { fail } from "../file_calls.js";
import { MemoryDisk } from "../memory_disk.js";
import { systemDisk, toEngine } from "./disk.js";

/** @type {{args: string[], port: import("node:worker_threads").MessagePort, answered: Int32Array, keepsFiles: boolean}} */
const { args, port, answered, keepsFiles } = workerData;
const parent = /** @type {import("node:worker_threads").MessagePort} */ (parentPort);
const { env } = process;

/** @type {Record<string, string[]>} */
const FONT_FOLDERS = {
  win32: [`${env.LOCALAPPDATA}/Microsoft/Windows/Fonts`, `${env.WINDIR}/Fonts`],
  darwin: [`${os.homedir()}/Library/Fonts`, "/Library/Fonts", "/System/Library/Fonts"],
  linux: [`${os.homedir()}/.local/share/fonts`, `${os.homedir()}/.fonts`, "/usr/local/share/fonts", "/usr/share/fonts"],
};

/**
 * Calls a method of the Command, and waits for its answer.
 * @param {string} name
 * @param {...any} values
 */
function ask(name, ...values) {
  Atomics.store(answered, 0, 0);
  parent.postMessage([name, ...values]);
  while (Atomics.load(answered, 0) === 0) Atomics.wait(answered, 0, 0);
  const { value, code } = receiveMessageOnPort(port)?.message ?? {};
  return code ? fail(code) : value;
}

/** @param {number} seconds */
const sleep = (seconds) => Atomics.wait(answered, 0, answered[0], seconds * 1000);
const calls = new Proxy({}, { get: (_, name) => (name === "sleep" ? sleep : ask.bind(null, String(name))) });

/**
 * The system's disk, but what is written stays in memory, by its last name.
 * @param {MemoryDisk} memory
 * @returns {import("../file_calls.js").Disk}
 */
function keepingIn(memory) {
  /** @param {string} path */
  const kept = (path) => path.slice(path.lastIndexOf("/") + 1);
  return {
    ...systemDisk,
    open: (path, flags, mayWait) =>
      flags === "r" ? systemDisk.open(path, flags, mayWait) : memory.open(kept(path), flags),
    rename: (path, target) => memory.rename(kept(path), kept(target)),
    remove: (path) => memory.remove(kept(path)),
    access() {},
    addFolder() {},
  };
}

Error.stackTraceLimit = 0; // each missing file is an exception
const memory = new MemoryDisk();
const engine = await startEngine((await once(parent, "message"))[0], {
  disk: keepsFiles ? keepingIn(memory) : systemDisk,
  home: systemDisk.realPath(toEngine(fileURLToPath(new URL("../../..", import.meta.url)))),
  environment: {
    ...env,
    HOME: toEngine(os.homedir()),
    FMAP_SYSTEM_FONTS: (FONT_FOLDERS[process.platform] ?? FONT_FOLDERS.linux).map(toEngine).join("\n"),
  },
  print: (descriptor, bytes) => ask("print", descriptor, bytes),
  process: /** @type {any} */ (calls),
});
const status = engine.run(args);
parent.postMessage(["finish", status, new Map([...memory.takeChanges()].filter(([, bytes]) => bytes))]);
