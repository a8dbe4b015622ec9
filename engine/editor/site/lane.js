// A Worker and the requests that wait for it: for the site what worker.lua is for the server.
import { textOf } from "../page/state/docs.js";
import { filesFor, keepFile } from "./brought.js";
import { MEGABYTES, SECONDS } from "./limits.js";
import { parts } from "./parts.js";

/** @typedef {{name: string, question: any, reply?: (answer: object) => void}} Errand `reply` goes once it is answered */

const PATIENCE = 1500; // with a cancelled request, before the Worker is ended, and all that it remembers
const EXPORT_PATIENCE = 10; // as in task.lua
const GRACE = 3; // seconds for the engine to stop a script by itself, which names the line
const CANCELLED = { cancelled: true };

/** All of its document but the edits. @param {Errand} errand */
const subjectOf = ({ question: { doc = {} } }) =>
  textOf([doc.source, doc.seed, doc.set, doc.style, doc.typed, doc.pins]);

/** @param {Errand} errand @param {object} answer */
function settle(errand, answer) {
  errand.reply?.(answer);
  errand.reply = undefined;
}

export class Lane {
  /** @type {Errand[]} */ #waiting = [];
  /** @type {Errand | undefined} */ #running;
  /** @type {Worker | undefined} */ #worker;
  /** @type {WeakSet<Blob>} the brought files that the Worker has */ #sent = new WeakSet();
  #started = 0;
  #timer = 0;
  #longestIdle;

  /** @param {number} longestIdle seconds until the Worker is ended, which alone gives its memory back */
  constructor(longestIdle) {
    this.#longestIdle = longestIdle;
  }

  /** @param {string} name @param {object} question @returns {Promise<any>} */
  ask(name, question) {
    return new Promise((reply) => {
      this.cancel(name);
      this.#waiting.push({ name, question, reply });
      this.#advance();
    });
  }

  /** Work that is under way goes on, unless it is slow and in the way. @param {string} name */
  cancel(name) {
    for (const errand of [...this.#waiting, this.#running]) if (errand?.name === name) settle(errand, CANCELLED);
    this.#waiting = this.#waiting.filter(({ reply }) => reply);
  }

  /** Ends the Worker, and with it the request that is running. @param {string} error */
  stop(error = "") {
    this.#worker?.terminate();
    if (this.#running) settle(this.#running, { error });
    [this.#worker, this.#running, this.#sent] = [undefined, undefined, new WeakSet()];
    this.#advance();
  }

  rest() {
    if (!this.#running) this.stop();
  }

  /** @param {number} milliseconds @param {string} [error] */
  #stopIn(milliseconds, error) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.stop(error), milliseconds);
  }

  #advance() {
    const [running, next] = [this.#running, this.#waiting[0]];
    if (running && !running.reply && next && subjectOf(next) !== subjectOf(running))
      this.#stopIn(this.#started + PATIENCE - performance.now());
    else if (!running && next) this.#run(next);
    else if (!running && this.#worker) this.#stopIn(this.#longestIdle * 1000);
  }

  /** @param {Errand} errand */
  async #run(errand) {
    clearTimeout(this.#timer);
    [this.#running, this.#started] = [this.#waiting.shift(), performance.now()];
    try {
      const [engine, brought] = await Promise.all([parts, filesFor(errand.question)]);
      if (this.#running !== errand) return;
      const files = brought.filter(([, blob]) => !this.#sent.has(blob));
      for (const [, blob] of files) this.#sent.add(blob);
      this.#worker ??= this.#newWorker(engine);
      this.#worker.postMessage({ name: errand.name, question: errand.question, files });
    } catch (problem) {
      return this.stop(/** @type {Error} */ (problem).message);
    }
    const seconds = SECONDS * (errand.name === "export" ? EXPORT_PATIENCE : 1);
    this.#stopIn((seconds + GRACE) * 1000, `The script was stopped at the time limit of ${seconds} seconds.`);
    this.#advance();
  }

  /** @param {Awaited<typeof parts>} engine */
  #newWorker(engine) {
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.postMessage({ ...engine, limits: { seconds: SECONDS, megabytes: MEGABYTES } });
    worker.onmessage = ({ data }) => worker === this.#worker && this.#finish(data);
    worker.onerror = () => this.stop("fmap’s engine could not be started. Check the connection, and reload the page.");
    return worker;
  }

  /** @param {import("./desk.js").Granted} granted */
  #finish({ result, bytes, files, isAlive }) {
    for (const [path, content] of files) keepFile(path, new Blob([/** @type {BlobPart} */ (content)]));
    if (this.#running) settle(this.#running, { ...result, bytes });
    this.#running = undefined;
    if (isAlive) this.#advance();
    else this.stop();
  }
}
