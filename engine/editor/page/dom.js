// Making and finding elements. Text only ever goes in as text.

/** @param {string} id */
export const byId = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));

/** @param {string} id */
export const canvasById = (id) => /** @type {HTMLCanvasElement} */ (document.getElementById(id));

/** @param {HTMLCanvasElement} canvas */
export const penOf = (canvas) => /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {object} properties
 * @param {(Node | string)[]} children
 */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** @param {string} text @param {() => unknown} onclick */
export const button = (text, onclick, properties = {}) => make("button", { onclick, ...properties }, text);

/** @param {string[]} names */
export const choices = (names) => names.map((name) => make("option", { value: name }, name));

/** @param {string} text shown over the map; "" hides it */
export function showProblem(text) {
  Object.assign(byId("problem"), { textContent: text, hidden: !text });
}

/** @param {string} text */
export function showStatus(text) {
  byId("status").textContent = text;
}
