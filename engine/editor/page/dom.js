// Making and finding elements. Text only ever goes in as text.

/** @typedef {Node | string | false | undefined} Child false and undefined are left out */

/** @param {string} id */
export const byId = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));

/** @param {string} id */
export const canvasById = (id) => /** @type {HTMLCanvasElement} */ (document.getElementById(id));

/** @param {HTMLCanvasElement} canvas @param {CanvasRenderingContext2DSettings} [settings] */
export const penOf = (canvas, settings) => /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d", settings));

/** @param {Child[]} children */
const present = (children) => children.filter((child) => child !== false && child !== undefined);

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {object} properties
 * @param {Child[]} children
 */
export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  element.append(...present(children));
  return Object.assign(element, properties);
}

/** @param {string} text @param {() => unknown} onclick */
export const button = (text, onclick, properties = {}) =>
  make("button", { type: "button", onclick, ...properties }, text);

/** @param {string} text @param {Child} control */
export const labelled = (text, control) => make("label", {}, text, control);

/** @param {string} className @param {Child[]} children */
export const group = (className, ...children) => make("div", { className }, ...children);

/** @param {string} text */
export const hint = (text) => make("p", { className: "hint" }, text);

/** @param {string} value */
export const option = (value, text = value) => make("option", { value }, text);

/** A script's word as a person would write it. @param {string} word */
export const spoken = (word) => word.replaceAll("_", " ");

/** @param {number} count @param {string} noun */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** @type {WeakMap<Element, string>} */
const filledFor = new WeakMap();

/**
 * Builds an element's contents again only if what they show has changed, so that focus and scrolling stay.
 * @param {string} id @param {unknown} subject @param {() => Child[]} build
 */
export function fill(id, subject, build) {
  const [element, text] = [byId(id), JSON.stringify([subject])];
  if (filledFor.get(element) === text) return;
  filledFor.set(element, text);
  element.replaceChildren(...present(build()));
}

/** @type {EventTarget | null} the field with text that is not yet entered */
let unfinished = null;
addEventListener("input", (event) => (unfinished = event.target), true);
for (const ending of ["change", "focusout"]) addEventListener(ending, () => (unfinished = null), true);

export const isTyping = () => unfinished !== null;

/** Sets a field, if it is there and the user is not in the middle of changing it. @param {string} id @param {unknown} value */
export function showValue(id, value) {
  const field = byId(id);
  if (!field || field === unfinished) return;
  if (field.type === "checkbox") field.checked = String(value) === "true";
  else if (field.value !== String(value)) field.value = String(value);
}

/** A modal dialog that is gone once it is closed. @param {string} title @param {Child[]} children */
export function showDialog(title, ...children) {
  const dialog = make("dialog", { ariaLabel: title }, make("h2", {}, title), ...children);
  dialog.onclose = () => dialog.remove();
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
