// The engine as WebAssembly, wherever JavaScript runs. engine/platform/wasm is the other side of these calls.
import { Heap } from "./heap.js";
import { fileCalls, numberOf } from "./file_calls.js";

/**
 * @typedef {object} Request
 * @property {number} handle
 * @property {Record<string, Uint8Array | undefined>} parts its method, path, host, origin and body
 *
 * @typedef {object} Process what only a command has. engine/platform/platform.h says what each call does
 * @property {(seconds: number, lastWords: string) => void} setDeadline
 * @property {(lastWords: string) => void} setLastWords
 * @property {(isHeld: boolean) => void} holdInterruptions
 * @property {(args: string[], out?: string, err?: string) => number} spawn
 * @property {(child: number, stop: boolean) => number} reap
 * @property {() => number} cores
 * @property {(seconds: number) => void} sleep
 * @property {() => string} makeScratchFolder
 * @property {(url: string) => void} browse
 * @property {(command: string) => number} shell
 * @property {(descriptor: number) => boolean} isTerminal
 * @property {(port: number) => number} listen
 * @property {(milliseconds: number) => Request | undefined} nextRequest
 * @property {(handle: number, status: number, headers: string[], body: Uint8Array) => void} respond
 *
 * @typedef {object} Setting
 * @property {import("./file_calls.js").Disk} disk
 * @property {string} home where fmap's own files are on the disk
 * @property {string} [folder] the working one, if the disk has none of its own
 * @property {Record<string, string | undefined>} [environment]
 * @property {(descriptor: number, bytes: Uint8Array) => void} print
 * @property {Process} [process]
 */

const NODE_CRYPTO = "node:crypto"; // Node 18 has no global one

class Exit extends Error {
  /** @param {number} status */
  constructor(status) {
    super(`fmap ended with status ${status}`);
    this.status = status;
  }
}

/**
 * Without a process, there is no child, no server and no terminal.
 * @param {Heap} heap
 * @param {Process | undefined} process
 */
function processCalls(heap, process) {
  let lastWords = "";
  let hasDeadline = false;
  /** @type {Request | undefined} */
  let request;
  /** @param {number} at */
  const optionalText = (at) => (at ? heap.text(at) : undefined);
  return {
    setDeadline(/** @type {number} */ seconds) {
      hasDeadline = seconds > 0;
      process?.setDeadline(seconds, lastWords);
    },
    setLastWords(/** @type {number} */ line) {
      lastWords = heap.text(line);
      if (hasDeadline) process?.setLastWords(lastWords);
    },
    holdInterruptions: (/** @type {number} */ isHeld) => process?.holdInterruptions(isHeld !== 0),
    spawn: (/** @type {number} */ args, /** @type {number} */ out, /** @type {number} */ err) =>
      process?.spawn(heap.texts(args).slice(1), optionalText(out), optionalText(err)) ?? -1,
    reap: (/** @type {number} */ child, /** @type {number} */ stop) => process?.reap(child, stop !== 0),
    cores: () => process?.cores() ?? 1,
    sleep: (/** @type {number} */ seconds) => process?.sleep(seconds),
    makeScratchFolder(/** @type {number} */ path) {
      const folder = process?.makeScratchFolder() ?? "";
      heap.put(path, `${folder || "for temporary files"}\0`, 4096);
      return folder !== "";
    },
    browse: (/** @type {number} */ url) => process?.browse(heap.text(url)),
    shell: (/** @type {number} */ command) => process?.shell(heap.text(command)) ?? -1,
    isTerminal: (/** @type {number} */ descriptor) => process?.isTerminal(descriptor),
    listen(/** @type {number} */ port) {
      try {
        return process?.listen(port) ?? -numberOf({ code: "ENOSYS" });
      } catch (error) {
        return -numberOf(error);
      }
    },
    nextRequest: (/** @type {number} */ milliseconds) => (request = process?.nextRequest(milliseconds))?.handle,
    requestPart(/** @type {number} */ key, /** @type {number} */ at) {
      const part = request?.parts[heap.text(key)];
      return part ? heap.put(at, part, at ? part.length : 0) : -1;
    },
    respond: (/** @type {number[]} */ ...[handle, status, headers, body, size]) =>
      process?.respond(handle, status, heap.text(headers).split("\n").slice(0, -1), heap.bytes(body, size).slice()),
  };
}

