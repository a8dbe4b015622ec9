// The editor's server on the loopback address. It only carries requests: the engine's Lua answers them.
import http from "node:http";

/** @typedef {import("../engine.js").Request} Request */

const MOST_BODY_BYTES = 4 << 20;
const MOST_CONNECTIONS = 64;

export class Server {
  #http = http.createServer((request, response) => this.#receive(request, response));
  /** @type {Request[]} */
  #waiting = [];
  /** @type {Map<number, http.ServerResponse>} */
  #unanswered = new Map();
  #lastHandle = 0;
  #wake = () => {};

  /**
   * @param {http.IncomingMessage} request
   * @param {http.ServerResponse} response
   */
  #receive(request, response) {
    /** @type {Buffer[]} */
    const chunks = [];
    let size = 0;
    request.on("data", (chunk) => (size += chunk.length) <= MOST_BODY_BYTES && chunks.push(chunk));
    request.on("end", () => {
      const { host, origin } = request.headers;
      const words = Object.entries({ method: request.method, path: request.url?.split("?")[0], host, origin });
      const parts = Object.fromEntries(words.map(([key, text]) => [key, text === undefined ? text : Buffer.from(text)]));
      if (size <= MOST_BODY_BYTES) parts.body = Buffer.concat(chunks);
      this.#unanswered.set(++this.#lastHandle, response);
      this.#waiting.push({ handle: this.#lastHandle, parts });
      this.#wake();
    });
  }

  /**
   * @param {number} port
   * @returns {Promise<number>} the one that it got
   */
  listen(port) {
    this.#http.maxConnections = MOST_CONNECTIONS;
    return new Promise((resolve, reject) => {
      this.#http.on("error", reject);
      this.#http.listen(port, "127.0.0.1", () => resolve(/** @type {any} */ (this.#http.address()).port));
    });
  }

  /** @param {number} milliseconds */
  async next(milliseconds) {
    if (this.#waiting.length === 0) {
      await new Promise((resolve) => {
        this.#wake = () => resolve(undefined);
        setTimeout(resolve, milliseconds);
      });
    }
    return this.#waiting.shift();
  }

  /**
   * @param {number} handle
   * @param {number} status
   * @param {string[]} headers each name, and then its value
   * @param {Uint8Array} body
   */
  respond(handle, status, headers, body) {
    this.#unanswered.get(handle)?.writeHead(status, [...headers, "Content-Length", `${body.length}`]).end(body);
    this.#unanswered.delete(handle);
  }

  close() {
    this.#http.close();
    this.#http.closeAllConnections?.();
  }
}
