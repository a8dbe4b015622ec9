// One run of the command, on a thread of its own. This thread stays free to stop it, and to serve what it asks for.
import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { MessageChannel, Worker } from "node:worker_threads";
import { toEngine, toSystem } from "./disk.js";

/**
 * @typedef {object} Options
 * @property {(descriptor: number, bytes: Uint8Array) => void} print
 * @property {boolean} [hasTerminal] what it prints may reach one
 * @property {(files: Map<string, Uint8Array>) => void} [takeFiles] gets what it writes, which then reaches no disk
 */

const GRACE_SECONDS = 0.2;
const LONGEST_TIMER = 2 ** 31 - 1;
const TERMINATED = 143;
/** @type {Record<string, string[]>} */
const OPENERS = { win32: ["rundll32", "url.dll,FileProtocolHandler"], darwin: ["open"] };

/** @type {Promise<WebAssembly.Module> | undefined} */
let compiled;

export class Command {
  /** @type {number | undefined} once it has ended */
  status;
  #options;
  #worker;
  #isHeld = false;
  /** @type {number | undefined} */
  #stopping;
  #lastWords = "";
  /** @type {NodeJS.Timeout | undefined} */
  #deadline;
  /** @type {Map<number, Command>} */
  #children = new Map();
  #lastChild = 1;
  /** @type {string | undefined} */
  #scratch;
  /** @type {import("./server.js").Server | undefined} */
  #server;
  /** @type {(status: number) => void} */
  #resolve = () => {};

  /**
   * @param {string[]} args
   * @param {Options} options
   */
  constructor(args, options) {
    /** @type {Promise<number>} its exit status */
    this.ended = new Promise((resolve) => (this.#resolve = resolve));
    this.#options = options;
    const { port1: replies, port2: port } = new MessageChannel();
    const answered = new Int32Array(new SharedArrayBuffer(4));
    const workerData = { args, port, answered, keepsFiles: Boolean(options.takeFiles) };
    const url = new URL("thread.js", import.meta.url);
    this.#worker = new Worker(url, { workerData, transferList: [port], execArgv: [], resourceLimits: { stackSizeMb: 16 } });
    this.#worker.on("message", async ([name, ...values]) => {
      if (this.status !== undefined) return;
      try {
        replies.postMessage({ value: await /** @type {any} */ (this)[name](...values) });
      } catch (error) {
        replies.postMessage({ code: /** @type {any} */ (error).code ?? "EIO" });
      }
      Atomics.store(answered, 0, 1);
      Atomics.notify(answered, 0);
    });
    /** @param {Error} error */
    const giveUp = (error) => this.#fail(`fmap: the engine stopped: ${error.message}\n`);
    this.#worker.on("error", giveUp);
    compiled ??= WebAssembly.compile(fs.readFileSync(new URL("../fmap.wasm", import.meta.url)));
    compiled.then((module) => this.#worker.postMessage(module), giveUp);
  }

  /** @param {string} line */
  #fail(line) {
    if (this.status === undefined) this.print(2, Buffer.from(line));
    this.stop(1);
  }

  /**
   * Ends it, once no half-written file is left.
   * @param {number} status
   */
  stop(status) {
    this.#stopping ??= status;
    if (this.#isHeld || this.status !== undefined) return;
    const ending = (this.status = this.#stopping);
    clearTimeout(this.#deadline);
    this.#worker.terminate();
    this.#server?.close();
    for (const child of this.#children.values()) child.stop(TERMINATED);
    Promise.all([...this.#children.values()].map((child) => child.ended)).then(() => {
      if (this.#scratch) fs.rmSync(this.#scratch, { recursive: true, force: true, maxRetries: 3 });
      this.#resolve(ending);
    });
  }

  // The rest is what the thread may ask for: see Process in ../engine.js.

  /**
   * @param {number} status
   * @param {Map<string, Uint8Array>} files
   */
  finish(status, files) {
    this.#options.takeFiles?.(files);
    this.#isHeld = false;
    this.stop(status);
  }

  /**
   * @param {number} descriptor
   * @param {Uint8Array} bytes
   */
  print(descriptor, bytes) {
    this.#options.print(descriptor, bytes);
  }

  /** @param {number} descriptor */
  isTerminal(descriptor) {
    return Boolean(this.#options.hasTerminal && (descriptor === 1 ? process.stdout : process.stderr).isTTY);
  }

  /**
   * @param {number} seconds
   * @param {string} lastWords
   */
  setDeadline(seconds, lastWords) {
    this.#lastWords = lastWords;
    clearTimeout(this.#deadline);
    const wait = Math.min((seconds + GRACE_SECONDS) * 1000, LONGEST_TIMER);
    if (seconds > 0) this.#deadline = setTimeout(() => this.#fail(this.#lastWords), wait);
  }

  /** @param {string} lastWords */
  setLastWords(lastWords) {
    this.#lastWords = lastWords;
  }

  /** @param {boolean} isHeld */
  holdInterruptions(isHeld) {
    this.#isHeld = isHeld;
    if (this.#stopping !== undefined) this.stop(this.#stopping);
  }

  /**
   * @param {string[]} args
   * @param {...(string | undefined)} captures the files for its stdout and stderr
   */
  spawn(args, ...captures) {
    for (const file of captures) if (file) fs.writeFileSync(toSystem(file), "");
    /** @type {Options["print"]} */
    const print = (descriptor, bytes) => {
      const file = captures[descriptor - 1];
      if (file) fs.appendFileSync(toSystem(file), bytes);
      else this.print(descriptor, bytes);
    };
    this.#children.set(++this.#lastChild, new Command(args, { print, hasTerminal: this.#options.hasTerminal && !captures[1] }));
    return this.#lastChild;
  }

  /**
   * @param {number} number
   * @param {boolean} stop
   */
  async reap(number, stop) {
    const child = /** @type {Command} */ (this.#children.get(number));
    if (stop) child.stop(TERMINATED);
    else if (child.status === undefined) return -1;
    const status = await child.ended;
    this.#children.delete(number);
    return status;
  }

  cores() {
    return os.availableParallelism?.() ?? (os.cpus().length || 1);
  }

  makeScratchFolder() {
    try {
      return toEngine((this.#scratch = fs.mkdtempSync(path.join(os.tmpdir(), "fmap-"))));
    } catch {
      return "";
    }
  }

  /** @param {string} url */
  browse(url) {
    const [program, ...words] = OPENERS[process.platform] ?? ["xdg-open"];
    const opener = spawn(program, [...words, url], { stdio: "ignore", detached: true });
    opener.on("error", () => {}).unref(); // the URL has been printed
  }

  /** @param {string} line */
  shell(line) {
    return spawnSync(line, { shell: true, stdio: "inherit" }).status ?? -1;
  }

  /** @param {number} port */
  async listen(port) {
    this.#server = new (await import("./server.js")).Server();
    return this.#server.listen(port);
  }

  /** @param {number} milliseconds */
  nextRequest(milliseconds) {
    return this.#server?.next(milliseconds);
  }

  /** @param {Parameters<import("./server.js").Server["respond"]>} answer */
  respond(...answer) {
    this.#server?.respond(...answer);
  }
}