/**
 * The part of WASI that has nothing to do with files.
 * @param {Heap} heap
 * @param {Record<string, string | undefined>} environment
 */
function wasiCalls(heap, environment) {
  const variables = Object.entries(environment).map(([name, value]) => new TextEncoder().encode(`${name}=${value}\0`));
  return {
    environ_sizes_get(/** @type {number} */ count, /** @type {number} */ size) {
      heap.setWord(count, variables.length);
      heap.setWord(
        size,
        variables.reduce((sum, variable) => sum + variable.length, 0),
      );
    },
    environ_get(/** @type {number} */ list, /** @type {number} */ at) {
      for (const [index, variable] of variables.entries()) {
        heap.setWord(list + 4 * index, at);
        at += heap.put(at, variable, variable.length);
      }
    },
    clock_time_get(/** @type {number} */ clock, /** @type {bigint} */ _precision, /** @type {number} */ at) {
      heap.setLong(at, (clock === 0 ? Date.now() : performance.now()) * 1e6);
    },
    proc_exit(/** @type {number} */ status) {
      throw new Exit(status);
    },
  };
}

/**
 * @param {WebAssembly.Module} module
 * @param {Setting} setting
 * @returns {Promise<{run: (args: string[]) => number, isAlive: boolean}>} `run` is the command, and gives its exit
 *   status. Each call finds Lua as the last left it, until a limit ends the engine
 */
export async function startEngine(module, setting) {
  const heap = new Heap();
  let secondResult = 0; // of Emscripten's setjmp
  const files = fileCalls(heap, setting);
  const environment = { ...setting.environment, FMAP_FONTS: `${setting.home}/fonts` };
  const crypto = globalThis.crypto ?? (await import(NODE_CRYPTO)).webcrypto;
  /** @type {(at: number, size: number) => void} */
  const fillRandomly = (at, size) => void crypto.getRandomValues(heap.bytes(at, size));
  /** @type {Record<string, Record<string, any>>} */
  const imports = {
    platform: { ...files.byPath, ...processCalls(heap, setting.process), fillRandomly },
    wasi_snapshot_preview1: { ...files.byDescriptor, ...wasiCalls(heap, environment) },
    env: {
      emscripten_notify_memory_growth() {},
      getTempRet0: () => secondResult,
      setTempRet0: (/** @type {number} */ value) => (secondResult = value),
    },
  };
  // The libraries name other system calls, and libtiff a compressor, which fmap never needs.
  for (const { name } of WebAssembly.Module.imports(module)) {
    if (/^(__syscall|ZSTD)_/.test(name)) imports.env[name] = () => -numberOf({ code: "ENOSYS" });
  }
  const exports = /** @type {any} */ ((await WebAssembly.instantiate(module, imports)).exports);
  heap.attach(exports);
  exports._initialize();
  const home = heap.newText(setting.home);

  const engine = {
    isAlive: true,
    /** @param {string[]} args */
    run(args) {
      const words = args.map((word) => heap.newText(word));
      const list = heap.newList(words);
      try {
        return exports.run(home, list);
      } catch (error) {
        engine.isAlive = false;
        if (error instanceof Exit) return error.status;
        setting.print(2, new TextEncoder().encode(`fmap: the engine stopped: ${error}\n`));
        return 1;
      } finally {
        if (engine.isAlive) for (const block of [...words, list]) exports.free(block);
      }
    },
  };
  return engine;
}
