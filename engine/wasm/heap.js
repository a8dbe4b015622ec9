// The engine's memory. It moves as it grows, and addresses past 2 GB arrive as negative numbers.

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export class Heap {
  /** @type {{memory: WebAssembly.Memory, malloc: (size: number) => number}} */
  #exports = /** @type {any} */ (undefined);

  /** @param {any} exports of the instance */
  attach(exports) {
    this.#exports = exports;
  }

  /**
   * @param {number} at
   * @param {number} [size] by default, all that follows
   */
  bytes(at, size) {
    return new Uint8Array(this.#exports.memory.buffer, at >>> 0, size);
  }

  /** @param {number} at */
  view(at) {
    return new DataView(this.#exports.memory.buffer, at >>> 0);
  }

  /** @param {number} at */
  word(at) {
    return this.view(at).getUint32(0, true);
  }

  /**
   * @param {number} at
   * @param {number} value
   */
  setWord(at, value) {
    this.view(at).setUint32(0, value, true);
  }

  /**
   * @param {number} at
   * @param {number} value
   */
  setLong(at, value) {
    this.view(at).setBigUint64(0, BigInt(Math.floor(value)), true);
  }

  /** @param {number} at */
  text(at) {
    const rest = this.bytes(at);
    return decoder.decode(rest.subarray(0, rest.indexOf(0)));
  }

  /** @param {number} at a list that ends in NULL */
  texts(at) {
    const texts = [];
    for (; this.word(at); at += 4) texts.push(this.text(this.word(at)));
    return texts;
  }

  /**
   * Copies the content if it has room.
   * @param {number} at
   * @param {string | Uint8Array} content
   * @param {number} room
   * @returns {number} the room that it needs
   */
  put(at, content, room) {
    const bytes = typeof content === "string" ? encoder.encode(content) : content;
    if (bytes.length <= room) this.bytes(at).set(bytes);
    return bytes.length;
  }

  /** @param {string} text */
  newText(text) {
    const bytes = encoder.encode(`${text}\0`);
    const at = this.#exports.malloc(bytes.length);
    this.put(at, bytes, bytes.length);
    return at;
  }

  /** @param {number[]} addresses */
  newList(addresses) {
    const at = this.#exports.malloc(4 * (addresses.length + 1));
    [...addresses, 0].forEach((address, index) => this.setWord(at + 4 * index, address));
    return at;
  }
}
