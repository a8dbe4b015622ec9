// The code pane: the style, script, description or tile rules, which redraw the map as they are typed.
/** @import {Doc} from "../engine.js" */
import { button, byId, fill } from "../dom.js";
import { fileName, textOf, withKey } from "../state/docs.js";
import { ask, session, update } from "../state/session.js";
import { commit, doc } from "../state/timeline.js";
import { textboxIn } from "./textbox.js";

/** @type {Record<string, string>} */
const TITLES = { style: "The style", script: "The script", description: "The description", rules: "The tile rules" };

/** @type {import("./textbox.js").Textbox | undefined} */
let box;
/** @type {{path: string, text: string, use: (doc: Doc) => Doc} | undefined} `use` makes a doc read it */
let file;
let [subject, askedFor, written, marked, trouble, isLoading] = ["", "", "", "", "", false];

/** All that decides which file a subject has. @param {Doc} doc */
const choiceIn = ({ source, style, set }) => textOf([subject, source, style, set.landmarks, set.tileset]);

/** @param {Doc} asked @param {Doc} given @returns {(doc: Doc) => Doc} */
function using(asked, given) {
  const set = Object.fromEntries(Object.entries(given.set).filter(([name, text]) => asked.set[name] !== text));
  return (doc) => ({ ...doc, source: given.source, style: given.style, set: { ...doc.set, ...set } });
}

async function load() {
  const [asked, choice] = [{ ...doc(), typed: {} }, choiceIn(doc())];
  askedFor = choice;
  const reply = await ask("code", { doc: asked, subject });
  if (choice !== askedFor || reply.cancelled) return;
  file = reply.error ? undefined : { path: reply.path, text: reply.text, use: using(asked, reply.doc) };
  trouble = reply.error ?? "";
  update();
}

function onType() {
  if (!file || !box) return;
  const next = { ...file.use(doc()), typed: withKey(doc().typed, file.path, (written = box.read())) };
  askedFor = choiceIn(next);
  commit({ doc: next, run: file.path });
}

/** The file may have changed on the disk. */
export function forgetCode() {
  askedFor = "";
}

/** @param {string} name */
function tab(name) {
  const choose = () => {
    subject = name;
    update();
  };
  return button(TITLES[name] ?? name, choose, { id: `subject-${name}`, role: "tab", className: "plain" });
}

function showError() {
  const failure = session.faults.find(({ part }) => part === "typed")?.failure ?? session.failure;
  const line = failure?.path === file?.path ? failure?.line : undefined;
  const message = trouble || (failure?.error ?? "");
  byId("code-fault").textContent = message;
  if (marked !== textOf([line, message])) box?.mark(line, message.replace(/^.*?:\d+: /, ""));
  marked = textOf([line, message]);
}

export function showCode() {
  if (byId("code").hidden) return;
  if (!isLoading) {
    isLoading = true;
    textboxIn(byId("text"), onType, () => byId(`subject-${subject}`).focus()).then((made) => {
      box = made;
      update();
    });
  }
  const subjects = session.map?.code ?? ["script", "style"];
  subject = subjects.includes(subject) ? subject : subjects[0];
  fill("subjects", subjects, () => subjects.map(tab));
  for (const name of subjects) byId(`subject-${name}`).ariaSelected = String(name === subject);
  if (subject && askedFor !== choiceIn(doc()) && !session.stopped) load();
  const text = file ? (doc().typed[file.path] ?? file.text) : "";
  byId("code-path").textContent = file
    ? `${fileName(file.path)}. The map follows as you type, and Save writes the file.`
    : "";
  byId("text").inert = !file || !subject;
  if (box && text !== written) {
    box.write((written = text));
    marked = "";
  }
  showError();
}

/** Keeps the pane's text when Save has put it in its file. @param {Doc} saved */
export function noteSavedCode({ typed }) {
  if (file && file.path in typed && !file.path.startsWith("@")) file.text = typed[file.path];
}
