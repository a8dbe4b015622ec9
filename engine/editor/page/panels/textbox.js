// A box for Lua: CodeMirror if it is installed, or else a plain text area.
import { hint, make } from "../dom.js";

/**
 * @typedef {object} Textbox
 * @property {() => string} read
 * @property {(text: string) => void} write
 * @property {(line: number | undefined, message: string) => void} mark an error; without a line, none
 */

const NAME = "Lua code. Escape leaves it.";

/** @param {HTMLElement} element @returns {Promise<boolean>} */
const loaded = (element) =>
  new Promise((resolve) =>
    document.head.prepend(Object.assign(element, { onload: () => resolve(true), onerror: () => resolve(false) })),
  );

/** @param {string} path */
const script = (path) => loaded(make("script", { src: path }));

/** @param {HTMLElement} parent @param {() => void} onType @returns {Textbox} */
function plainBox(parent, onType) {
  const area = make("textarea", { ariaLabel: NAME, spellcheck: false, wrap: "off", oninput: onType });
  parent.replaceChildren(hint("This is a plain box, because CodeMirror (libjs-codemirror) is not installed."), area);
  return {
    read: () => area.value,
    write: (text) => (area.value = text),
    mark: (line) => (area.ariaInvalid = String(Boolean(line))),
  };
}

/** @param {HTMLElement} parent @param {() => void} onType @param {() => void} onEscape @returns {Textbox} */
function mirrorBox(parent, onType, onEscape) {
  const extraKeys = { Tab: "insertSoftTab", Esc: onEscape };
  const settings = {
    mode: "lua",
    theme: "fmap",
    lineNumbers: true,
    lineWrapping: true,
    tabSize: 2,
    dragDrop: false,
    screenReaderLabel: NAME,
    extraKeys,
  };
  const mirror = /** @type {any} */ (window).CodeMirror(parent, settings);
  let unmark = () => {};
  mirror.on(
    "change",
    (/** @type {unknown} */ _, /** @type {{origin: string}} */ { origin }) => origin === "setValue" || onType(),
  );
  new ResizeObserver(() => mirror.refresh()).observe(parent);
  return {
    read: () => mirror.getValue(),
    write(text) {
      const { left, top } = mirror.getScrollInfo();
      mirror.setValue(text);
      mirror.clearHistory();
      mirror.scrollTo(left, top);
    },
    mark(line, message) {
      unmark();
      unmark = () => {};
      if (!line) return;
      const handle = mirror.addLineClass(Math.min(line, mirror.lineCount()) - 1, "wrap", "faulty");
      const note = mirror.addLineWidget(handle, make("p", { className: "note" }, message), { noHScroll: true });
      unmark = () => {
        mirror.removeLineClass(handle, "wrap", "faulty");
        note.clear();
      };
    },
  };
}

/** @param {HTMLElement} parent @param {() => void} onType @param {() => void} onEscape */
export async function textboxIn(parent, onType, onEscape) {
  if (!(await script("codemirror/lib/codemirror.js"))) return plainBox(parent, onType);
  await Promise.all([
    script("codemirror/mode/lua/lua.js"),
    loaded(make("link", { rel: "stylesheet", href: "codemirror/lib/codemirror.css" })),
  ]);
  return mirrorBox(parent, onType, onEscape);
}
